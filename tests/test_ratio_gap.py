"""The offer of a wider tolerance on speed, where a gap between two ratios makes the package awkward."""

from tests.support import solved

# The small bevel gearmotors have ratios of 17 to 19 and of 22 to 24, and this duty needs 20.7.
IN_A_GAP = {"load": {"application": "belt conveyor", "power": 2.2, "speed": 70}, "require.layout": "right_angle"}


def offers(result):
    return [text for text in result.cautions if "load.speed_tolerance" in text]


def test_the_offer_is_what_stating_that_tolerance_gives():
    exact, wider = solved(IN_A_GAP), solved(IN_A_GAP, load__speed_tolerance=10)
    assert exact.departures and not wider.departures
    saved = exact.package.cost - wider.package.cost
    assert offers(exact) == [
        f"If 64.8 rpm will do, {wider.package.gear_unit.designation} makes a package for {saved:,.0f} USD less; "
        "state load.speed_tolerance: 10."
    ]


def test_a_stated_tolerance_is_not_questioned():
    result = solved(IN_A_GAP, load__speed_tolerance=5)
    assert result.departures and not offers(result)


def test_a_departure_that_the_speed_does_not_cause_gets_no_offer():
    result = solved(IN_A_GAP, load__speed=5)
    assert result.departures and not offers(result)
