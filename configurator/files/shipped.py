"""Where the shipped catalogues, rules and scenarios are."""

from pathlib import Path


def shipped(folder: str) -> Path:
    """Returns a data folder's path: inside the package in a wheel, beside it in a checkout."""
    package = Path(__file__).resolve().parent.parent
    in_wheel = package / "data" / folder
    return in_wheel if in_wheel.is_dir() else package.parent / folder
