"""What a folder holds, without the files that systems and editors leave in it."""

from pathlib import Path

# A dot also starts the "._" twins that macOS makes and LibreOffice's locks; "~$" starts Excel's.
_HIDDEN_PREFIXES = (".", "~$")


def visible_paths(folder: Path, pattern: str = "*") -> list[Path]:
    """Returns the sorted paths that match the pattern, but nothing hidden below the folder and no lock file."""
    return sorted(path for path in folder.glob(pattern) if not _is_hidden(path.relative_to(folder)))


def visible_children(folder: Path) -> list[Path]:
    """Returns the sorted paths in the folder but hidden and lock files; a folder that cannot be read is an error."""
    return sorted(path for path in folder.iterdir() if not _is_hidden(path.relative_to(folder)))


def _is_hidden(relative: Path) -> bool:
    return any(part.startswith(_HIDDEN_PREFIXES) for part in relative.parts)
