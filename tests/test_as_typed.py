"""Values as people type them give the right figure, or a refusal that offers no wrong one."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import configurator
from configurator.errors import BadValueError
from configurator.quantities.numbers import NUMBER, readings
from configurator.scenario.draft import unknown_key
from configurator.scenario.kinds import Number, Reading
from configurator.scenario.model import KEYS
from tests.support import check_of, solved


def read(key, text, unit=""):
    return KEYS[key].kind.read(text, Reading(unit, currency="USD"))


@pytest.mark.parametrize(
    ("key", "text", "value"),
    [
        ("load.power", "3/4 hp", 0.559275),
        ("load.power", "7 1/2 kW", 7.5),
        ("load.power", "approx. 22 kilowatts", 22),
        ("load.torque", "500 foot pounds", 677.909),
        ("load.torque", "12 kilonewton metres", 12_000),
        ("load.speed", "40 revs a minute", 40),
        ("load.linear_speed", "6 Mtr/min", 0.1),
        ("load.lifted_mass", "10 short tons", 9071.847),
        ("load.drum_diameter", "Ø 250", 250),
        ("load.drum_diameter", '10" dia.', 254),
        ("load.speed_tolerance", "+/- 3 %", 3),
        ("load.efficiency", "0.85", 85),
        ("load.duty_cycle", "40 min/h", 66.6667),
        ("load.duty_cycle", "S3-25%", 25),
        ("load.hours_per_day", "2 shifts", 16),
        ("load.hours_per_day", "24/7", 24),
        ("load.hours_per_day", "2 shifts of 12 h", 24),
        ("load.power", "11 kW (15 hp)", 11),
        ("load.shaft_diameter", "Ø 90 m6", 90),
        ("load.starts_per_hour", "2 starts/min", 120),
        ("load.ratio", "25:01:00", 25),
        ("load.transmission.ratio", "27T/17T", 27 / 17),
        ("driver.poles", "4-pole", 4),
        ("driver.frame", "IEC 132M", 132),
        ("site.ambient", "max. 104 degrees Fahrenheit", 40),
        ("site.altitude", "1200 m above sea level", 1200),
    ],
)
def test_a_spelling_with_one_reading_is_read(key, text, value):
    assert read(key, text) == approx(value, rel=1e-5)


def test_bare_degrees_are_on_the_scale_of_their_column():
    assert (read("site.ambient", "104°", "°F"), read("site.ambient", "40°")) == (40, 40)


@pytest.mark.parametrize(
    ("key", "text", "cause"),
    [
        *(("load.power", text, "more than one") for text in ("75/90 kW", "3/4 kW", "15/20 hp", "2 x 45 kW", "5.5/7.5")),
        ("site.ambient", "-20 to 40 °C", "more than one"),
        ("load.lifted_mass", "10 Ton", "which ton"),
        ("load.speed", "max 60", "not a number"),
        ("load.power", "2025-01-02", "a date"),
        ("load.ratio", "31.5/28", "two ratios"),
        ("load.transmission.ratio", "17/27", "either way"),
        ("load.starts_per_hour", "20 /day", "not known"),
    ],
)
def test_a_spelling_with_two_readings_is_refused(key, text, cause):
    with pytest.raises(BadValueError, match=cause):
        read(key, text)


NUMERIC = [key for key in KEYS if isinstance(KEYS[key].kind, Number)]
UNITS = ["", "kW", "hp", "N", "kNm", "Ton", "t", "min/h", "shifts", "%", "rpm", "m/min", "°F", "in", "furlongs", "/day"]


@settings(max_examples=1500, derandomize=True, deadline=None)
@given(
    st.sampled_from(NUMERIC),
    st.sampled_from(["0.4", "2", "40", "1,191", "1,500", "12,250", "605", "75/90", "1:25", "1.2.3", "ten"]),
    st.sampled_from(UNITS),
)
def test_whatever_value_a_message_offers_is_the_quantity_typed(key, number, unit):
    try:
        read(key, f"{number} {unit}".strip())
    except BadValueError as error:
        advice = str(error).partition(". ")[2]
    else:
        return
    # A key without a unit may be followed by a word for what it counts, as teeth are by T.
    for offered, offered_unit in re.findall(rf'({NUMBER}) ?([^"|]*)', advice.removesuffix(".").replace(" or ", "|")):
        assert float(offered) in readings(number) and offered_unit == (unit if KEYS[key].kind.unit else ""), advice


@pytest.mark.parametrize(
    "key",
    ["load.axial_force", "load.mass", "driver.torque", "driver.efficiency", "require.min_length", "driver.series"],
)
def test_a_key_is_not_led_to_another_quantity(key):
    assert key in KEYS or "Did you mean" not in unknown_key(key)


@pytest.mark.parametrize(
    ("key", "meant"), [("load.troque", "torque"), ("site.ambiant", "ambient"), ("load.ambient", "site.ambient")]
)
def test_a_slip_of_the_pen_is_pointed_out(key, meant):
    assert unknown_key(key).endswith(f'Did you mean "{meant}"?')


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("Conveyor, Belt", "belt conveyor"),
        ("Inclined coal belt conv. no. 2", "belt conveyor"),
        ("Pump (centrifugal)", "centrifugal pump"),
        ("Primary Jaw Crusher", "stone crusher"),
        ("SAG Mill", "ball mill with spur ring gear"),
        ("Main log conveyor", "main log conveyor"),
        ("ID Fan", "induced draft fan"),
    ],
)
def test_a_machine_is_known_by_its_plant_name(library, typed, name):
    assert library.read({"load": {"application": typed, "power": 5, "speed": 50}}).text("load.application") == name


@pytest.mark.parametrize("typed", ["jet mill", "bell mill", "reversing belt conveyor", "sump pump"])
def test_an_unknown_machine_is_not_led_to_another(typed):
    with pytest.raises(configurator.InputError) as caught:
        configurator.solve({"load": {"application": typed, "power": 5, "speed": 50}})
    assert "Did you mean" not in str(caught.value) and f"applications {typed.split()[-1]}" in str(caught.value)


def test_a_peak_in_per_cent_is_of_the_drivers_rating_or_the_picked_motors():
    duty = {"load": {"application": "belt conveyor", "power": 20, "speed": 60}, "require.series": "hyosung"}
    own = solved(duty, driver__power=22, driver__speed=1470, driver__peak_torque="250 %")
    picked = solved(duty, driver__peak_torque="1.5 x FLT")
    assert check_of(own, "gear.peak").demand == approx(55)
    assert check_of(picked, "gear.peak").demand == approx(1.5 * picked.package.motor.power_kw)
    assert configurator.Scenario(driver={"peak_torque": "250%"}).driver.peak_torque == "250 %"
