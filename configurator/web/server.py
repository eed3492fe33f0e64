"""Serving the page on this machine alone."""

import logging
import webbrowser
from collections.abc import Callable

from waitress.server import create_server

from configurator import limits
from configurator.errors import error_at
from configurator.web.app import create_app
from configurator.web.requests import Data

LOOPBACK = "127.0.0.1"
_THREADS = 16  # so that slow requests leave room for others


def serve(data: Data, port: int, *, opens_browser: bool, announce: Callable[[str], None]) -> None:
    """Serves until Ctrl-C. `announce` is given the address once the server listens; port 0 takes any that is free."""
    app = create_app(data)
    logging.getLogger("waitress").setLevel(logging.ERROR)  # a queue of requests is nothing to warn of
    try:
        server = create_server(
            app,
            host=LOOPBACK,
            port=port,
            threads=_THREADS,
            max_request_body_size=2 * limits.SHEET_BYTES,
            channel_request_lookahead=1,  # without it the server cannot tell that a browser has dropped a request
            ident="",
        )
    except OSError as error:
        raise error_at("--port", f"cannot listen on port {port}: {error.strerror}. Name another.") from None
    address = f"http://{LOOPBACK}:{getattr(server, 'effective_port', port)}/"
    announce(address)
    if opens_browser:
        webbrowser.open(address)
    server.run()
