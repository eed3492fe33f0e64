"""Packages as the trade buys them: gearmotors, brakes on motors, backstops, fluid couplings and planetary units."""

import pytest
from pytest import approx

import configurator
from configurator.library import load_library
from tests.support import DATA, check_of, factor_of, solved, written
from tests.test_machine_needs import first_screen

SMALL = {"load": {"application": "belt conveyor", "power": 1.5, "speed": 50}}
HOIST = {"application": "crane hoist", "crane_class": "M4", "lifted_mass": "1 t", "linear_speed": "8 m/min"}
HOIST |= {"drum_diameter": 160, "falls": 2, "efficiency": 95, "starts_per_hour": 60}
ELEVATOR = {"load": {"application": "bucket elevator", "capacity": 100, "lift": 30, "speed": 48}}
BY_FLUID = {"load": {"application": "belt conveyor", "power": 36, "speed": 60}, "driver.start": "fluid_coupling"}


def rated(unit, speed, **changes):
    """A unit behind a driver of 1400 rpm, at which Motovario's tables are printed."""
    duty = {"load.load_class": "uniform", "load.torque": 400, "load.speed": speed, "driver.speed": 1400}
    return configurator.check(duty | {key.replace("__", "."): value for key, value in changes.items()}, unit)


def test_a_small_drive_is_a_gearmotor_whose_motor_is_ordered_with_its_flange():
    package = solved(SMALL).package
    assert (package.gear_unit.input, package.input_coupling) == ("IEC100", None)
    assert package.motor.designation.endswith(" B5") and "with a B5 flange of 250 mm" in package.motor.details
    assert solved(SMALL, require__input="shaft").package.motor.designation == package.motor.designation[:-3]


def test_only_the_aluminium_units_take_a_b14_motor():
    package = solved(SMALL, load__power=0.6, require__series=["H", "HA"], require__motor_flange="B14").package
    assert (package.gear_unit.series, package.motor.designation[-4:]) == ("HA", " B14")
    assert any("120x19 B3" in text for text in package.gear_unit.details)


def test_a_gearmotor_is_checked_under_the_designations_that_it_is_printed_with():
    duty = {"load": {**SMALL["load"], "power": 0.6}}
    package = solved(duty, require__series="HA", require__motor_flange="B14").package
    rating = configurator.check(duty, package.gear_unit.designation, motor=package.motor.designation)
    assert (rating.package.motor.designation, rating.package.cost) == (package.motor.designation, package.cost)


@pytest.mark.parametrize(
    ("unit", "load_class", "hours", "starts", "factor"),
    [
        ("H062-23.27", "uniform", 8, 5, 1.0),
        ("H062-23.27", "moderate", 9, 25, 1.46),  # the next longer day, and the next more starts
        ("B083-45.44", "heavy", 24, 100, 2.2),
        ("SN163-61.27", "uniform", 16, 40, 1.25),
        ("SW063-30", "moderate", 24, 30, 1.82),
        ("HPL010/2-11.8", "moderate", 16, 6, 1.6 * 1.15),
    ],
)
def test_motovario_is_rated_by_its_own_service_factors(unit, load_class, hours, starts, factor):
    rating = rated(unit, 50, load__load_class=load_class, load__hours_per_day=hours, load__starts_per_hour=starts)
    assert factor_of(rating, "fs") == approx(factor)
    assert rating.remarks_of_kind("borrowed_factor") == []


def test_heat_overhung_load_and_thrust_are_motovarios():
    site = {"site__ambient": 40, "site__altitude": 1200, "site__location": "confined"}
    rating = rated("H082-26.6", 52.6, load__radial_force=5, load__radial_offset=30, load__axial_force=1, **site)
    assert check_of(rating, "gear.thermal").capacity == approx(24 * 0.83 * 0.9 * 0.75)
    listed_kn = factor_of(rating, "F_listed")
    assert check_of(rating, "gear.radial").capacity == approx(listed_kn * 238 / (188 + 50 + 30))
    assert (check_of(rating, "gear.axial").capacity, check_of(rating, "gear.axial").verdict) == (
        approx(listed_kn / 5),
        "pass",
    )
    assert check_of(rated("HA62-16.91", 82.8, load__axial_force=0.1), "gear.axial").verdict == "fail"


@pytest.mark.parametrize(
    ("position", "oil", "verdict"),
    [
        ("M1", "4.5 l in position B3", "pass"),
        ("M4", "7.6 l in position V5", "pass"),
        ("V6", "7.5 l in position V6", "unverified"),
    ],
)
def test_the_oil_and_the_order_code_follow_the_position(position, oil, verdict):
    rating = rated("H082-26.6 IEC132", 52.6, driver__frame=132, require__position=position)
    details = rating.package.gear_unit.details
    assert f"oil {oil}" in details and f"order code H 082 26.6 300x38 {oil[-2:]}" in details
    assert check_of(rating, "gear.position").verdict == verdict


def test_a_gearmotors_peak_limit_is_held_against_the_machine_and_not_the_stalled_motor():
    duty = {"load": {"application": "chain conveyor", "torque": 500, "speed": 62, "peak_torque": 900}}
    flanged, loose = (configurator.check(duty, f"H062-23.27{end}", motor="1LE1503-1BB2") for end in (" IEC112", ""))
    assert (check_of(flanged, "gear.peak").demand, check_of(flanged, "gear.peak").verdict) == (approx(900), "pass")
    assert check_of(loose, "gear.peak").verdict == "fail"
    assert check_of(flanged, "gear.jam").verdict == "unverified"
    assert first_screen(flanged).count("Fit overload protection such as a torque limiter") == 1


def test_a_heavy_load_takes_its_share_of_the_starting_torque():
    duty = {"load": {"service_factor": 1, "torque": 300, "speed": 62, "inertia": 20}}
    rating = configurator.check(duty, "H062-23.27 IEC112", motor="1LE1503-1BB2")
    load_kgm2, rotor_kgm2, starting_nm = 20 / 23.27**2, 0.017, 2.4 * 9550 * 4 / 1460 * 23.27 * 0.96
    share = load_kgm2 / (load_kgm2 + rotor_kgm2)
    assert check_of(rating, "gear.peak").demand == approx(300 + (starting_nm - 300) * share)


def test_varmecs_own_pairing_is_accepted():
    duty = {"load": {"service_factor": 1.25, "power": 3.4, "speed": 127, "hours_per_day": 8}, "site.ambient": 20}
    package = solved(duty, require__series="varmec").package
    assert (package.motor.power_kw, package.gear_unit.size) == (4, 352)


def test_a_small_hoist_has_its_brake_on_the_motor():
    result = solved({"load": HOIST})
    package, ratio = result.package, result.package.gear_unit.ratio
    needed_nm = 1.5 * 1000 * 9.80665 * 0.08 / 2 / 0.95 / ratio
    assert (package.input_coupling, package.brake.maker, package.brake.mass_kg) == (None, package.motor.maker, 7)
    assert (check_of(result, "brake.holding").demand, factor_of(result, "TA")) == approx((needed_nm, needed_nm))
    assert check_of(result, "brake.frame").waits_for == "maker"
    # The load drives on with two thirds of the brake's torque, which so takes three times the energy.
    assert check_of(result, "brake.work").demand == approx(3 * factor_of(result, "W_moving"))
    assert "nothing that slips or shears" in first_screen(result)


@pytest.mark.parametrize("changes", [{"load__crane_class": "M7"}, {"load__lifted_mass": "32 t"}])
def test_a_harsh_or_large_hoist_keeps_its_thruster_brake(changes):
    package = solved({"load": HOIST}, **changes).package
    assert package.brake.family in ("galvi", "sibre-brakes") and package.input_coupling.family == "sibre"


def test_a_thruster_is_in_its_brakes_mass():
    brake = configurator.check({"load": HOIST}, "RCV453-45.7", parts={"brake": "TE 200/23/5"}).package.brake
    assert brake.mass_kg == 19 + 10


@pytest.mark.parametrize(
    ("changes", "family", "verdict"),
    [
        ({}, "motovario-backstops", "unverified"),
        ({"require__input": "shaft"}, "suma", "pass"),
        ({"load__capacity": 900}, "quoted-backstops", "unverified"),
    ],
)
def test_a_backstop_is_built_in_or_catalogued_or_to_be_quoted(changes, family, verdict):
    result = solved(ELEVATOR, **changes)
    assert (result.package.backstop.family, check_of(result, "backstop.torque").verdict) == (family, verdict)
    assert result.package.backstop.cost > 0


def test_a_fluid_coupling_slips_in_the_speed_the_power_and_the_energy():
    result = solved(BY_FLUID)
    package, input_kw = result.package, result.shafts[0].power_kw
    assert package.input_coupling.designation == "Renold Hydrastart HS10"
    assert package.input_speed_rpm == approx(0.96 * package.motor.speed_rpm)
    assert check_of(result, "motor.power").demand == approx(input_kw * package.output_speed_rpm / 60 / 0.96)
    assert package.energy_kwh_per_year == approx(input_kw / 0.96 / 0.942 * 24 * 330)
    # Between 1200 and 1500 rpm the cube from 110 kW lies below the straight line from 65 kW.
    assert check_of(result, "input_coupling.torque").capacity == approx(110 * (package.motor.speed_rpm / 1500) ** 3)


@pytest.mark.parametrize("changes", [{"load__power": 700}, {"load__starts_per_hour": 6}])
def test_beyond_hydrastarts_range_the_fluid_coupling_is_to_be_quoted(changes):
    assert solved(BY_FLUID, **changes).package.input_coupling.designation.endswith("to be quoted")


def test_a_fluid_coupling_that_is_not_in_the_package_is_said_to_be_missing():
    assert "The fluid coupling is not in the package" in first_screen(solved(BY_FLUID, require__brake=True))


def test_a_long_belt_that_starts_direct_in_seconds_gets_a_caution():
    belt = {"application": "belt conveyor", "capacity": 400, "length": 200, "linear_speed": 2, "drum_diameter": 500}
    said = [
        "this long belt runs up in about" in first_screen(solved({"load": belt}, driver__start=way))
        for way in ("direct", "inverter")
    ]
    assert said == [True, False]


def test_a_slow_heavy_drive_gets_a_planetary_unit_within_its_torque_and_its_power():
    result = solved({"load": {"application": "apron feeder", "power": 2.2, "speed": 1}})
    assert (result.package.gear_unit.size, result.package.gear_unit.ratio) == ("380/4", 1500)
    capacities = [check_of(result, f"gear.{name}").capacity for name in ("torque", "power", "peak")]
    assert capacities == approx([44_300 * 1400 / result.package.input_speed_rpm, 4.91, 58_300])


@pytest.mark.parametrize(
    ("shaft", "verdict"), [(40, "pass"), (45, "pass"), ("1 7/16 in", "unverified"), (33, "fail"), (46, "fail")]
)
def test_a_hollow_shaft_has_its_printed_bores_and_specials_a_little_under(shaft, verdict):
    assert (
        check_of(rated("B083-45.44 + hollow keyed", 30.8, load__shaft_diameter=shaft), "gear.bore").verdict == verdict
    )


@pytest.mark.parametrize(("duty", "place"), [(ELEVATOR, "backstop"), (BY_FLUID, "input_coupling")])
def test_a_price_list_that_names_none_of_these_parts_still_gives_its_package(duty, place, tmp_path):
    loose = {"driver.speed": 1480, "driver.power": 45, "require.couplings": "input", "load.speed_tolerance": 10}
    prices = written(tmp_path / "p.csv", "item,price,currency\nSHB26,9000,EUR\nSHC26,9000,EUR\nGEAREX FA-20,300,EUR")
    result = configurator.solve(duty, overrides=loose, prices=prices)
    assert (result.package.gear_unit.size, getattr(result.package, place).price_source) == (26, "not priced")
    assert "The total leaves out the parts that have no price." in result.notes


def test_a_price_list_with_a_thruster_brake_still_gives_that(tmp_path):
    parts = solved({"load": HOIST}, load__crane_class="M7").package.parts.values()
    rows = "".join(f"{part.designation},500,EUR\n" for part in parts)
    prices = written(tmp_path / "p.csv", f"item,price,currency\n{rows}")
    assert configurator.solve({"load": HOIST}, prices=prices).package.brake.family in ("galvi", "sibre-brakes")


def test_a_family_of_your_own_may_have_a_name_that_was_shipped_later(tmp_path):
    configurator.catalog_import(DATA / "backstops.csv", tmp_path / "own")
    manifest = tmp_path / "own" / "family.yaml"
    written(manifest, manifest.read_text(encoding="utf-8").replace("family: own", "family: suma"))
    assert [family.name for family in load_library(tmp_path).families].count("suma") == 2


def test_a_force_beyond_the_shaft_end_is_held_to_a_bending_stress():
    duty = {"load": {"application": "belt conveyor", "power": 3, "speed": 70, "radial_force": 3, "radial_offset": 500}}
    bending = check_of(configurator.check(duty, "H062-20.28"), "gear.bending")
    # 3 kN at 500 + 40 mm, against 80 N/mm² in a shaft of 40 mm.
    assert (bending.demand, bending.capacity) == approx((1620, 80 * 3.1416 * 40**3 / 32 / 1000), rel=1e-3)
    assert (bending.verdict, check_of(solved(duty), "gear.bending").verdict) == ("fail", "unverified")
    assert "gear.bending" not in [check.rule for check in solved(duty, load__radial_offset=20).checks]


def test_a_gear_units_losses_add_to_a_braking_torque():
    duty = {"load": {"load_class": "uniform", "power": 0.75, "speed": 28}, "driver.brake_torque": 22}
    assert check_of(configurator.check(duty, "SW105-50"), "gear.peak").demand == approx(22 * 50 / 0.75)


def test_a_flange_unit_is_not_ordered_on_its_feet():
    flanged = solved(SMALL, require__position="V1", require__mounting="flange", require__series="H").package
    code = next(text for text in flanged.gear_unit.details if text.startswith("order code"))
    assert "[flange]" in code and code.endswith(" V1") and "with an output flange" in flanged.gear_unit.details


def test_a_brake_that_takes_the_backstops_place_says_so():
    assert "in place of a backstop" in first_screen(solved(ELEVATOR, require__brake=True))


def test_behind_a_belt_the_backstop_is_rated_for_the_machines_own_shaft():
    belt = {"element": "v_belt", "diameter": 400, "ratio": 2}
    result = solved(ELEVATOR, load__transmission=belt)
    at_the_output = 9550 * result.package.motor.power_kw / result.package.output_speed_rpm
    assert "shaft of the machine" in " ".join(result.package.backstop.details)
    assert check_of(result, "backstop.torque").demand == approx(
        2 * at_the_output * factor_of(result, "runback.factor"), rel=1e-3
    )


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"require.brake_factor": 1.1}, "brake.factor"),
        ({"driver.start": "fluid_coupling"}, "motor.holds_while_starting"),
    ],
)
def test_a_hoist_that_could_let_its_load_sink_has_no_package(changes, rule):
    assert [conflict.rule for conflict in configurator.solve({"load": HOIST} | changes).conflict] == [rule]


def test_a_travel_drive_on_an_inverter_is_a_small_brake_gearmotor():
    travel = {"application": "crane travel", "moving_mass": "12 t", "linear_speed": "40 m/min", "drum_diameter": 250}
    result = solved({"load": travel | {"crane_class": "M5"}}, driver__count=2, driver__start="inverter")
    assert result.package.motor.power_kw <= 1.5 and result.package.input_coupling is None
    assert check_of(result, "gear.ramp").verdict == "unverified"


def test_a_departure_quotes_no_figure_of_a_unit_that_is_not_offered():
    duty = {"load": {"application": "belt conveyor", "power": "3 hp", "speed": 50, "shaft_diameter": '1 7/16"'}}
    result = solved(duty, site__frequency=60, require__output="hollow_keyed")
    assert result.departures and not any("takes" in departure.reason for departure in result.departures)
    assert any(
        "36.513 mm (1.4375 inch)" in text or "36.512 mm (1.4375 inch)" in text
        for text in result.package.gear_unit.details
    )
