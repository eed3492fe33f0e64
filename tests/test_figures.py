"""Each figure in the shared rule files, against its source or the arithmetic beside it.

benchmarks/figures.py shows which figures these cases would miss.
"""

import pytest

from configurator.library import load_library
from tests.figure_cases import CATALOGUE, disagreements, load_cases


@pytest.fixture(scope="module")
def round_library():
    return load_library(CATALOGUE)


@pytest.mark.parametrize("case", load_cases(), ids=lambda case: case.case)
def test_the_rules_give_what_the_case_expects(round_library, case):
    assert case.expect or case.says
    assert list(disagreements(round_library, case)) == []
