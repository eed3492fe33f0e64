"""What every route needs: the data in use, and the units that the request asks for."""

from flask import current_app, request

from configurator.report.measures import Measures
from configurator.web.own_data import OwnData
from configurator.web.requests import Data


def own_data() -> OwnData:
    """Returns the keeper of the server's catalogues and prices."""
    keeper: OwnData = current_app.config["OWN_DATA"]
    return keeper


def data() -> Data:
    """Returns the catalogues and prices in use."""
    return own_data().data


def measures() -> Measures:
    """Returns the units to show."""
    return Measures(request.args.get("units", "si"))
