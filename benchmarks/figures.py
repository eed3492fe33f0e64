"""Which figures of the shared rule files no test would miss: python -m benchmarks.figures [PART OF A FILE'S PATH ...]

Each number in a formula, a named figure or a table within the file is made a tenth larger, and then a tenth smaller; a
zero is made 1. That is done in a copy of rules/, which is then held to the cases of tests/test_figures.py.
"""

import gc
import re
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import AbstractContextManager
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple
from unittest import mock

import yaml

from benchmarks.timing import verdict
from configurator.errors import Faults, InputError
from configurator.files.documents import read_document
from configurator.library import Library, load_library
from configurator.rules import loader
from configurator.rules.book import Method
from configurator.rules.compiler import compile_method
from configurator.rules.machines import RuledMachines
from configurator.rules.method_rules import MethodRules
from tests.figure_cases import CATALOGUE, Case, disagreements, load_cases
from tests.support import ROOT

RULES = ROOT / "rules"
_NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?(?:e\d+)?(?!\w)")
_EXPRESSIONS = {
    *("formula", "value", "when", "also_when", "by", "at", "row", "column", "assumed"),
    *("demand", "capacity", "holds", "incomplete", "unconfirmed"),
}
# The changes that no result can show, each as it reads once it is made.
CANNOT_SHOW = {
    "it stands for an unknown, and stays on the same side of the limit": (
        *("use_without_figures: 2.2", "use_without_figures: 1.8"),
        *("formula: 110 if duty.crane_use", "formula: 90 if duty.crane_use"),
        "first(gear.output_shaft, 1)",
        "first(motor.frame, driver.frame, 1)",
        "first(stated_class_with_starts, 0.9)",
        "start.surplus), 1) > long_start",
        "drive.rated_torque, 1) > hard_start",
        "duty.most_torque, 0.9) > just_over_one",
        "duty.most_torque, 1) > lift_rounding",
        "first(load.linear_speed, 1)",
        "first(load.service_factor, 1.1) >= 1",
        "first(torque_needed, 1)",
        *("gear.other_bore), 1.1)", "gear.other_bore), 0.9)"),
        "first(duty.crane_group, 1)",
        "duty.most_torque, 1) > far_above_the_load",
        "first(load.length, 1)",
        "first(direct_start_time, 1)",
    ),
    "it reads the same row of a table": (
        "transmission.teeth, 1)",
        "stalling_ratio: 2.7",
        "min(duty.running_share, 90)",
    ),
    "it ends a table whose last figure holds beyond it": (
        *("[110, 1]", "[11, heavy]", "[9, heavy]"),
        *("2000, 3960]", "2000, 3240]"),
    ),
    "it is compared with a whole number": ("driver.count > 1.1", "load.falls > 1.1", "harsh_crane_group: 6.3"),
    "it only chooses the shorter of two formulas that agree": ("duty.speed_reach > 0.9",),
}


class Change(NamedTuple):
    file: str  # within rules/
    names: tuple[str, ...]  # the keys that lead to the figure
    start: int
    old: str
    new: str

    def applied_to(self, text: str) -> str:
        return text[: self.start] + self.new + text[self.start + len(self.old) :]

    def described(self, text: str) -> str:
        """Returns where the change is, and its line once it is made; a named figure is given under its name."""
        line = text.count("\n", 0, self.start)
        is_named = self.names[0] == "figures"
        changed = f"{self.names[1]}: {self.new}" if is_named else self.applied_to(text).splitlines()[line].strip()
        return f"rules/{self.file}:{line + 1}: {changed} (was {self.old})"


def why_it_cannot_show(described: str) -> str:
    """Returns why no result can show a change, or nothing if one could."""
    return next((why for why, changes in CANNOT_SHOW.items() if any(one in described for one in changes)), "")


def _scalars(node: yaml.Node, names: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], yaml.Node]]:
    if isinstance(node, yaml.MappingNode):
        for key, value in node.value:
            yield from _scalars(value, (*names, key.value))
    elif isinstance(node, yaml.SequenceNode):
        for item in node.value:
            yield from _scalars(item, names)
    else:
        yield names, node


def _spans_with_figures(text: str) -> Iterator[tuple[tuple[str, ...], int, int]]:
    """Yields where each expression and each cell of a table stands, and the braces of each message."""
    for names, node in _scalars(yaml.compose(text, yaml.BaseLoader)):
        start, end = node.start_mark.index, node.end_mark.index
        if names[0] == "places":
            continue  # their look-ups change no check, and are held to the full model instead
        is_short_form = len(names) == 2 and names[0] in ("factors", "shorthands")
        if is_short_form or names[-1] in (*_EXPRESSIONS, "rows"):
            yield names, start, end
        else:
            yield from ((names, *braces.span()) for braces in re.compile(r"\{[^{}]*\}").finditer(text, start, end))


def changes_to(file: str, text: str) -> Iterator[Change]:
    """Yields each change to a figure in the text of a rule file."""
    for names, start, end in _spans_with_figures(text):
        if names[-1] == "rows" and re.search("[A-Za-z]", text[start:end]):
            continue  # a heading or a remark
        for number in _NUMBER.finditer(text, start, end):
            value = float(number[0])
            for new in (value * 1.1, value * 0.9) if value else (1,):
                yield Change(file, names, number.start(), number[0], f"{new:.9g}")


def quicker_loader(library: Library) -> AbstractContextManager[Any]:
    """Within it only a changed file is parsed again, and only the methods of the cases' parts are compiled."""
    used = {family.manifest.method for family in library.families if family.name.startswith("round-")}
    parsed = lru_cache(maxsize=256)(lambda path, model, content: read_document(path, model))

    def compile_if_used(rules: MethodRules, faults: Faults) -> Method:
        name, place = rules.names.name, rules.names.place
        if place is None or name in used:
            return compile_method(rules, faults)
        return library.book.methods[name, place.name]

    return mock.patch.multiple(
        loader, read_document=lambda path, model: parsed(path, model, path.read_bytes()), compile_method=compile_if_used
    )


def is_noticed(library: Library, rules: Path, cases: list[Case]) -> bool:
    """Returns whether a case fails on these rules. That case moves to the front, as it often notices the next too."""
    try:
        folders = loader.read_rule_folders([rules, CATALOGUE / "rules"])
        book = loader.compile_rules(folders, library.parts)
    except InputError:
        return True
    changed = replace(library, book=book, machines=RuledMachines(folders, book))
    for case in cases:
        if any(disagreements(changed, case)):
            cases.insert(0, cases.pop(cases.index(case)))
            return True
    return False


def main() -> int:
    gc.set_threshold(100_000)
    library, cases = load_library(CATALOGUE), load_cases()
    gc.freeze()
    shared = [path.relative_to(RULES).as_posix() for path in sorted(RULES.rglob("*.yaml"))]
    files = [file for file in shared if not file.startswith("makers/") and any(a in file for a in sys.argv[1:] or [""])]
    tried, unnoticed = list[Change](), list[str]()
    with tempfile.TemporaryDirectory() as scratch, quicker_loader(library):
        copy = shutil.copytree(RULES, Path(scratch, "rules"))
        if is_noticed(library, copy, cases):
            sys.exit("The cases fail on the rules as they stand. Run pytest tests/test_figures.py.")
        for file in files:
            text = (RULES / file).read_text(encoding="utf-8")
            for change in changes_to(file, text):
                tried.append(change)
                (copy / file).write_text(change.applied_to(text), encoding="utf-8")
                if not is_noticed(library, copy, cases):
                    unnoticed.append(described := change.described(text))
                    print(f"{described}: {why_it_cannot_show(described) or 'NO TEST'}", flush=True)
            (copy / file).write_text(text, encoding="utf-8")
    figures = len({(change.file, change.start) for change in tried})
    missed = sum(not why_it_cannot_show(described) for described in unnoticed)
    print(f"{len(tried)} changes to {figures} figures; {len(unnoticed) - missed} cannot show in any result")
    return not verdict("changes that no test notices", missed, at_most=0)


if __name__ == "__main__":
    sys.exit(main())
