"""The routes of the page, and who may call them."""

from collections.abc import Callable
from functools import cache, partial

from flask import Blueprint, Flask, Response, abort, current_app, jsonify, request
from jinja2 import ChoiceLoader, Environment, PackageLoader
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from configurator import limits
from configurator.api import duties
from configurator.errors import InputError, error_at
from configurator.library import load_library
from configurator.report.enquiry import enquiry_text
from configurator.report.pages import environment, page
from configurator.results.models import Result
from configurator.scenario.draft import Draft
from configurator.scenario.labels import LABELS
from configurator.web import project_routes, requests
from configurator.web.form import form_of
from configurator.web.own_data import OwnData
from configurator.web.requests import Data
from configurator.web.serving import data, measures, own_data
from configurator.web.solving import Answer, while_awaited
from configurator.web.yaml_text import contents_of, text_of

_OWN_NAMES = ("127.0.0.1", "localhost")
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}
routes = Blueprint("page", __name__)


def create_app(named: Data) -> Flask:
    """Returns the application. The data is loaded here, so that a fault in it ends the command and not a request."""
    app = Flask("configurator.web")
    app.config["OWN_DATA"] = OwnData(named)
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.register_blueprint(routes)
    app.register_blueprint(project_routes.routes)
    return app


def _asked(question: Callable[..., Answer], draft: Draft) -> Answer:
    return while_awaited(partial(question, draft, strict=requests.is_strict(), **data()._asdict()))


def _solved() -> Result:
    return _asked(duties.solve, requests.scenario())


@cache
def _templates() -> Environment:
    """The sheet's templates, and the page's beside them."""
    return environment().overlay(
        loader=ChoiceLoader([PackageLoader("configurator.web"), PackageLoader("configurator.report")])
    )


@routes.before_app_request
def refuse_strangers() -> None:
    """Another site's page may not call this one, under its own name for this machine or under ours."""
    host, origin = request.headers.get("Host", "").lower(), request.headers.get("Origin")
    port = request.environ["SERVER_PORT"]
    own_hosts = [f"{name}:{port}" for name in _OWN_NAMES] + (list(_OWN_NAMES) if port == "80" else [])
    if host not in own_hosts or origin not in (None, f"http://{host}"):
        abort(403, "This page answers only to itself, at 127.0.0.1 or localhost.")


@routes.after_app_request
def add_headers(response: Response) -> Response:
    """The page loads nothing from elsewhere, and no other page may frame it."""
    response.headers.update(_HEADERS)
    return response


@routes.app_errorhandler(InputError)
def bad_input(error: InputError) -> tuple[Response, int]:
    """Answers with the faults."""
    return jsonify(requests.faults_of(error)), 422


@routes.app_errorhandler(HTTPException)
def refused(error: HTTPException) -> tuple[Response, int]:
    """Answers with the reason, in the form that faults have."""
    message = error.description or error.name
    if isinstance(error, RequestEntityTooLarge):
        message = f"it is larger than the limit of {(request.max_content_length or 0) / limits.MEGABYTE:g} MB."
    return jsonify(requests.faults_of(error_at("request", message))), error.code or 500


@routes.get("/")
def index() -> Response:
    """The page."""
    return current_app.send_static_file("index.html")


@routes.get("/drawings.css")
def drawings() -> Response:
    """The styles that the page shares with the sheet."""
    return Response(environment().get_template("drawings.css").render(), mimetype="text/css")


@routes.post("/api/solve")
def solve() -> Response:
    """As `configurator.solve`."""
    return jsonify(_solved().model_dump(mode="json"))


@routes.post("/api/options")
def options() -> Response:
    """As `configurator.options`."""
    return jsonify(_asked(duties.options, requests.scenario()).model_dump(mode="json"))


@routes.get("/page/form")
def form() -> Response:
    """The kinds of machine, the fields and the examples."""
    return jsonify({**form_of(load_library(*data())), "own_data": own_data().listing()})


@routes.post("/page/answer")
def answer() -> Response:
    """The answer as HTML, or the faults. Half-typed input is no error to the page."""
    try:
        result = _solved()
    except InputError as error:
        return jsonify(requests.faults_of(error))
    html = _templates().get_template("answer.html").render(result=result, m=measures())
    parts = [part.designation for part in result.package.parts.values()] if result.package else None
    return jsonify({"faults": [], "html": html, "parts": parts})


@routes.post("/page/check")
def check() -> Response:
    """The rating of the part that `?part=` names, as HTML. What else the package needs is chosen as for the optimum."""
    try:
        rating = _asked(partial(duties.check_part, designation=request.args.get("part", "")), requests.scenario())
    except InputError as error:
        return jsonify(requests.faults_of(error))
    return jsonify(
        {"faults": [], "html": _templates().get_template("checked.html").render(result=rating, m=measures())}
    )


@routes.post("/page/choices")
def choices() -> Response:
    """The options as HTML."""
    draft = requests.scenario()
    found = _asked(duties.options, draft)
    html = (
        _templates().get_template("choices.html").render(options=found, stated=draft.texts, m=measures(), labels=LABELS)
    )
    return jsonify({"html": html})


@routes.post("/page/front")
def front() -> Response:
    """The packages from cheapest to lightest, whatever limit on mass a picked point has set."""
    packages, shown = _asked(duties.front, requests.scenario().changed({"require.max_mass": None})), measures()
    points = [
        {
            "parts": [part.designation for part in package.parts.values()],
            "cost": package.cost,
            "mass": shown.value(package.mass_kg, "kg"),
            "max_mass": f"{package.mass_kg:.2f} kg",
        }
        for package in packages
    ]
    return jsonify({"points": points, "currency": load_library(*data()).currency, "unit": shown.unit("kg")})


@routes.post("/page/sheet")
def sheet() -> Response:
    """The calculation sheet."""
    return jsonify({"text": page(_solved(), measures())})


@routes.post("/page/enquiry")
def enquiry() -> Response:
    """The letters to the makers."""
    return jsonify({"text": enquiry_text(_solved(), measures())})


@routes.post("/page/yaml")
def to_yaml() -> Response:
    """The scenario as the text of a file."""
    return jsonify({"text": text_of(requests.scenario(), strict=requests.is_strict())})


@routes.post("/page/from-yaml")
def from_yaml() -> Response:
    """The keys of a scenario file, or its faults."""
    try:
        return jsonify({"faults": [], **contents_of(requests.body(limits.YAML_BYTES))})
    except InputError as error:
        return jsonify(requests.faults_of(error))
