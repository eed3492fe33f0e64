"""The routes of the page's project, of the list that it starts from, and of the user's own data."""

import base64
import binascii
from collections.abc import Callable
from functools import partial
from typing import Any

from flask import Blueprint, Response, jsonify, request

from configurator import limits
from configurator.errors import InputError, error_at
from configurator.scenario.project import Project, project_text
from configurator.web import lists, projects, requests
from configurator.web.serving import data, measures, own_data
from configurator.web.solving import while_awaited

routes = Blueprint("project", __name__)


@routes.errorhandler(InputError)
def for_the_page_to_show(error: InputError) -> Response:
    """A file at fault is no error to the page, which shows the faults."""
    return jsonify(requests.faults_of(error))


def _upload() -> lists.Upload:
    columns = {heading: str(key) for heading, key in requests.json_object(request.args.get("columns", "{}")).items()}
    decimal = request.args.get("decimal")
    mark: Any = decimal if decimal in ("point", "comma") else None
    return lists.Upload(requests.body(limits.SHEET_BYTES), request.args.get("ending", ""), columns, mark)


def _project() -> Project:
    return projects.from_json(requests.json_object(requests.body(limits.YAML_BYTES)))


def _file_from(make: Callable[..., bytes]) -> Response:
    content = while_awaited(partial(make, _project(), data(), measures(), strict=requests.is_strict()))
    return jsonify({"file": base64.b64encode(content).decode()})


@routes.post("/page/list/columns")
def list_columns() -> Response:
    """How the columns of a list are read."""
    return jsonify(lists.columns_of(_upload(), data()))


@routes.post("/page/list/project")
def list_as_project() -> Response:
    """The drives of a list."""
    return jsonify(lists.as_project(_upload(), data()))


@routes.post("/page/project/open")
def open_project() -> Response:
    """The drives of a project's file."""
    return jsonify(projects.as_json(projects.from_file(requests.body(limits.YAML_BYTES))))


@routes.post("/page/project/yaml")
def project_yaml() -> Response:
    """The project as the text of its file."""
    return jsonify({"text": project_text(_project())})


@routes.post("/page/project/row")
def row() -> Response:
    """One drive, solved alone."""
    solve = partial(projects.row_of, requests.scenario(), data(), measures(), strict=requests.is_strict())
    return jsonify(while_awaited(solve))


@routes.post("/page/project/workbook")
def workbook() -> Response:
    """The workbook for purchasing."""
    return _file_from(projects.workbook)


@routes.post("/page/project/enquiries")
def enquiries() -> Response:
    """The workbooks for the makers."""
    return _file_from(projects.enquiries)


@routes.post("/page/project/sheets")
def sheets() -> Response:
    """Every sheet, and the shared spares."""
    return _file_from(projects.sheets)


@routes.post("/page/project/reply")
def reply() -> Response:
    """The project with a maker's reply, which the request holds in Base64 under `file`."""
    sent = requests.json_object(requests.body(limits.SHEET_BYTES))
    try:
        content = base64.b64decode(str(sent.get("file", "")), validate=True)
    except (binascii.Error, ValueError):
        raise error_at("request", "its file is not in Base64.") from None
    return jsonify(projects.with_reply(projects.from_json(sent), content, request.args.get("ending", ""), data()))


@routes.post("/page/data/<any(prices, catalogue):kind>")
def load_own_data(kind: str) -> Response:
    """Loads a price list or a sheet of parts."""
    load = own_data().load_prices if kind == "prices" else own_data().load_catalogue
    notes = load(requests.body(limits.SHEET_BYTES), request.args.get("ending", ""), request.args.get("name", "")[:80])
    return jsonify({**own_data().listing(), "notes": notes})


@routes.post("/page/data/unload")
def unload_own_data() -> Response:
    """Takes out what was loaded on the page."""
    own_data().unload()
    return jsonify(own_data().listing())
