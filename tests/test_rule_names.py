"""The names that a user's rules can read stay, and the shipped files' own names never get in a user's way."""

import csv
import shutil
from functools import cache

import pytest
import yaml

import configurator
from configurator import limits
from configurator.library import load_library
from tests.support import DATA, ROOT, refusal, written

RELEASED = ROOT / "tests" / "released"
DUTY = {"load": {"application": "belt conveyor", "torque": 140, "speed": 70}, "driver.start": "star_delta"}


def readable_names(book):
    """By owner and name: each one's sort, and how many factors deep it is. A method has the shared factors too."""

    @cache
    def depth(key):
        if key not in book.factors:
            return 0
        return 1 + max((depth(read) for term in book.factors[key].terms for read in term.reads), default=0)

    def described(key):
        sort = book.definitions[key].sort
        return f"{sort.name} {sort.unit or ''}".strip(), depth(key)

    names = {("train", key): described(key) for key in book.definitions if ":" not in key}
    for (owner, _), method in book.methods.items():
        names |= {(owner, name): described(key) for name, key in method.keys.items()}
    return names | {("tables", name): ("table", 0) for name in book.tables}


def test_every_released_name_is_still_read_in_its_unit_and_leaves_as_much_depth():
    """A user's factors count the shipped ones under them against limits.FACTOR_DEPTH, which was 20 at that release."""
    names = readable_names(load_library(RELEASED / "format-1" / "catalogue").book)
    with (RELEASED / "rule-names.csv").open(encoding="utf-8", newline="") as file:
        for owner, name, sort, depth in list(csv.reader(file))[1:]:
            assert names[owner, name][0] == sort, (owner, name)
            assert limits.FACTOR_DEPTH - names[owner, name][1] >= 20 - int(depth), (owner, name)


def shipped_figures_and_shorthands():
    files = (yaml.safe_load(path.read_text(encoding="utf-8")) for path in (ROOT / "rules").rglob("*.yaml"))
    return [name for file in files for key in ("figures", "shorthands") for name in file.get(key, ())]


def test_a_users_factors_may_have_the_names_of_the_shipped_figures_and_shorthands(tmp_path):
    acme = shutil.copytree(DATA / "sixth-maker", tmp_path / "acme")
    sevens = "".join(f"  {name}: 7\n" for name in [*shipped_figures_and_shorthands(), "true"])
    rule = "{id: company.seven, title: Seven, source: ours, demand: sure_start, capacity: true + 1}"
    written(acme / "rules" / "company.yaml", f"method: company\npart: train\nrules: [{rule}]\nfactors:\n{sevens}")
    method = acme / "rules" / "acme.yaml"
    written(method, method.read_text(encoding="utf-8").replace("factors:\n", f"factors:\n{sevens}"))
    before, after = (configurator.check(DUTY, "W63-20", catalogs=one) for one in (DATA / "sixth-maker", acme))
    *shipped, own = after.checks
    assert (shipped, own.demand, own.capacity) == (before.checks, 7, 8)


def test_a_users_rule_cannot_read_a_shipped_figure(tmp_path):
    (tmp_path / "rules").mkdir()
    written(tmp_path / "rules" / "company.yaml", "method: company\npart: train\nfactors: {ours: sure_start}")
    assert '"sure_start", which is not a name' in refusal(load_library, tmp_path)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("method: running\npart: train", "the method is already in"),
        ("method: every\npart: gear_unit", "the method is already in"),
        ("method: company\npart: train\nfactors: {start.ratio: 1}", "start.ratio is already in"),
    ],
)
def test_a_users_folder_cannot_join_or_change_a_shipped_file(tmp_path, text, cause):
    (tmp_path / "rules").mkdir()
    written(tmp_path / "rules" / "company.yaml", text)
    assert cause in refusal(load_library, tmp_path)


def test_a_folder_within_a_users_rules_is_not_read(tmp_path):
    (tmp_path / "rules" / "old").mkdir(parents=True)
    written(tmp_path / "rules" / "old" / "company.yaml", "method: company\npart: train\nfactors: {ours: n1}")
    assert "ours" not in load_library(tmp_path).book.factors
