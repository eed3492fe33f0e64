"""A duty that has no package only because of require.figures is explained like any other."""

import pytest

import configurator
from tests.reference.any_duty import any_duty
from tests.support import solved

# HG prints no limit on heat or peaks, so each of its packages rests on guards.
ON_GUARDS = {"load": {"application": "belt conveyor", "power": 0.75, "speed": 60}, "require.series": ["hg"]}
SEEDS_WITHOUT_A_PACKAGE = [120, 212, 220, 357, 390, 421]


@pytest.mark.parametrize("figures", ["no_guard", "published"])
def test_the_conflict_names_the_key_and_the_advice_is_to_drop_it(figures):
    assert solved(ON_GUARDS).package is not None
    result = configurator.solve({**ON_GUARDS, "require.figures": figures})
    assert result.package is None
    assert "which require.figures does not accept" in " ".join(one.message for one in result.conflict)
    assert "drop require.figures" in [one.message for one in result.suggestions]


@pytest.mark.parametrize("seed", SEEDS_WITHOUT_A_PACKAGE)
def test_seeded_duties_on_published_figures_get_their_conflict(seed):
    result = configurator.solve({**any_duty(seed), "require.figures": "published"})
    assert result.package is None and result.conflict and not result.left_out
