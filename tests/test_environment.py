"""What the program takes for granted about its libraries, the system and the user's settings."""

import ast
import errno
import json
import os
import re
import shutil
import stat
import subprocess
import sys
import textwrap
import tomllib
from importlib.metadata import packages_distributions, requires, version
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

import configurator
from configurator import library as libraries
from configurator import loading
from configurator.files.writing import replacing, write_text
from configurator.lists import journal as journals
from configurator.lists import workers
from configurator.lists.batch_run import BatchRun
from configurator.lists.rows import Finished, RowOptions
from configurator.report.layout import paragraph, table
from tests.support import PUMP, ROOT, SCENARIOS, refusal, run, written

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
APPLE_DOUBLE = b"\x00\x05\x16\x07\x00\x02\x00\x00Mac OS X        \xff"
posix_only = pytest.mark.skipif(os.name != "posix", reason="Windows has no file modes, and cannot sync a folder")


def package_name(requirement):
    return re.match(r"[\w.-]+", requirement)[0].lower().replace("_", "-")


def imported_modules():
    for path in (ROOT / "configurator").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name.partition(".")[0] for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and node.level == 0:
                yield node.module.partition(".")[0]


def test_every_third_party_import_is_declared():
    declared = set(map(package_name, [*PROJECT["dependencies"], *PROJECT["optional-dependencies"]["dask"]]))
    providers = packages_distributions()
    modules = set(imported_modules()) - sys.stdlib_module_names - {"configurator"}
    assert [name for name in modules if declared.isdisjoint(map(package_name, providers.get(name, [name])))] == []


def test_every_dependency_has_a_lower_bound_to_test_at():
    assert [requirement for requirement in PROJECT["dependencies"] if ">=" not in requirement] == []


def test_or_tools_is_held_to_the_minor_release_whose_proto_classes_are_used():
    major, minor = map(int, version("ortools").split(".")[:2])
    (requirement,) = (text for text in PROJECT["dependencies"] if package_name(text) == "ortools")
    assert re.fullmatch(rf"ortools>={major}\.{minor}[.\d]*,<{major}\.{minor + 1}", requirement)


def test_the_command_line_does_not_depend_on_which_click_is_installed():
    assert "click" not in map(package_name, requires("typer"))


def test_a_required_option_is_required(command):
    done = command("check", SCENARIOS / "belt-conveyor.yaml")
    assert done.returncode == 2
    assert "Missing option '--unit'" in done.stderr


def test_the_scenario_model_gives_its_json_schema_before_any_other_use():
    code = "import configurator; print(*configurator.Scenario.model_json_schema()['properties'])"
    assert "load" in subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).split()


def chart_page(folder, **variables):
    scenario = written(folder / "pump.yaml", json.dumps(PUMP))
    environment = {**os.environ, "PYTHONPATH": str(ROOT), **variables}
    assert run("compare", scenario.name, "--report", "page.html", cwd=folder, env=environment).returncode == 0
    return (folder / "page.html").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def plain_page(tmp_path_factory):
    page = chart_page(tmp_path_factory.mktemp("plain"))
    assert "<svg" in page
    return page


@pytest.mark.parametrize(
    ("variables", "file", "settings"),
    [
        ({"MPLBACKEND": "no-such-backend"}, "matplotlibrc", b""),
        ({}, "matplotlibrc", b"text.usetex: True\nbackend: module://missing\n"),
        ({}, "matplotlibrc", b"font.family: No Such Font\naxes.facecolor: black\nsavefig.bbox: tight\n"),
        ({"LC_ALL": "xx_XX.UTF-8"}, "matplotlibrc", b"axes.formatter.use_locale: True\n"),
        ({}, "matplotlibrc", b"# Gr\xf6\xdfe\n"),
        ({"MATPLOTLIBRC": "settings"}, "settings", b"# Gr\xf6\xdfe\n"),
    ],
    ids=["backend", "latex", "looks", "locale", "not UTF-8", "not UTF-8, named"],
)
def test_matplotlib_settings_do_not_change_a_report(variables, file, settings, plain_page, tmp_path):
    (tmp_path / file).write_bytes(settings)
    assert chart_page(tmp_path, **variables).splitlines() == plain_page.splitlines()


def test_a_script_keeps_its_matplotlib_settings_for_its_own_plots(tmp_path):
    written(tmp_path / "matplotlibrc", "font.size: 31\n")
    code = (
        f"import configurator, os; configurator.write_report(configurator.compare({PUMP!r}), 'page.html');"
        "from matplotlib import rcParams; print(rcParams['font.size'], rcParams['backend'], os.environ['MPLBACKEND'])"
    )
    environment = {**os.environ, "PYTHONPATH": str(ROOT), "MPLBACKEND": "pdf"}
    printed = subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, env=environment, text=True)
    assert printed.split() == ["31.0", "pdf", "pdf"]
    assert (tmp_path / "page.html").exists()


@pytest.mark.parametrize(
    "name", ["rules/._company.yaml", "rules/.#company.yaml", "family/~$ratings.xlsx", "family/.git/table.csv"]
)
def test_a_hidden_or_lock_file_is_no_part_of_a_catalogue(name, example_folder, tmp_path):
    root = tmp_path / ".named-by-the-user"
    shutil.copytree(example_folder, root / "family")
    (root / "rules").mkdir()
    before = libraries.load_library(root).version
    (root / name).parent.mkdir(exist_ok=True)
    (root / name).write_bytes(APPLE_DOUBLE)
    assert libraries.load_library(root).version == before
    assert root / "family" / "family.yaml" in libraries.user_files([root], None).values()


def test_a_hidden_copy_of_a_family_is_not_loaded(example_folder, tmp_path):
    for name in ("family", ".backup", "catalog/.backup"):
        shutil.copytree(example_folder, tmp_path / name)
    assert libraries.family_folders(tmp_path) == [tmp_path / "family"]


def test_hidden_files_among_the_shipped_data_change_nothing(library, tmp_path, monkeypatch):
    for folder in ("catalog", "rules"):
        shutil.copytree(ROOT / folder, tmp_path / ".venv" / folder)
        (tmp_path / ".venv" / folder / "._train.yaml").write_bytes(APPLE_DOUBLE)
    monkeypatch.setenv("CONFIGURATOR_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(loading, "shipped", lambda folder: tmp_path / ".venv" / folder)
    monkeypatch.setattr(libraries, "shipped_data", loading.shipped_data.__wrapped__)
    monkeypatch.setattr(libraries, "_load", libraries._load.__wrapped__)
    assert libraries.load_library().version == library.version


def mode_of(path):
    return stat.S_IMODE(path.stat().st_mode)


@pytest.fixture
def synced(monkeypatch):
    """The inode of each file or folder that is synced, in order."""
    inodes = []
    monkeypatch.setattr(os, "fsync", lambda descriptor: inodes.append(os.fstat(descriptor).st_ino))
    return inodes


@posix_only
@pytest.mark.parametrize("mode", [0o600, 0o664, 0o440], ids=oct)
def test_a_replaced_file_keeps_its_mode_and_its_draft_is_no_more_open(mode, tmp_path):
    path = written(tmp_path / "out.csv", "old")
    path.chmod(mode)
    with replacing(path) as draft:
        written(draft, "new")
        assert mode_of(draft) & 0o077 & ~mode == 0
    assert (path.read_text(), mode_of(path)) == ("new", mode)


@posix_only
def test_a_written_file_is_synced_and_then_its_folder(tmp_path, synced):
    write_text(tmp_path / "out.csv", "new")
    assert synced == [(tmp_path / "out.csv").stat().st_ino, tmp_path.stat().st_ino]


def failing_with(code):
    def fail(descriptor):
        raise OSError(code, os.strerror(code))

    return fail


def test_a_failed_sync_leaves_the_earlier_file(tmp_path, monkeypatch):
    path = written(tmp_path / "out.csv", "old")
    monkeypatch.setattr(os, "fsync", failing_with(errno.ENOSPC))
    assert "cannot be written" in refusal(write_text, path, "new")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_a_file_system_that_cannot_sync_is_still_written_to(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "fsync", failing_with(errno.EINVAL))
    write_text(tmp_path / "out.csv", "new")
    assert (tmp_path / "out.csv").read_text() == "new"


@posix_only
def test_the_journal_is_as_private_as_the_output(tmp_path):
    output = written(tmp_path / "out.csv", "old")
    output.chmod(0o600)
    journal = journals.Journal(output, {}, resume=False)
    journal.close(keep=True)
    assert mode_of(journal.path) == 0o600


def test_the_journal_is_synced_once_a_second_and_when_it_is_kept(tmp_path, synced, monkeypatch):
    clock = SimpleNamespace(monotonic=lambda: 0)
    monkeypatch.setattr(journals, "time", clock, raising=False)
    journal = journals.Journal(tmp_path / "out.csv", {}, resume=False)
    inode, counts = journal.path.stat().st_ino, []
    for now_s in (0.5, 1.1, 1.2):
        clock.monotonic = lambda now_s=now_s: now_s
        journal.add(Finished("{}", ""))
        counts.append(synced.count(inode))
    journal.close(keep=True)
    assert [*counts, synced.count(inode)] == [1, 2, 2, 3]


def test_the_default_number_of_workers_is_one_that_windows_allows(monkeypatch):
    monkeypatch.setattr(workers, "cores", lambda: 128)
    assert BatchRun(SimpleNamespace(count=100_000), RowOptions())._worker_count == 61


def test_wide_and_combining_characters_keep_a_table_aligned():
    decomposed_hangul = "\u1112\u1161\u11ab"  # one syllable, two columns
    rows = [["減速機", "1"], ["Mu\u0308hle", "22"], [decomposed_hangul, "機"], ["pump", "3"]]
    assert list(table(rows, "<>", "")) == [
        "減速機   1",
        "Mu\u0308hle   22",
        f"{decomposed_hangul}      機",
        "pump     3",
    ]


def test_text_wraps_by_the_columns_that_it_takes():
    assert paragraph("機" * 50, " ") == [" " + "機" * 39, " " + "機" * 11]
    assert paragraph("u\u0308" * 81) == ["u\u0308" * 80, "u\u0308"]
    assert list(table([["機" * 50, "x"]], "<<", "")) == ["機" * 38 + "   x", "機" * 12]


@given(st.lists(st.integers(1, 100)))
def test_plain_text_wraps_as_the_standard_library_wraps_it(word_lengths):
    text = " ".join("x" * length for length in word_lengths)
    expected = textwrap.wrap(text, 80, initial_indent="  - ", subsequent_indent="    ")
    assert paragraph(text, "  - ", "    ") == [line.rstrip() for line in expected]


@pytest.mark.parametrize(("entered", "listed"), [(None, None), ("mass", None), ("cost", "cost"), ("Price", "Price")])
def test_plant_and_compare_list_no_objective_that_was_not_entered(entered, listed, tmp_path):
    path = written(tmp_path / "pump.yaml", json.dumps({**PUMP, "objective": entered}))
    for result in (configurator.compare(path).result, configurator.plant([path]).drives[0]):
        assert (result.objective, result.inputs.get("objective")) == ("cost", listed)
