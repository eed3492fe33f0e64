"""JSON Schema for scenario files, for editors."""

from configurator.files.documents import FORMAT
from configurator.scenario.kinds import Flag, Number, Word, WordList
from configurator.scenario.model import KEYS, OF_MAKERS, Key
from configurator.scenario.reader import Vocabulary


def json_schema(vocabulary: Vocabulary) -> dict[str, object]:
    """Returns the JSON Schema of a scenario file, offering the words of the loaded data."""
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Drive-train scenario",
        **_section("", vocabulary),
        "required": ["load"],
    }


def _section(prefix: str, vocabulary: Vocabulary) -> dict[str, object]:
    properties: dict[str, object] = {} if prefix else {"format": {"const": FORMAT}}
    for name in dict.fromkeys(key.removeprefix(prefix).partition(".")[0] for key in KEYS if key.startswith(prefix)):
        key = prefix + name
        properties[name] = _value(key, KEYS[key], vocabulary) if key in KEYS else _section(f"{key}.", vocabulary)
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _value(name: str, key: Key, vocabulary: Vocabulary) -> dict[str, object]:
    kind = key.kind
    schema: dict[str, object] = {"description": f"{kind.doc} ({kind.unit})" if kind.unit else kind.doc}
    if key.default is not None:
        schema["default"] = key.default
    if isinstance(kind, Word):
        # The reader forgives letter case, spacing and aliases, so the words are offered and not enforced.
        word = {"type": "string", "examples": sorted(set((kind.words or vocabulary.words[name]).values()))}
        either = {"anyOf": [word, {"type": "array", "items": word, "minItems": 1}]}
        return {**schema, **(either if isinstance(kind, WordList) else word)}
    if name in ("load.points", *OF_MAKERS):
        return {**schema, "type": ["array", "string"], "items": {"type": "object"}}
    if isinstance(kind, Number):
        return {**schema, "type": ["number", "string"], "minimum": kind.low, "maximum": kind.high}
    return {**schema, "type": ["boolean", "string"] if isinstance(kind, Flag) else ["string", "number"]}
