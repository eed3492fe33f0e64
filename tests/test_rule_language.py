"""Cases, messages, waits_for, figures and shorthands, in a user's own rule file."""

import textwrap

import pytest

from configurator.evaluation.assembly import result_of
from configurator.evaluation.judging import Evaluation
from configurator.library import load_library
from tests.support import check_of, refusal, written

HEAD = "method: company\npart: train\n"
COMPANY = """
    figures:
      hot: {title: A hot site, value: 40, unit: °C, source: standard 1}
    shorthands:
      is_hot: site.ambient > hot
    factors:
      K:
        title: Site factor
        source: standard 2
        cases:
          - {when: is_hot, formula: 3, source: standard 3}
          - {when: load.inertia > 1, formula: 2}
          - {formula: 1}
    rules:
      - {id: company.site, title: Site, source: ours, demand: K, capacity: 5}
      - {id: company.true, title: "Yes", source: ours, holds: true}
      - {id: company.false, title: "No", source: ours, holds: false}
      - {id: company.user, title: Ours, source: ours, waits_for: user}
      - {id: company.maker, title: J, source: ours, waits_for: maker, demand: load.inertia, capacity: 5, unit: kg·m²}
      - id: company.said
        title: Said
        source: ours
        holds: false
        otherwise:
          - {when: is_hot, text: "Over {hot} °C."}
          - cases: [{when: load.inertia > 1, text: Heavy.}, {text: Not known to be heavy.}]
          - Ask us.
    notes:
      - cases: [{when: is_hot, text: A hot site.}, {text: A mild site.}]
"""


def folder_with(folder, text):
    (folder / "rules").mkdir(exist_ok=True)
    written(folder / "rules" / "company.yaml", HEAD + textwrap.dedent(text).strip())
    return folder


@pytest.fixture(scope="module")
def judged(tmp_path_factory):
    library = load_library(folder_with(tmp_path_factory.mktemp("company"), COMPANY))

    def judge(ambient=30, inertia=None):
        scenario = {"load": {"power": 1, "speed": 1400, "service_factor": 1, "inertia": inertia}}
        duty = library.read(scenario | {"driver.speed": 1400, "site.ambient": ambient})
        return result_of(Evaluation(library, duty, dict.fromkeys(library.places, 0)), "fail")

    return judge


@pytest.mark.parametrize(
    ("ambient", "inertia", "value", "source"),
    [(45, 2, 3, "standard 3"), (30, 2, 2, "standard 2"), (30, 1, 1, "standard 2")],
)
def test_the_first_case_that_holds_gives_the_value_and_its_source(judged, ambient, inertia, value, source):
    result = judged(ambient, inertia)
    assert [(step.value, step.source) for step in result.calculation if step.symbol == "K"] == [(value, source)]
    assert [(factor.value, factor.source) for factor in result.factors if factor.name == "K"] == [(value, source)]


def test_a_case_that_may_hold_leaves_the_factor_unknown_unless_an_earlier_one_holds(judged):
    assert [check_of(judged(ambient), "company.site").verdict for ambient in (30, 45)] == ["unverified", "pass"]


def test_true_passes_and_false_fails(judged):
    assert [check_of(judged(), f"company.{name}").verdict for name in ("true", "false")] == ["pass", "fail"]


def test_waits_for_says_whose_the_unknown_is_and_hides_no_verdict(judged):
    assert [check_of(judged(), f"company.{whom}").waits_for for whom in ("user", "maker")] == ["user", "maker"]
    assert [check_of(judged(inertia=inertia), "company.maker").verdict for inertia in (5, 6)] == ["pass", "fail"]


def test_a_message_has_each_sentence_that_applies_and_the_first_case_that_holds(judged):
    hot, mild = judged(45, 2), judged()
    assert check_of(hot, "company.said").note == "Over 40 °C. Heavy. Ask us."
    assert check_of(mild, "company.said").note == "Not known to be heavy. Ask us."
    assert [[note for note in result.notes if note.startswith("A ")] for result in (hot, mild)] == [
        ["A hot site."],
        ["A mild site."],
    ]


DOUBLING = "".join(f"\n  x{n}: x{n + 1} + x{n + 1}" for n in range(15))
RULE = "id: a.b, title: A, source: ours"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("factors:\n K:\n  cases:\n  - {when: crane, formula: 1}\n  - {when: lifting, formula: 2}", 3, "has no when"),
        ("factors:\n K:\n  cases:\n  - {formula: 1}\n  - {formula: 2}", 3, "case 1 has no when"),
        ("factors:\n K:\n  cases: []", 3, "two or more"),
        ("factors:\n K:\n  formula: 1\n  cases: [{when: crane, formula: 1}, {formula: 2}]", 2, "a formula, or cases"),
        ("factors:\n K:\n  cases:\n  - {when: n1, formula: 1}\n  - {formula: 2}", 4, "where a condition is needed"),
        ("factors:\n K:\n  cases:\n  - {when: crane, formula: n1}\n  - {formula: P1}", 4, "case 1 of the factor K"),
        ("factors:\n K:\n  cases:\n  - {when: crane, formula: 1}\n  - {formula: n9}", 5, '"n9", which is not a name'),
        ("factors:\n K:\n  cases:\n" + "  - {when: crane, formula: 1}\n" * 30 + "  - {formula: 2}", 2, "nested deeper"),
        ("factors: {K: true + 1}", 1, "a condition where a number"),
        ("figures:\n hot: {value: 40, title: Hot}", 2, "source is missing"),
        ("figures:\n hot: {value: 40, title: Hot, source: ours, unit: furlong}", 2, "not known"),
        ("figures: {hot: {value: 4, title: H, source: S, unit: kW}}\nfactors: {K: n1 > hot}", 2, "a figure in kW"),
        ("shorthands:\n site.ambient: 40", 2, "without a dot"),
        ("factors: {K: 1}\nshorthands:\n K: 2", 3, "K is already in"),
        ("shorthands:\n unused: n9", 2, '"n9", which is not a name'),
        ("shorthands:\n a: b\n b: a", 2, "circular"),
        (f"shorthands:{DOUBLING}\n  x15: 1", 2, "when written out"),
        (f"rules:\n- {{{RULE}, waits_for: boss}}", 2, "'user' or 'maker'"),
        (f"guards:\n- {{{RULE}, holds: true, waits_for: user}}", 2, "a guard waits for the maker"),
        (f"rules:\n- {{{RULE}}}", 2, "or only waits_for"),
        ("notes:\n- cases:\n  - {when: crane, text: A.}\n  - {text: '{n9}'}", 4, '"n9", which is not a name'),
        ("notes:\n- when: crane", 2, "either a text or cases"),
    ],
)
def test_misuse_is_refused_with_file_and_line(tmp_path, text, line, cause):
    faults = refusal(load_library, folder_with(tmp_path, text)).split("\n")
    place = f"{tmp_path / 'rules' / 'company.yaml'}:{line + 2}: "
    assert any(fault.startswith(place) and cause in fault for fault in faults), faults


def test_files_of_one_method_cannot_both_have_a_table_or_a_factor(tmp_path):
    text = "tables: {T: {source: ours, rows: [[a, b], [1, 2]]}}\nfactors: {K: 1}"
    written(folder_with(tmp_path, text) / "rules" / "more.yaml", HEAD + text)
    faults = refusal(load_library, tmp_path)
    assert ("T is already in" in faults, "K is already in" in faults) == (True, True)
