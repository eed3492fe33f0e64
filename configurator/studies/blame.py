"""Which of several rules is blamed when nothing fits, by the marks in the rule files."""

from enum import IntEnum
from typing import NamedTuple

from configurator.rules.book import RuleBook
from configurator.rules.places import GEAR
from configurator.rules.rule import Rule


class Tier(IntEnum):
    """A rule of a later tier is blamed only if those of the earlier ones can be met."""

    DUTY = 0  # the makers cover it, the speed is right and the driver is strong enough
    SIZE = 1
    PART = 2  # any other check on a part
    REQUIREMENT = 3


class Rank(NamedTuple):
    tier: Tier
    within: int
    rule_id: str


def basic_ids(book: RuleBook) -> list[str]:
    """The rules that any package must meet. They are rarely the news, but say why another size or ratio is no help."""
    return book.marks.ids("speed", "driver_power", "size")


def order_of_blame(book: RuleBook, rule: Rule) -> Rank:
    """Of several conflicts, that of the earliest rules is found."""
    size, places = book.marks.ids("size"), [GEAR, *book.places]
    if rule.id in book.marks.ids("driver_power"):
        return Rank(Tier.DUTY, 1, rule.id)
    if rule.id in book.marks.ids("speed") or rule.spec.role == "scope":
        return Rank(Tier.DUTY, 0, rule.id)
    if rule.id in size:
        return Rank(Tier.SIZE, size.index(rule.id), rule.id)
    if rule.subject in places:
        return Rank(Tier.PART, places.index(rule.subject), rule.id)
    return Rank(Tier.REQUIREMENT, 0, rule.id)


def order_of_telling(book: RuleBook, rule: Rule) -> tuple[int, Rank]:
    """A limit on the total, a maker's own check, another limit, the load and the speed, and last the user's lists."""
    rank = order_of_blame(book, rule)
    if rule.total:
        return -1, rank
    if rule.id in book.marks.ids("speed"):
        return 3, rank
    if rule.id in basic_ids(book):
        return 2, rank
    if rule.id in book.marks.ids("adapter"):
        return 4, rank
    if rank.tier != Tier.REQUIREMENT and rule.id not in book.marks.ids("on_request"):
        return 0, rank
    return 1 if len(rule.sides) == 2 else 4, rank
