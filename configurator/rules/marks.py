"""The marks on the rules, by which the program knows what a rule is for. rules/marks.yaml explains each."""

from collections.abc import Collection, Iterable

from configurator.rules.spec import ANY_PART, Mark, Source


class Marks:
    """The ids of the rules that have each mark, in the order in which the rule files give them."""

    def __init__(self, sources: Iterable[Source], places: Collection[str]) -> None:
        self._ids: dict[Mark, list[str]] = {}
        for file, _ in sources:
            for mark, written_ids in file.marks.items():
                for written in written_ids:
                    owner, _dot, name = written.partition(".")
                    ids = [f"{place}.{name}" for place in places] if owner == ANY_PART else [written]
                    self._ids.setdefault(mark, []).extend(ids)

    def ids(self, *marks: Mark) -> list[str]:
        """The ids of the rules that have any of these marks."""
        return [rule_id for mark in marks for rule_id in self._ids.get(mark, ())]

    @property
    def speed_rule(self) -> str:
        """The id of the rule that holds the output speed within its tolerance."""
        return self._ids["speed"][0]
