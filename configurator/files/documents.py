"""YAML data files checked against a pydantic model, with each fault on its line."""

from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, GetJsonSchemaHandler, ValidationError
from pydantic.json_schema import JsonSchemaValue

from configurator.errors import Faults, error_at, quoted
from configurator.files.yaml_tree import Node, read_yaml

FORMAT = 1


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    @classmethod
    def __get_pydantic_json_schema__(cls, core_schema: Any, handler: GetJsonSchemaHandler, /) -> JsonSchemaValue:
        cls.model_rebuild()  # older pydantic cannot write out a default whose model's build is still deferred
        return handler(core_schema)


class Document(Record):
    format: int = FORMAT


DocumentT = TypeVar("DocumentT", bound=Document)


def read_document(path: Path, model: type[DocumentT]) -> tuple[DocumentT, Node]:
    """Returns a YAML file as the model, and its tree, which knows the line of each value."""
    faults = Faults()
    tree = read_yaml(path, faults)
    if not isinstance(tree.value, dict):
        raise error_at(tree.place, 'the file must hold "key: value" lines.')
    if "format" in tree.value and tree.value["format"].value != str(FORMAT):
        stated = quoted(tree.value["format"].value)
        raise error_at(tree.place_of("format"), f"format {stated} is not known; this version reads format {FORMAT}.")
    try:
        document = model.model_validate(tree.plain())
    except ValidationError as error:
        for item in error.errors():
            key = ".".join(step for step in item["loc"] if isinstance(step, str))
            wording = {"extra_forbidden": "is not a known key. Check its spelling.", "missing": "is missing."}
            problem = wording.get(item["type"], f"is wrong: {item['msg'].removeprefix('Value error, ')}.")
            faults.add(tree.place_of(*item["loc"]), f"{key} {problem}")
    faults.raise_any()
    return document, tree
