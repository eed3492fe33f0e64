"""compare, sweep and check."""

import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import configurator
from configurator.designations import identify
from configurator.errors import BadValueError
from tests.support import HB_EXAMPLE, HK_EXAMPLE, HOT, PUMP, SCENARIOS, check_of, refusal, solved

MIXER = SCENARIOS / "quoted-mixer.yaml"


def test_compare_prices_each_kilogram_saved():
    path = SCENARIOS / "agitator.yaml"
    study = configurator.compare(path)
    best = [configurator.solve(path, objective=objective).package for objective in ("cost", "mass", "lifetime_cost")]
    assert [study.cheapest, study.lightest, study.lowest_lifetime_cost] == best
    assert study.cost_per_kg_saved == pytest.approx(
        (best[1].cost - best[0].cost) / (best[0].mass_kg - best[1].mass_kg), abs=0.005
    )
    assert study.differences == [place for place in best[0].parts if best[0].parts[place] != best[1].parts[place]] != []


def test_compare_gives_each_makers_best_or_the_rule_that_shuts_it_out():
    study = configurator.compare(HB_EXAMPLE, overrides={"require.series": None, "require.layout": None})
    makers = {offer.family: offer for offer in study.makers}
    assert makers["hb"].package.gear_unit.designation == "B3SH9-56-C"
    assert makers["hyosung"].package.gear_unit.maker == "Hyosung"
    assert [[conflict.rule for conflict in makers[name].conflict] for name in ("hk", "hg")] == [
        ["gear.scope"],
        ["gear.speed"],  # its highest ratio is 54, and 57.7 is asked for
    ]


def test_lifetime_cost_is_purchase_plus_discounted_energy():
    package = solved(
        PUMP, economics={"years": 2, "days_per_year": 300, "energy_price": 0.1, "discount_rate": 10}
    ).package
    # The pump turns at 1750 / 56 = 31.25 rpm for the 30 asked for.
    assert package.lifetime_cost - package.cost == pytest.approx(
        75 * (31.25 / 30) ** 3 / 0.975 * 10 * 300 * 0.1 * (1 / 1.1 + 1 / 1.21), abs=0.01
    )


def test_sweep_shows_the_ranges_and_the_rule_behind_each_change():
    # 173.5 kW against 190 kW (SHB26, fan), 201 (SHB32) and 272 (SHB32, fan), times f4 = 1, 0.88, 0.75, 0.63.
    study = configurator.sweep(HOT, {"site.ambient": "10:60:10"})
    spans = [
        (
            r.first["site.ambient"],
            r.last["site.ambient"],
            r.package and (r.package.gear_unit.size, r.package.gear_unit.cooling),
        )
        for r in study.ranges
    ]
    assert spans == [
        ("10", "20", (26, "fan")),
        ("30", "30", (32, "none")),
        ("40", "40", (32, "fan")),
        ("50", "50", (38, "fan")),
        ("60", "60", None),
    ]
    assert all("gear.thermal" in span.forced_by for span in study.ranges[1:])


def test_each_point_of_a_two_key_sweep_equals_solve():
    study = configurator.sweep(HOT, {"load.power": "200:100:50 hp", "require.cooling": ["none", "fan"]})
    assert [point.values["load.power"] for point in study.points] == ["200 hp", "150 hp", "100 hp"] * 2
    assert all(point.package == configurator.solve(HOT, overrides=point.values).package for point in study.points)


def test_a_list_of_ratios_is_not_taken_for_a_range():
    study = configurator.sweep(HOT, {"load.ratio": "10:1,12.5:1"}, overrides={"load.speed": None})
    assert [point.package.gear_unit.ratio for point in study.points] == [10, 12.5]


@pytest.mark.parametrize(
    ("vary", "cause"),
    [
        ({"load.power": "1:1e12:0.001"}, "limit of 2500"),
        ({"load.power": "1:100:1", "site.ambient": "1:50:1"}, "5000 points pass the limit"),
        ({"load.power": "1:5:0"}, "step is zero"),
        ({"load.power": "1 kW:5 hp:1"}, "mixes units"),
        ({"load.power": "1:5"}, "FROM:TO:STEP"),
        ({"load.power": "5,lots"}, '"lots"'),
        ({"load.powr": "1,2"}, "not a key"),
    ],
)
def test_a_faulty_or_endless_sweep_is_refused(vary, cause):
    assert cause in refusal(configurator.sweep, HOT, vary)


def test_check_fails_a_unit_that_is_too_small_and_gives_the_most_load():
    rating = configurator.check(MIXER, "SHB18-25")
    assert (rating.status, [check.rule for check in rating.checks if check.verdict == "fail"]) == (
        "fail",
        ["gear.power", "gear.torque"],
    )
    assert rating.most_load.power_kw == pytest.approx((41 + 19 * 550 / 600) / 1.5 * 0.98, rel=1e-3)
    assert rating.optimum.gear_unit.designation == "SHB22-25"
    for share, status in ((1, "unverified"), (1.002, "fail")):
        assert (
            configurator.check(MIXER, "SHB18-25", overrides={"load.torque": rating.most_load.torque_nm * share}).status
            == status
        )


def test_check_rates_the_named_coupling_and_motor():
    rating = configurator.check(
        SCENARIOS / "belt-conveyor.yaml", "SHB22-25", motor="225m-4", input_coupling="GEAREX FA-10 d1 Ø 50 d2 Ø 35"
    )
    assert [check.rule for check in rating.checks if check.verdict == "fail"] == ["motor.power", "input_coupling.bore"]


def test_a_wrong_ratio_fails_on_speed_with_a_sensible_motor():
    rating = configurator.check(SCENARIOS / "belt-conveyor.yaml", "SHC38-56")
    assert check_of(rating, "gear.speed").verdict == "fail"
    assert rating.package.motor.power_kw > 30


def test_a_coupling_that_no_catalogue_has_is_no_fault_of_the_unit():
    on_gearex = {"require.coupling_series": "GEAREX"}
    rating = configurator.check(PUMP, "SHC71-56", overrides=on_gearex)  # its 300 mm shaft is beyond GEAREX's 276
    assert (rating.status, rating.package.output_coupling) == ("unverified", None)
    assert "none that is loaded fits" in rating.not_checked[0]


@pytest.mark.parametrize(
    ("scenario", "text", "designation"),
    [
        (PUMP, " shc 26 – 56 ", "SHC26-56"),
        (PUMP, "Hyosung size SHC 26, ratio 56:1", "SHC26-56"),
        (PUMP, "SHC26/56 with fan and shrink disk", "SHC26-56 + fan + shrink disk"),
        (PUMP, "sha12 2,24", "SHA12-2.24"),
        (PUMP, "HG20PB01 - B571 - 28.50", "HG20PB01-B571-28.50"),
        (PUMP, "HG30Z - HS - 6.31", "HG30Z-HS-6.31"),
        (PUMP, "HG25F3 - B1480 - 8.78", "HG25F3-B1480-8.78"),
        (PUMP, "hk305hda-c22", "HK305HDA-C22"),
        (HK_EXAMPLE, "HK410HSG-C71-S", "HK410HSG-C71"),
        (HK_EXAMPLE, "HK4 10 71", "HK410HSG-C71"),
        (HB_EXAMPLE, "b3sh 9-56", "B3SH9-56-C"),
    ],
)
def test_a_designation_is_read_in_any_case_and_spacing(scenario, text, designation):
    assert configurator.check(scenario, text).package.gear_unit.designation == designation


def test_an_unknown_or_contradicting_designation_is_refused():
    assert '"SHC26-56"' in refusal(configurator.check, PUMP, "SHC26-57")
    assert "catalog import" in refusal(configurator.check, PUMP, "B3SH10-56-C")
    assert "require.arrangement is C" in refusal(configurator.check, HB_EXAMPLE, "B3SH9-56-A")
    assert "Leave out one" in refusal(configurator.check, PUMP, "SHC26-56", motor="280S-4")


@settings(max_examples=40)
@given(
    st.text()
    | st.lists(st.sampled_from(["SHC", "HK4", "HG", "26", "10", "56", "-", ".", " ", "HS", "fan", "(", "\\"])).map(
        "".join
    ),
    st.sampled_from(["motor", "gear", "input_coupling"]),
)
def test_any_text_names_a_part_or_is_clearly_refused(library, text, place):
    with contextlib.suppress(BadValueError):
        assert 0 <= identify(library, place, text).number < len(library.parts_at(place))
