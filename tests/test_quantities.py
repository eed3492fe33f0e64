import contextlib
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator.errors import BadValueError
from configurator.quantities.quantity import read_quantity
from configurator.scenario.kinds import Reading
from configurator.scenario.model import KEYS


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("75 kW", "kW", 75),
        ("75KW", "kW", 75),
        ("100 hp", "kW", 74.56999),
        ("1.2 MW", "kW", 1200),
        ("5,5 kW", "kW", 5.5),
        ("780 kgm", "N·m", 7649.187),
        ("780 Kg-m", "N·m", 7649.187),
        ("2,000 lb-in", "N·m", 225.9697),
        ("645 N.m", "N·m", 645),
        ("24 kNm", "N·m", 24_000),
        ("1 450 r/min", "rpm", 1450),
        ("1450 1/min", "rpm", 1450),
        ("1450 min⁻¹", "rpm", 1450),
        ('3.500"', "mm", 88.9),
        ('1 7/8"', "mm", 47.625),
        ("1⅞ in", "mm", 47.625),
        ("104 °F", "°C", 40),
        ("−20 ℃", "°C", -20),
        ("500 kg", "N", 4903.325),
        ("8 m/min", "m/s", 8 / 60),
        ("1.234,5", "", 1234.5),
        ("1,234.5", "", 1234.5),
        ("1'250", "", 1250),
        ("1,250,000", "", 1_250_000),
        ("0,125", "", 0.125),
        ("1e3", "", 1000),
        ("05", "", 5),
        ("７５", "", 75),
    ],
)
def test_a_quantity_is_read_as_typed(text, unit, value):
    assert read_quantity(text, unit) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("605 N", "a force"),
        ("1,191", "two ways"),
        ("nan", "not a number"),
        (".inf", "not a number"),
        ("1e999", "too large"),
        ("10³", "unit is not known"),
        ("5-7 Nm", "more than one figure"),
        ("1,23,4", "not a number"),
        ("1_000", "unit is not known"),
        ("0x10", "more than one figure"),
        ("9" * 200, "longer than the limit"),
    ],
)
def test_a_doubtful_quantity_is_refused_with_its_cause(text, cause):
    with pytest.raises(BadValueError, match=cause):
        read_quantity(text, "N·m")


def test_a_doubtful_mark_is_settled_by_the_file_or_by_the_keys_range():
    assert read_quantity("1,191", mark="comma") == 1.191
    assert read_quantity("1.450", mark="comma") == 1450
    assert KEYS["driver.speed"].kind.read("1,450 rpm", Reading()) == 1450
    with pytest.raises(BadValueError, match="two ways"):
        read_quantity("1.450", mark="unknown")


@given(
    st.text() | st.text("0123456789.,-+e:/ '\"°%kWNmrp$€½²"),
    st.sampled_from(sorted(KEYS)),
    st.sampled_from([None, "comma", "unknown"]),
)
def test_any_text_gives_a_finite_value_or_a_clear_refusal(text, key, mark):
    with contextlib.suppress(BadValueError):
        value = KEYS[key].kind.read(text, Reading(mark=mark))
        assert not isinstance(value, float) or math.isfinite(value)


@given(st.integers(1, 10**9), st.integers(1, 99))
def test_every_usual_spelling_of_a_number_reads_the_same(whole, cents):
    english = f"{whole:,}.{cents:02d}"
    spellings = (
        english,
        english.replace(",", ""),
        english.translate(str.maketrans(",.", ".,")),
        english.replace(",", " "),
    )
    assert {read_quantity(text) for text in spellings} == {float(f"{whole}.{cents:02d}")}
