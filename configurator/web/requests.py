"""A request's body as a scenario, and its faults as JSON. Nothing in a request is ever taken for a file's path."""

import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from flask import request

from configurator import limits
from configurator.errors import InputError, Place, error_at, quoted
from configurator.scenario.draft import Draft, draft_of
from configurator.scenario.labels import in_words
from configurator.scenario.model import KEYS

_BODY = "request"


class Data(NamedTuple):
    """The user's own catalogues and prices, by paths that no request has chosen."""

    catalogs: Sequence[Path] = ()
    prices: Path | None = None


def body(most_bytes: int) -> bytes:
    """Returns the request's body, which may be no longer than this."""
    request.max_content_length = most_bytes
    return request.get_data()


def json_object(text: str | bytes) -> dict[str, Any]:
    """Returns the object that a JSON text holds."""
    try:
        value = json.loads(text, object_pairs_hook=_without_repeats, parse_float=str, parse_int=str)
        json.dumps(value, ensure_ascii=False).encode()  # half of a surrogate pair is no text
    except InputError:
        raise
    except (ValueError, RecursionError):
        raise error_at(_BODY, 'is not valid JSON. Send a scenario such as {"load": {...}}.') from None
    if not isinstance(value, dict):
        raise error_at(_BODY, 'must be a JSON object, such as {"load": {...}}.')
    return value


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise error_at(_BODY, f"{quoted(key)} is there twice. Keep one of the two.")
        found[key] = value
    return found


def scenario() -> Draft:
    """Returns the scenario in the request. Each key is its own place, so that a fault can be shown beside its field."""
    sent = json_object(body(limits.YAML_BYTES))
    defaults = sent.pop("defaults", None) if request.path.startswith("/page/") else None  # of the page's project
    draft = draft_of(sent).over(draft_of(defaults)) if isinstance(defaults, dict) else draft_of(sent)
    draft = replace(draft, name=draft.texts.get("tag", draft.name)) if defaults is not None else draft
    return replace(draft, entries={key: entry._replace(place=Place(key)) for key, entry in draft.entries.items()})


def is_strict() -> bool:
    """Returns whether the request accepts no unverified check."""
    return request.args.get("strict", "").lower() in ("1", "true")


def faults_of(error: InputError) -> dict[str, Any]:
    """Returns the faults, each with the key that it is about and its message as the page words it."""
    return {
        "faults": [
            {
                "place": str(fault.place),
                "key": fault.place.file if fault.place.file in KEYS else None,
                "message": fault.message,
                "text": _for_the_page(fault.message),
            }
            for fault in error.faults
        ]
    }


def _for_the_page(message: str) -> str:
    """The page has no commands to advise."""
    advice_at = [message.find(words) for words in ('; "configurator ', ' "configurator ') if words in message]
    message = message.replace("take out hold.", "empty the field ‘On hold, because’.")
    text = in_words(message[: min(advice_at)].rstrip(".") + "." if advice_at else message)
    return text[0].upper() + text[1:]
