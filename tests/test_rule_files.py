"""A maker added from files alone, and what happens when those files are faulty."""

import contextlib
import math
import shutil

import numpy as np
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import configurator
from configurator.errors import BadValueError
from configurator.library import load_library
from configurator.rules import sorts
from configurator.rules.scope import Definition, Scope
from configurator.rules.syntax import parse
from configurator.rules.terms import bind
from tests.support import DATA, PUMP, ROOT, SCENARIOS, check_of, edit, refusal, written

DUTY = {
    "load": {"application": "belt conveyor", "torque": 140, "speed": 70},
    "driver.speed": 1400,
    "require.series": "acme",
}
RULES = "rules/acme.yaml"


@pytest.fixture
def acme(tmp_path):
    return shutil.copytree(DATA / "sixth-maker", tmp_path / "acme")


def test_a_sixth_maker_with_its_own_rule_works_from_files_alone(acme):
    result = configurator.solve(DUTY, catalogs=acme)
    assert result.package.gear_unit.designation == "ACME-63/20"
    assert (check_of(result, "gear.torque").demand, check_of(result, "gear.torque").capacity) == pytest.approx(
        (196, 200)
    )
    busy = {"load.starts_per_hour": 20}
    assert configurator.solve(DUTY, overrides=busy, catalogs=acme).package.gear_unit.designation == "ACME-90/20"
    assert (
        check_of(configurator.check(DUTY, "acme 63/20", overrides=busy, catalogs=acme), "gear.starts").verdict == "fail"
    )


def test_a_dash_in_a_users_table_makes_the_maker_stand_aside(acme):
    result = configurator.solve(DUTY, overrides={"load.application": "sluice gate"}, catalogs=acme)
    assert [one.reason for one in result.stood_aside] == ["Acme lists no factor for this duty."]


def test_a_changed_file_is_read_again(acme):
    configurator.solve(DUTY, catalogs=acme)
    edit(acme / RULES, "1.1, 1.4", "1.1, 1.5")
    assert configurator.solve(DUTY, catalogs=acme).package.gear_unit.size == 90


@pytest.mark.parametrize(
    ("new", "verdict"),
    [
        ("capacity: gear.torque\n    when: load.inertia > 1", "unverified"),  # it fails, but may not apply
        ("capacity: gear.torque / 0", "unverified"),
        ("capacity: not_offered", "fail"),
    ],
)
def test_a_missing_figure_never_gives_a_pass(acme, new, verdict):
    edit(acme / RULES, "capacity: gear.torque", new)
    rating = configurator.check(DUTY, "W63-20", overrides={"load.torque": 500}, catalogs=acme)
    assert check_of(rating, "gear.torque").verdict == verdict


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        (RULES, "T_duty * K", "T_duty * K2", '"K2", which is not a name'),
        (RULES, "capacity: gear.torque", "capacity: gear.mass", "a figure in kg where a figure in N·m"),
        (RULES, "T_duty * K", "T_duty * n2", "a figure of power where"),
        (RULES, "unit: N·m", "unit: furlong", "not known"),
        (RULES, "  K:", "  A: B + 1\n  B: A * 2\n  K:", "circular: A needs B needs A"),
        (RULES, "T_duty * K", "__import__('os').system('true')", "more than arithmetic"),
        (RULES, "T_duty * K", "open('x')", "not a function"),
        (RULES, "T_duty * K", '"[x for x in T2]"', "more than arithmetic"),
        (RULES, "T_duty * K", "T2.__class__", "not a name"),
        (RULES, "T_duty * K", "T_duty * gear.series", "a text where a number"),
        (RULES, "T_duty * K", "T_duty *", "not an expression"),
        (RULES, "holds: given(K)", "holds: K", "where a condition"),
        (RULES, "role: scope", "rolle: scope", "not a known key"),
        (RULES, '[gates, 1.0, "-"]', "[gates, 1.0]", "2 cells under 3 headings"),
        (RULES, "1.1, 1.4", "1.1, high", "not a number"),
        (RULES, "method: acme", "method: hyosung", "Give it a new name"),
        (RULES, "format: 1", "format: 7", "reads format 1"),
        ("rules/applications.csv", "gates", "gate", "not a row of the table"),
        ("family.yaml", "method: acme", "method: acmee", 'Did you mean "acme"'),
        ("family.yaml", "family: acme", "family: hk", "Give it another name"),
        ("family.yaml", "source: page 4", "source: page 4, status: derived", "needs a note"),
        ("sizes.csv", "mass [kg]", "mass [kW]", "a power. State a mass, in kg"),
        ("sizes.csv", "mass [kg]", "mass", "has no unit"),
        ("sizes.csv", "90, 14", "9O, 14", 'size "9O" is not in the table'),
        ("sizes.csv", "mass [kg]", "weight [kg]", "not a figure"),
        ("torque.csv", "22, 64", "22, -64", "more than zero"),
        ("torque.csv", "22, 64", "22, NaN", "not a number"),
        ("torque.csv", "30, 22", "20, 22", "already given"),
    ],
)
def test_a_faulty_file_is_refused_at_load_with_file_and_line(acme, file, old, new, cause):
    line = edit(acme / file, old, new)
    faults = refusal(load_library, acme).split("\n")
    assert any(fault.startswith(f"{acme / file}:{line}: ") and cause in fault for fault in faults), faults


def test_a_rating_cannot_be_marked_estimated(acme):
    edit(acme / "family.yaml", "source: page 3", "source: page 3, status: estimated, note: a guess")
    assert "never estimated" in refusal(load_library, acme)


def test_the_program_names_no_maker():
    source = " ".join(path.read_text(encoding="utf-8") for path in (ROOT / "configurator").rglob("*.py")).casefold()
    assert [name for name in ("hyosung", "gearex", "h/b", '"hk', '"hg', "shb", "shc") if name in source] == []


ATOMS = st.sampled_from(["a", "b", "0", "1", "2.5", "-3", "1e29"])
EXPRESSIONS = st.recursive(
    ATOMS,
    lambda inner: st.builds(
        str.format,
        st.sampled_from(
            [*(f"({{}} {sign} {{}})" for sign in ("+", "-", "*", "/", "**")), "sqrt({})", "abs({})"]
            + [f"{name}({{}}, {{}})" for name in ("min", "max", "largest", "smallest", "first")]
            + ["({} if {} < {} else 7)", "({} if not {} >= {} or a == b and given(b) else 7)"]
        ),
        inner, inner, inner,
    ),
    max_leaves=12,
)  # fmt: skip


def _resolve(name):
    if name not in ("a", "b"):
        raise BadValueError("uses an unknown name")
    return name, Definition(sorts.NUMBER, lambda scope: math.nan)


def _value(term, a, b):
    scope = Scope({}, {})
    scope.update(a=a, b=b)
    with np.errstate(all="ignore"):
        return term.run(scope)


@given(EXPRESSIONS)
def test_an_expression_gives_the_same_over_arrays_as_one_value_at_a_time(text):
    values, term = [0.0, 2.0, -1.5, math.nan], bind(parse(text), _resolve)
    together = _value(term, np.array(values)[:, None], np.array(values)[None, :])
    np.testing.assert_allclose(
        np.broadcast_to(together, (4, 4)), [[_value(term, a, b) for b in values] for a in values], rtol=1e-9
    )


@given(
    st.text()
    | st.lists(
        st.sampled_from([*"ab01.,()[]+-*/<=>'\" ", "**", " if ", " else ", " in ", "not ", "min", "lambda:"])
    ).map("".join)
)
def test_any_text_is_an_expression_or_a_clear_refusal(text):
    with contextlib.suppress(BadValueError):
        assert isinstance(_value(bind(parse(text), _resolve), 2.0, math.nan), float | bool | str | tuple)


def test_what_a_users_method_leaves_out_is_unverified_and_not_passed_over(acme):
    result = configurator.solve(DUTY, overrides={"load.radial_force": 1}, catalogs=acme)
    assert {"gear.peak", "gear.thermal", "gear.radial"} <= set(result.package.unverified)


def test_a_method_that_rates_no_load_is_refused(acme):
    edit(acme / RULES, "id: gear.torque", "id: gear.other")
    assert "would pass any load" in refusal(load_library, acme)


def test_the_deepest_factors_allowed_can_be_evaluated_and_explained(acme):
    chain = "".join(f"  x{n}: {'-' * 18}x{n + 1} + x{n + 1}\n" for n in range(13))
    edit(acme / RULES, "  K:", f"{chain}  x13: not_offered\n  K:")
    edit(acme / RULES, "T_duty * K", "T_duty * x0")
    assert check_of(configurator.check(DUTY, "W63-20", catalogs=acme), "gear.torque").verdict == "fail"


def test_a_folder_of_rules_alone_adds_a_company_standard_for_all_makers(tmp_path):
    (tmp_path / "rules").mkdir()
    rule = "{id: company.oil, title: Oil, source: standard 7, demand: '50', capacity: gear.oil, unit: l}"
    written(tmp_path / "rules" / "company.yaml", f"method: company\npart: train\nrules: [{rule}]")
    # SHC26 holds 43 l and SHC32 70 l.
    assert configurator.solve(PUMP, catalogs=tmp_path).package.gear_unit.designation == "SHC32-56"


@pytest.mark.parametrize(
    ("terms", "verdict"),
    [
        ("capacity: 5000", "pass"),
        ("capacity: 1", "fail"),
        ("capacity: not_offered", "fail"),
        ("capacity: unknown", "unverified"),
        ("capacity: 5000, incomplete: n2 > 0", "unverified"),
        ("capacity: 5000, when: unknown > 1", "pass"),
        ("capacity: 1, when: unknown > 1", "unverified"),
        ("capacity: not_offered, when: unknown > 1", "unverified"),
        ("capacity: 5000, when: not_offered > 1", "fail"),
    ],
)
def test_the_solver_and_the_sheet_agree_on_a_users_limit_for_the_whole_package(tmp_path, terms, verdict):
    (tmp_path / "rules").mkdir()
    rule = f"{{id: company.mass, title: Crane, source: standard 8, demand: package.mass, unit: kg, {terms}}}"
    written(tmp_path / "rules" / "company.yaml", f"method: company\npart: train\nrules: [{rule}]")
    driver = {"driver.speed": 1480, "driver.power": 55, "driver.frame": "250M", "driver.peak_torque": "250 %"}
    for strict in (False, True):
        result = configurator.solve(
            SCENARIOS / "belt-conveyor.yaml", overrides=driver, catalogs=tmp_path, strict=strict
        )
        if verdict == "fail" or (strict and verdict == "unverified"):
            assert result.status == "infeasible"
            assert "company.mass" in [conflict.rule for conflict in result.conflict]
        else:
            assert check_of(result, "company.mass").verdict == verdict


def test_every_marked_id_is_that_of_a_rule(library):
    ids = {rule.id for rule in library.book.all_rules()}
    ids |= {f"{any_place}.{one.partition('.')[2]}" for one in ids for any_place in ("part", "coupling")}
    marks = yaml.safe_load((ROOT / "rules" / "marks.yaml").read_text(encoding="utf-8"))["marks"]
    assert {one for marked in marks.values() for one in marked} - ids == set()
