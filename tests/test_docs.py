"""The examples in the README and docs/ run, and print what the pages show."""

import re
import shlex
import shutil
import subprocess
import sys

import pytest

from configurator import limits
from configurator.scenario.model import KEYS
from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# For each limit, a word of its row in the table of docs/commands.md, and the whole phrase that states it.
LIMIT_WORDINGS = {
    "YAML_BYTES": ("YAML", "{} MB"),
    "YAML_DEPTH": ("YAML", "{} levels"),
    "YAML_VALUES": ("YAML", "{} values with aliases expanded"),
    "SHEET_BYTES": ("CSV", "{} MB"),
    "SHEET_ROWS": ("CSV", "{} rows"),
    "SHEET_COLUMNS": ("CSV", "{} columns"),
    "WORKBOOK_UNPACKED_BYTES": ("CSV", "{} MB unpacked"),
    "QUANTITY_CHARACTERS": ("Quantity", "{} characters"),
    "EXPRESSION_CHARACTERS": ("Expression", "{} characters"),
    "EXPRESSION_DEPTH": ("Expression", "{} levels"),
    "FACTOR_DEPTH": ("Expression", "factors {} deep"),
    "TABLE_CELLS": ("Expression", "a table of {} cells"),
    "TRAIN_PLACES": ("Train", "{} places"),
    "RULE_COMBINATIONS": ("Train", "{} combinations of parts in one expression"),
    "OPERATING_POINTS": ("Operating", "{} points"),
    "SWEEP_POINTS": ("Sweep", "{} points"),
    "PLANT_DRIVES": ("Plant", "{} rows"),
    "MAKERS_ANSWERS": ("`confirmed`", "{} entries"),
    "TOP_PACKAGES": ("--top", "{}"),
}


def blocks(page):
    return re.findall(r"(?ms)^```(console|python|yaml|csv)( [\w./-]+)?\n(.*?)^```", page.read_text(encoding="utf-8"))


def text_of(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name)
def test_a_pages_examples_run_and_print_what_it_shows(page, tmp_path, command):
    """A block with a file name is written to that file. In shown output, a line "..." stands for any lines."""
    for folder in ("scenarios", "examples"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for language, name, text in blocks(page):
        if name:
            (tmp_path / name.strip()).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name.strip()).write_text(text, encoding="utf-8")
            continue
        assert language in ("python", "console"), "name the file that this block shows, so that it is tested"
        if language == "python":
            subprocess.run([sys.executable, "-c", text], cwd=tmp_path, check=True)
        for line, shown in re.findall(r"(?m)^\$ configurator (.*)\n((?:(?!\$ ).*\n)*)", text.replace("\\\n", "")):
            done = command(*shlex.split(line), cwd=tmp_path)
            pattern = "".join("(?:.*\n)*?" if row == "..." else f"{re.escape(row)}\n" for row in shown.splitlines())
            assert re.fullmatch(pattern, done.stdout or done.stderr) if shown else done.returncode == 0, line


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_pages_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_every_scenario_key_is_documented():
    assert [key for key in KEYS if f"`{key.rpartition('.')[2]}`" not in text_of("scenarios.md")] == []


@pytest.mark.parametrize("name", [name for name in vars(limits) if name.isupper() and name != "MEGABYTE"])
def test_every_limit_is_documented(name):
    subject, wording = LIMIT_WORDINGS[name]
    value = getattr(limits, name)
    if name.endswith("_BYTES"):
        value /= limits.MEGABYTE
    rows = re.findall(r"(?m)^\| (.+) \| (.+) \|$", text_of("commands.md").partition("## Limits")[2])
    (stated,) = (cell for heading, cell in rows if subject in heading)
    assert wording.format(f"{value:,.12g}") in re.split("[,;] ", stated)


def test_every_family_and_series_is_on_the_catalogue_page(library):
    names = [name for family in library.families for name in (family.name, *family.series)]
    assert [name for name in names if name not in text_of("catalogues.md")] == []


@pytest.mark.parametrize("path", sorted((ROOT / "scenarios").glob("*.yaml")), ids=lambda path: path.name)
def test_the_command_at_the_top_of_a_scenario_works(path, command):
    named = re.search(r"(?m)^# configurator (.*)", path.read_text(encoding="utf-8"))
    done = command(*(shlex.split(named[1]) if named else ("solve", path)))
    assert done.returncode == (path.stem == "quoted-mixer")  # the quoted unit is too small
