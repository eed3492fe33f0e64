"""The command that serves the page."""

from typing import Annotated

from typer import Option

from configurator.api.arguments import within
from configurator.cli import options as o
from configurator.cli.console import tell

USUAL_PORT = 8750  # the same each time, so that a bookmark keeps working


def serve(
    port: Annotated[int, Option("--port", metavar="N", help="On 127.0.0.1; 0 takes any that is free.")] = USUAL_PORT,
    no_open: Annotated[bool, Option("--no-open", help="Do not open a browser.")] = False,
    catalogs: o.Catalogs = None,
    prices: o.Prices = None,
) -> None:
    """Configure in a page, served to this machine alone."""
    from configurator.web import server
    from configurator.web.requests import Data

    def announce(address: str) -> None:
        print(address, flush=True)
        tell("The page is at that address. Ctrl-C stops it.")

    within("--port", port, 0, 65535)
    server.serve(Data(catalogs or (), prices), port, opens_browser=not no_open, announce=announce)
