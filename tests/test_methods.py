"""Readings of the makers' methods and tables, each against the printed page."""

import pytest
from pytest import approx

import configurator
from tests.support import HB_EXAMPLE, HK_EXAMPLE, HOT, PUMP, check_of, factor_of, solved


def rated(scenario, unit, **overrides):
    return configurator.check(scenario, unit, overrides={key.replace("__", "."): v for key, v in overrides.items()})


def test_a_fan_saves_a_size_and_its_mass_is_said_to_be_estimated():
    result = solved(HOT)
    assert (result.package.gear_unit.size, result.package.gear_unit.cooling) == (26, "fan")
    assert check_of(result, "gear.thermal").capacity == approx(190)
    assert any("cooling mass is estimated" in note for note in result.notes)
    assert solved(HOT, require__cooling="none").package.gear_unit.size == 32


@pytest.mark.parametrize(("hours", "cycle", "checked"), [(3, 100, False), (24, 50, False), (3.5, 51, True)])
def test_hyosung_waives_the_thermal_rating_for_short_runs(hours, cycle, checked):
    result = solved(HOT, load__hours_per_day=hours, load__duty_cycle=cycle)
    assert any(check.rule == "gear.thermal" for check in result.checks) == checked


def test_below_900_rpm_torque_is_constant_and_the_thermal_rating_falls():
    result = rated(PUMP, "SHC26-56", driver__speed=720, load__speed=12.86, load__power=20)
    assert check_of(result, "gear.power").capacity == approx(43 * 720 / 900)
    assert check_of(result, "gear.thermal").capacity == approx(81 * 720 / 900)


@pytest.mark.parametrize(("speed", "verdict"), [(1200, "pass"), (1201, "fail")])
def test_a_dash_at_1800_rpm_bars_the_unit_above_1200(speed, verdict):
    result = rated(PUMP, "SHB45-7.1", driver__speed=speed, load__speed=169)
    assert check_of(result, "gear.power").verdict == verdict


def test_a_misprint_that_over_rates_is_not_used_and_the_result_says_so():
    result = rated(PUMP, "SHD45-140", driver__speed=1800, load__speed=12.86)
    assert check_of(result, "gear.power").capacity == 152  # printed 227; the row's 76 kW at 900 rpm gives 152
    assert [(used.printed, used.status) for used in result.data if used.figure.startswith("power")] == [
        ("227", "corrected")
    ]


@pytest.mark.parametrize(("starts", "limit"), [(4, 2.75), (5, 2)])
def test_hyosung_allows_a_higher_peak_below_five_starts(starts, limit):
    assert factor_of(rated(PUMP, "SHC26-56", load__starts_per_hour=starts), "peak_limit") == limit


def test_overhung_load_follows_hyosungs_formula_and_the_next_higher_speed():
    result = rated(PUMP, "SHC26-56", load__transmission={"element": "V belt", "diameter": 900, "efficiency": 100})
    radial = check_of(result, "gear.radial")
    assert radial.demand == approx(1.5 * 1_948_000 * 75 / (900 * 30) * 9.80665 / 1000, rel=1e-3)
    assert radial.capacity == approx(6101 * 9.80665 / 1000)
    assert result.package.output_coupling is None


def test_a_size_without_an_overhung_row_is_not_offered_for_one():
    result = rated(PUMP, "SHA12-5.6", driver__speed=1000, load__speed=178, load__power=10, load__radial_force=1)
    assert check_of(result, "gear.radial").verdict == "fail"


@pytest.mark.parametrize("load", [{"application": "hoist"}, {"application": "rubber mixer"}, {"crane_class": "Q1-U1"}])
def test_hyosung_stands_aside_for_cranes_and_rubber_until_a_factor_is_given(load):
    scenario = {**PUMP, "load.application": None, "load.load_class": "heavy"}
    changes = {f"load__{key}": value for key, value in load.items()}
    result = solved(scenario, **changes)
    assert (result.status, [one.family for one in result.stood_aside]) == ("infeasible", ["hyosung"])
    assert solved(scenario, **changes, load__service_factor=1.5).status == "optimal"


def test_a_load_class_does_not_pass_a_lifted_mass_off_as_an_ordinary_load(library):
    load = {"load_class": "uniform", "lifted_mass": "5 t", "linear_speed": 0.5, "drum_diameter": 400}
    assert {one.family for one in solved({"load": load}).stood_aside} == {
        f.name for f in library.parts_at("gear").families
    }


def test_paper_mill_factors_apply_to_the_nameplate():
    result = rated(PUMP, "SHC32-56", load__application="paper calender", driver__power=110)
    assert check_of(result, "gear.power").demand == approx(110 * 1.25)


def test_a_picked_motor_is_sized_for_the_speed_delivered():
    result = solved({"load": {"application": "belt conveyor", "power": 40, "speed": 57}, "require.layout": "parallel"})
    share = result.package.output_speed_rpm / 57
    assert check_of(result, "motor.power").demand == approx(factor_of(result, "P1") * share)


def test_a_centrifugal_pump_that_runs_fast_draws_the_cube():
    assert check_of(solved(PUMP, driver__power=90), "motor.power").demand == approx(75 / 0.975 * (31.25 / 30) ** 3)


def test_without_a_load_the_drivers_power_is_the_input_power():
    result = solved(PUMP, load__power=None, driver__power=75)
    assert check_of(result, "gear.power").demand == 75
    assert result.duty.power_kw == approx(75 * 0.975)


def test_rating_on_the_driver_applies_the_factor_to_its_power():
    result = solved(PUMP, driver__power=90, require__rate_on="driver", require__min_service_factor=1.5)
    assert check_of(result, "require.min_service_factor").demand == approx(135)
    assert result.service_factor.on_driver >= 1.5


def test_a_brake_without_a_peak_torque_is_checked_but_stays_unverified():
    peak = check_of(solved(PUMP, driver__brake_torque=300), "gear.peak")
    assert (peak.demand, peak.verdict) == (approx(300 * 1750 / 9550), "unverified")


def test_hk307_carries_21_7_kn_m_and_not_the_30_printed_under_it():
    load = {"crane_class": "Q2-U5", "reliability_factor": 1, "torque": "24 kNm", "speed": 72.5, "speed_tolerance": 8}
    result = solved({"load": load, "driver.speed": 1450, "require.series": "HK3", "objective": "mass"})
    assert (result.package.gear_unit.size, result.package.gear_unit.exact_ratio) == (8, 19.03)
    assert check_of(result, "gear.torque").capacity == 30_000


def test_hk_radial_force_goes_by_arrangement_and_the_corrected_offset_row():
    result = rated(HK_EXAMPLE, "HK405HSC-C71", require__arrangement=None, load__radial_force=5, load__radial_offset=140)
    assert check_of(result, "gear.radial").capacity == approx(29 * 0.56)
    assert any(used.printed == "0.62" for used in result.data)


def test_hk_slewing_gear_is_taken_as_reversing():
    assert factor_of(solved(HK_EXAMPLE, load__application="crane slewing gear"), "f3") == 1.25


@pytest.mark.parametrize(
    ("ambient", "oil"), [(40, "VG320 (code UV32)"), (45, "VG460 (code UV46)"), (-15, "VG320 (code UV32), synthetic")]
)
def test_hk_names_oil_and_keys(ambient, oil):
    details = solved(HK_EXAMPLE, site__ambient=ambient).package.gear_unit.details
    assert {oil, "oil 65 l", "output shaft 160 mm, key 40 × 22"} <= set(details)


@pytest.mark.parametrize(
    ("output", "code", "diameter"),
    [
        ("hollow_keyed", "H", 150),
        ("shrink_disk", "D", 150),
        ("hollow_splined", "K", 140),
        ("solid_splined", "E", 175),
        ("drum_gear", "C", 448),
    ],
)
def test_hk_has_every_output_type(output, code, diameter):
    result = solved(HK_EXAMPLE, require__output=output, load__shaft_diameter=diameter)
    assert (result.package.gear_unit.designation, result.package.output_coupling) == (f"HK410H{code}G-C71", None)


def test_hb_vertical_mounting_takes_f8_and_its_own_type_code():
    result = solved(HB_EXAMPLE, require__mounting="vertical", require__lubrication="forced", require__couplings="none")
    assert (factor_of(result, "f8"), result.package.gear_unit.designation) == (1.15, "B3SV9-56-C")


def test_asking_for_hb_tells_how_to_add_the_rest():
    assert any("catalog import" in note for note in solved(HB_EXAMPLE, load__power=200, driver=None).notes)


def test_hg_radial_load_uses_a_over_b_plus_x():
    load = {"service_factor": 1, "torque": 100, "speed": 95, "radial_offset": 10}
    result = rated(
        {"load": load, "driver.speed": 1400},
        "HG25-14.81",
        load__transmission={"element": "chain", "diameter": 100, "teeth": 15},
    )
    radial = check_of(result, "gear.radial")
    assert (radial.demand, radial.capacity) == approx((100 * 2 * 1.25 / 100, 3.68 * 116.5 / (91.5 + 25 + 10)))


def test_hg_never_goes_below_its_printed_factor_and_says_that_it_borrows():
    result = solved(
        {"load": {"load_class": "uniform", "power": 1, "speed": 95, "hours_per_day": 2}, "require.series": "hg"}
    )
    assert factor_of(result, "fs") == 1.05
    assert any("diagram is not at hand" in text for text in result.assumptions)
    assert result.package.input_coupling is None  # the motor sits on the adapter


def test_every_row_of_every_application_table_can_be_named(library):
    rows = library.book.applications.rows.values()
    for column, table in (
        ("hyosung", "hyosung.applications"),
        ("hb", "hb.applications"),
        ("gearex", "gearex.machines"),
    ):
        printed = {row.cells[0] for row in library.book.tables[table].rows}
        assert printed - {row.get(column) for row in rows} <= {"Conveyors: belt, over 150 kW"}
    assert factor_of(rated(HB_EXAMPLE, "B3SH9-56-C", load__power=151), "f1") == 1.4


def test_every_default_that_was_read_is_listed():
    assumptions = solved(PUMP).assumptions
    assert {"load.speed_tolerance = 5 %", "load.starts_per_hour = 1 /h", "site.altitude = 0 m"} <= set(assumptions)
    assert not any(text.startswith("site.ambient") for text in assumptions)


def test_a_stated_figure_that_the_method_has_no_place_for_is_said_to_be_unused():
    result = solved(PUMP, load__coupling_factor=1.5, require__couplings="none", require__motor_series="IEC")
    assert result.not_checked[-1] == "No check of this package depends on load.coupling_factor or require.motor_series."
