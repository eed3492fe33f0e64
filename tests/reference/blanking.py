"""Hyosung's catalogue with its thermal, peak and overhung figures hidden, so that the guards must stand in for them."""

import re
import shutil
from typing import NamedTuple

import yaml

from configurator.library import load_library
from configurator.solver.problem import Problem
from configurator.solver.search import search
from tests.reference.duties import random_duty
from tests.support import ROOT

_HIDDEN_RULES = ("gear.peak", "gear.thermal", "gear.radial")


class Trial(NamedTuple):
    passes_the_real_figures: bool
    extra_cost: float | None  # as a share of the real optimum's
    guards: set


def blanked_library(folder):
    """The shipped data, and beside it a family "blank" that is Hyosung's without those figures and rules."""
    shutil.copytree(ROOT / "catalog" / "hyosung", folder)
    manifest = yaml.safe_load((folder / "family.yaml").read_text(encoding="utf-8"))
    manifest |= {"family": "blank", "method": "blank", "errata": "kept.csv"}
    manifest["tables"] = [table for table in manifest["tables"] if not re.search("thermal|overhung|fan", table["file"])]
    del manifest["offered"]["cooling"]
    (folder / "family.yaml").write_text(yaml.safe_dump(manifest, allow_unicode=True), encoding="utf-8")
    errata = (folder / "errata.csv").read_text(encoding="utf-8").splitlines()
    kept = [line for line in errata if not line.strip().startswith(("thermal", "overhung"))]
    (folder / "kept.csv").write_text("\n".join(kept), encoding="utf-8")

    method = yaml.load((ROOT / "rules" / "makers" / "hyosung.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    method |= {"method": "blank", "rules": [rule for rule in method["rules"] if rule["id"] not in _HIDDEN_RULES]}
    method |= {"assumptions": [], "notes": []}
    (folder / "rules").mkdir()
    shutil.copy(ROOT / "rules" / "makers" / "hyosung-applications.csv", folder / "rules")
    (folder / "rules" / "blank.yaml").write_text(yaml.safe_dump(method, allow_unicode=True), encoding="utf-8")
    return load_library(folder)


def trials(library, seeds):
    """For each duty that has a package under the guards, how that very package fares against the real figures."""
    gears = library.parts_at("gear")
    real = {gears.options[n]: n for n in range(1, len(gears)) if gears.family(n).name == "hyosung"}
    for seed in seeds:
        flat = {key: value for key, value in random_duty(seed).items() if not key.startswith("require.max")}
        blank, known = (
            Problem(library, library.read({**flat, "require.series": n}), "cost") for n in ("blank", "hyosung")
        )
        answer = search(blank)
        if answer is None or not answer.choice["gear"]:
            continue
        judged = known.evaluate({**answer.choice, "gear": real[gears.options[answer.choice["gear"]]]})
        optimum = search(known)
        cost = answer.evaluation.unrecorded["package.cost"]
        yield Trial(
            judged.passes(strict=False),
            optimum and cost / optimum.evaluation.unrecorded["package.cost"] - 1,
            {rule.id for rule, _ in answer.evaluation.outcomes if rule.is_guard},
        )
