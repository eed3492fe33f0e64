import gc
import os
import shutil
import subprocess
import sys

import pytest
from hypothesis import settings
from playwright.sync_api import sync_playwright

import configurator
from configurator.cli import main
from configurator.library import load_library
from tests.reference.agreement import EXAMPLE_FAMILY
from tests.support import COMMAND, DATA, EXAMPLE_RATINGS, ROOT

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=300)
settings.load_profile("seeded")
gc.set_threshold(100_000)  # as the command does
os.environ.setdefault("CONFIGURATOR_CACHE", str(ROOT / ".pytest_cache" / "snapshots"))
os.environ["PYTHONIOENCODING"] = "utf-8"  # for the commands that the tests start


@pytest.fixture(scope="session")
def library():
    return load_library()


@pytest.fixture(scope="session")
def example_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("example") / EXAMPLE_FAMILY
    configurator.catalog_import(EXAMPLE_RATINGS, folder)
    return folder


@pytest.fixture(scope="session")
def example_library(example_folder):
    return load_library(example_folder)


@pytest.fixture(scope="session")
def own_folder(tmp_path_factory):
    """The made-up sheets of tests/data, imported."""
    root = tmp_path_factory.mktemp("own")
    for name in ("plain-units", "weak-couplings", "fast-hb", "dear-motors", "backstops"):
        configurator.catalog_import(DATA / f"{name}.csv", root / name)
    return root


@pytest.fixture(scope="session")
def bare_couplings(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bare") / "bare-couplings"
    configurator.catalog_import(DATA / "bare-couplings.csv", folder)
    return folder


@pytest.fixture(scope="module")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    path = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, names)), None)
    if path is None:
        pytest.skip("no Chromium on PATH; install it, or name it in CHROMIUM")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def command(capsys, monkeypatch):
    """Runs the command line in this process, which is quicker where no signal, limit or environment is at stake."""

    def run(*arguments, cwd=ROOT):
        monkeypatch.chdir(cwd)
        monkeypatch.setattr(sys, "argv", ["configurator", *map(str, arguments)])
        monkeypatch.setattr(sys, "unraisablehook", sys.unraisablehook)  # so that it is put back
        with pytest.raises(SystemExit) as stopped:
            main.run()
        gc.unfreeze()
        return subprocess.CompletedProcess(arguments, stopped.value.code, *capsys.readouterr())

    return run


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """The real command. CONFIGURATOR_SERVES can name an installed one."""
    installed = os.environ.get("CONFIGURATOR_SERVES")
    command, folder = ([installed], tmp_path_factory.mktemp("elsewhere")) if installed else (COMMAND, ROOT)
    arguments = [*command, "serve", "--port", "0", "--no-open"]
    with subprocess.Popen(arguments, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        process.address = process.stdout.readline().strip()
        yield process
        process.terminate()
        assert "Traceback" not in process.stderr.read()


@pytest.fixture
def page(browser, server):
    """A test fails on any console message, dialog or request to the outside."""
    page, events = browser.new_page(), []
    for name in ("console", "pageerror", "dialog"):
        page.on(name, lambda event: events.append(str(event)))
    page.on("request", lambda request: request.url.startswith(server.address) or events.append(request.url))
    yield page
    page.close()
    assert events == []
