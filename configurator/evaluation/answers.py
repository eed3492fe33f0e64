"""What a result says of the makers' answers that its package does not show."""

from collections.abc import Iterator
from typing import Any

from configurator.catalog.parts import QUOTED
from configurator.catalog.pricing import INDICATIVE
from configurator.errors import listed
from configurator.evaluation.judging import Evaluation
from configurator.rules.answers import ANSWERS, among


def on_the_answers(evaluation: Evaluation) -> Iterator[str]:
    """Yields a caution on answers and prices that do not count, and on prices that follow another's quotation."""
    values: Any = evaluation.duty.values
    answers = (answer for of_a_rule in values.get(ANSWERS, {}).values() for answer in of_a_rule)
    given = [answer for answer in answers if among(answer.parts, evaluation.unrecorded)]
    if outdated := [answer.by for answer in given if not answer.is_current]:
        offers = listed(dict.fromkeys(outdated), "and")
        yield f"The duty has changed since {offers}, which therefore passes no check. Ask again."
    for by, remark in dict.fromkeys((one.by, one.remark) for one in given if one.remark and one.is_current):
        advice = "If you accept that, enter the answer without it."
        yield f'An answer in {by} passes no check, since it has the remark "{remark}". {advice}'
    unused = (text for prices in values.get(QUOTED, {}).values() for text in prices.unused)
    yield from dict.fromkeys(unused)
    for place in evaluation.methods:
        parts, number = evaluation.library.parts_at(place), evaluation.choice[place]
        quoted = parts.quoted_in(values)
        if quoted is None or number in quoted.offers or parts.price_sources[number] != INDICATIVE:
            continue
        if (share := quoted.raised.get(parts.family(number).name, 1)) >= 1.005:
            title = evaluation.library.places[place].title
            rise = f"{100 * (share - 1):.0f} %"
            yield f"The {title}'s indicative price is raised by {rise}, as others of its range are quoted."
