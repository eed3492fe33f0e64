"""What a rule or a remark says: sentences, each of which may depend on the package."""

from dataclasses import dataclass
from typing import NamedTuple

from configurator.rules.scope import Scope
from configurator.rules.terms import Term
from configurator.rules.wording import Template


def holds(when: Term | None, scope: Scope) -> bool:
    """Returns whether a text's condition is known to hold. A text without one always applies."""
    return when is None or bool(when.run(scope) == 1)


class Wording(NamedTuple):
    """One of the cases of a sentence."""

    when: Term | None
    text: Template


class Sentence(NamedTuple):
    when: Term | None
    wordings: tuple[Wording, ...]  # the last has no condition

    def fill(self, scope: Scope) -> str:
        """Returns the first wording that holds, with its figures; nothing where the sentence does not apply."""
        if not holds(self.when, scope):
            return ""
        return next(wording.text for wording in self.wordings if holds(wording.when, scope)).fill(scope)


@dataclass(frozen=True)
class Message:
    sentences: tuple[Sentence, ...]

    def fill(self, scope: Scope) -> str:
        """Returns the sentences that apply to the scope's package."""
        return " ".join(filter(None, (sentence.fill(scope) for sentence in self.sentences)))
