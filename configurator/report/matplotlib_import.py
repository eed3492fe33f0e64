"""Importing Matplotlib, which reads the user's settings as it loads and fails on some of them."""

import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import chdir, contextmanager, nullcontext, suppress
from pathlib import Path

_SETTINGS_FILE = "matplotlibrc"


def import_matplotlib() -> None:
    """Imports Matplotlib whatever the user's settings are, and keeps the sound ones for a script's own plots."""
    if "matplotlib" in sys.modules:
        return
    with _user_settings_hidden():
        import matplotlib
    with suppress(OSError, ValueError):
        settings = matplotlib.rc_params_from_file(matplotlib.matplotlib_fname(), use_default_template=False)
        matplotlib.rcParams.update(settings)
    if backend := os.environ.get("MPLBACKEND"):
        with suppress(ValueError):
            matplotlib.rcParams["backend"] = backend


@contextmanager
def _user_settings_hidden() -> Iterator[None]:
    variables = {name: os.environ.pop(name) for name in ("MPLBACKEND", "MATPLOTLIBRC") if name in os.environ}
    try:
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, _SETTINGS_FILE).touch()
            os.environ["MATPLOTLIBRC"] = folder
            # A file in the working folder goes before the one that the variable names.
            with chdir(folder) if Path(_SETTINGS_FILE).exists() else nullcontext():
                yield
    finally:
        os.environ.pop("MATPLOTLIBRC", None)
        os.environ.update(variables)
