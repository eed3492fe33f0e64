"""The `configurator` command."""

import gc
import os
import sys
from typing import Annotated

from typer import Exit, Option, Typer

from configurator.cli import catalogs, duties, lists, page
from configurator.cli.console import prepare_streams, tell
from configurator.errors import InputError
from configurator.version import __version__

_MOST_FAULTS = 50

app = Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
for command in (page.serve, duties.solve, duties.compare, duties.sweep, duties.check, lists.batch, lists.plant):
    app.command()(command)
app.command()(duties.init)
app.command()(catalogs.applications)
app.command()(duties.schema)
catalog = Typer(no_args_is_help=True, help="Look at the data, or add your own.", rich_markup_mode=None)
catalog.command("list")(catalogs.list_families)
catalog.command("show")(catalogs.show_entry)
catalog.command("audit")(catalogs.audit)
catalog.command("template")(catalogs.template)
catalog.command("import")(catalogs.import_sheet)
app.add_typer(catalog, name="catalog")


def _print_version(asked: bool) -> None:
    if asked:
        print(f"configurator {__version__}")
        raise Exit


@app.callback()
def main(
    version: Annotated[
        bool, Option("--version", is_eager=True, callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """The cheapest or lightest drive package that each maker's own method accepts.

    Exit codes: 0 done, 1 no package or a failed check, 2 bad input.
    """


def run() -> None:
    """Runs the command line, and turns bad input, Ctrl-C and failed output into exit codes."""
    prepare_streams()
    gc.set_threshold(500_000)  # loading makes many small objects and next to no garbage
    try:
        try:
            app()
        finally:
            gc.freeze()  # spares the interpreter a walk through all of them as it exits
            sys.stdout.flush()
    except InputError as error:
        sys.unraisablehook = lambda _: None  # a library's half-written files fail once more as they are closed
        more = len(error.faults) - _MOST_FAULTS
        tell(*map(str, error.faults[:_MOST_FAULTS]))
        if more > 0:
            tell(f"... and {more} more.")
        sys.exit(2)
    except KeyboardInterrupt:
        sys.exit(130)
    except OSError as error:
        # What is still buffered for a closed pipe or a full disk would fail again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            tell(f"{error.filename or 'output'}: {error.strerror or error}.")
        sys.exit(2)
