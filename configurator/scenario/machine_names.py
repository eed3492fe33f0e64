"""Machines as plant lists name them: turned round, shortened, or with words that do not change their class."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from configurator.errors import BadValueError
from configurator.scenario.kinds import Reading, Word, folded
from configurator.spelling import did_you_mean
from configurator.vocabulary.lexicon import shipped_lexicon

_IN_FULL = {
    "conv": "conveyor",
    "cvr": "conveyor",
    "cnvyr": "conveyor",
    "conveyer": "conveyor",
    "elev": "elevator",
    "fdr": "feeder",
    "agit": "agitator",
    "centrif": "centrifugal",
    "recip": "reciprocating",
    "compr": "compressor",
    "drier": "dryer",
}
# Where a machine stands and what it handles. "Reversing" and "heavy" are not here, since they do change the rating.
_PLACES = (
    "drive gearbox unit no main primary secondary tertiary standby spare north south east west inclined incline "
    "horizontal vertical troughed overland feed discharge transfer product reclaim tailings raw"
)
_MATERIALS = "coal ore iron limestone clinker gypsum sand gravel aggregate grain ash slag bagasse fertilizer salt"
_BESIDE_THE_POINT = frozenset(f"{_PLACES} {_MATERIALS}".split())


@dataclass(frozen=True)
class Application(Word):
    def word(self, text: str, reading: Reading) -> str:
        """Returns the listed application that the text names, or the text itself if there is no list yet."""
        if reading.words is None:
            return text.strip()
        for spelling in _spellings(text):
            if (name := reading.words.get(folded(spelling))) is not None:
                return name
        for spelling in _spellings(text):
            pieces = shipped_lexicon().pieces("machines", spelling)
            if len(pieces) == 1 and (name := reading.words.get(folded(pieces[0].meaning))) is not None:
                return name
        names = dict.fromkeys(reading.words.values())
        kinds = {name.split()[-1] for name in names}
        kind = next((word for word in _words(text)[-1:] if word in kinds), "")
        command = f"configurator applications {kind}".strip()
        advice = f'{did_you_mean(text, names)} "{command}" lists the machines; or state a load_class.'
        raise BadValueError(f"which is not known. {advice.strip()}")


def is_called_inclined(text: str) -> bool:
    """Returns whether a machine's name says that it rises, as "Inclined coal belt conveyor" does."""
    words = set(_words(text))
    return bool(words & {"inclined", "incline", "vertical"} and words & {"conveyor", "feeder", "auger"})


def _words(text: str) -> list[str]:
    return [_IN_FULL.get(word, word) for word in re.findall(r"[^\W_]+", text[:200].casefold())]


def _spellings(text: str) -> Iterator[str]:
    """Yields the text, and then what it may be short for, with the fewest words left out first."""
    yield text
    all_words = _words(text)
    telling = [word for word in all_words if word not in _BESIDE_THE_POINT and not re.fullmatch(r"\d+[a-z]?", word)]
    for words in (all_words, telling):
        yield " ".join(words)
        yield " ".join(words[1:] + words[:1])  # "Conveyor, Belt"
