"""A default among a result's assumptions. It is no sentence, but a scenario's key with its value."""

from collections.abc import Iterable

from configurator.scenario.model import KEYS

_EQUALS = " = "


def default_entry(key: str, value: str) -> str:
    """Returns a default as the assumptions hold it."""
    return f"{key}{_EQUALS}{value}"


def split_assumptions(assumptions: Iterable[str]) -> tuple[list[str], dict[str, str]]:
    """Returns the sentences, and the defaults by key.

    >>> split_assumptions(["It is rated as S_B = 2", default_entry("site.ambient", "30 °C")])
    (['It is rated as S_B = 2'], {'site.ambient': '30 °C'})
    """
    sentences, defaults = [], {}
    for text in assumptions:
        key, equals, value = text.partition(_EQUALS)
        if equals and key in KEYS:
            defaults[key] = value
        else:
            sentences.append(text)
    return sentences, defaults
