"""What a maker has confirmed of one part for one duty, as the rules apply it. configurator/confirmed.py reads it."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from configurator.rules.logic import agreed, both, is_array
from configurator.rules.scope import Scope

ANSWERS = "duty.answers"  # among a scope's inputs: the answers, by the id of their rule
OptionsByPlace = Mapping[str, Sequence[int]]


class Answer(NamedTuple):
    parts: OptionsByPlace  # that it is about; none where the check is about no part
    akin: OptionsByPlace  # the other versions of that size, and smaller sizes, whose limit it can lower
    allowed: float | bool  # a figure, a yes or a no
    unit: str
    by: str
    is_current: bool  # it was given for this duty
    remark: str  # what the maker has added, which may be a condition

    @property
    def settles(self) -> bool:
        """Whether it can pass a check. Any answer can fail one."""
        return self.is_current and not self.remark


def answers_to(rule_id: str, inputs: Mapping[str, Any]) -> Sequence[Answer]:
    """Returns the answers that a duty has to one check."""
    answers: Sequence[Answer] = inputs[ANSWERS].get(rule_id, ()) if ANSWERS in inputs else ()
    return answers


def among(options: OptionsByPlace, scope: Scope) -> Any:
    """Returns where the scope's choices are among these options, at each of their places."""
    found: Any = True
    for place, numbers in options.items():
        choice = scope.chosen(place)
        found = both(found, agreed(np.isin(choice, numbers)) if is_array(choice) else choice in numbers)
    return found


def where(condition: Any, yes: Any, no: Any) -> Any:
    """Returns `yes` where the condition holds and else `no`; one value if the condition is one."""
    if is_array(condition):
        return np.where(condition, yes, no)
    return yes if condition else no
