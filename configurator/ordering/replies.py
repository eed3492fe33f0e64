"""What makers have replied, and how that goes into a project's drives."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator.errors import quoted
from configurator.scenario.draft import Draft
from configurator.scenario.entries import Entry


class Reservation(NamedTuple):
    """Words of a maker's that may be a condition. The answers that they bear on pass nothing, earlier ones included."""

    part: str
    check: str  # empty for every check of the part
    text: str


@dataclass
class OfADrive:
    prices: list[Entry] = field(default_factory=list)  # that are lower than those for every drive
    answers: list[Entry] = field(default_factory=list)
    reservations: list[Reservation] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)  # on its cells that are filled in and are not used


@dataclass
class Replies:
    prices: list[Entry] = field(default_factory=list)  # for every drive
    by_tag: dict[str, OfADrive] = field(default_factory=lambda: defaultdict(OfADrive))
    instead: list[tuple[str, str]] = field(default_factory=list)  # a tag, and a part that is offered for it
    notes: list[str] = field(default_factory=list)  # for whoever reads the replies in

    def with_prices(self, draft: Draft) -> Draft:
        """Returns the draft with the prices, which replace earlier ones of their parts."""
        return _with(draft, "quoted", _latest([*draft.entries_under("quoted"), *self.prices], ("part",)))

    def with_answers(self, draft: Draft, tag: str) -> Draft:
        """Returns a drive's draft with what is said for its tag, which replaces earlier prices and answers."""
        if not (self.prices or self.by_tag):
            return draft
        own, quoted_anew = self.by_tag.get(tag, OfADrive()), {entry["part"] for entry in self.prices}
        kept = [entry for entry in draft.entries_under("quoted") if entry.get("part") not in quoted_anew]
        answers = _latest([*draft.entries_under("confirmed"), *own.answers], ("part", "check", "with"))
        draft = _with(draft, "quoted", [*kept, *own.prices])
        draft = _with(draft, "confirmed", [_reserved(answer, own.reservations) for answer in answers])
        earlier = draft.texts.get("remarks", "")
        new = [text for text in dict.fromkeys(own.remarks) if text not in earlier]
        return draft.changed({"remarks": " ".join([earlier, *new]).strip()}) if new else draft

    def summary(self, tags: Iterable[str]) -> list[str]:
        """Returns a sentence on what was read, and one on each thing that was not. `tags` are the project's."""
        known = set(tags)
        count = sum(len(own.answers) for tag, own in self.by_tag.items() if tag in known)
        strange = [tag for tag in self.by_tag if tag not in known]
        unused = [f"No drive has the tag {quoted(tag)}, so its answers are not used." for tag in strange]
        return [f"Read {len(self.prices)} price(s) and {count} answer(s).", *self.notes, *unused]


def _latest(entries: list[Entry], told_apart_by: Sequence[str]) -> list[Entry]:
    return list({tuple(map(entry.get, told_apart_by)): entry for entry in entries}.values())


def _with(draft: Draft, key: str, entries: list[Entry]) -> Draft:
    return draft if entries == draft.entries_under(key) else draft.with_entries(key, entries)


def _reserved(answer: Entry, reservations: list[Reservation]) -> Entry:
    on_its_part = (one for one in reservations if one.part == answer.get("part"))
    texts = [one.text for one in on_its_part if one.check in ("", answer.get("check"))]
    return {**answer, "remark": "; ".join(dict.fromkeys(texts))} if texts else answer
