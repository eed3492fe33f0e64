"""family.yaml: what a catalogue folder holds, and where each of its tables comes from."""

from typing import Literal, Self

from pydantic import model_validator

from configurator.catalog.figures import Status
from configurator.files.documents import Document, Record

MANIFEST = "family.yaml"


class TableSpec(Record):
    file: str
    source: str
    status: Status = "printed"
    note: str = ""
    where: dict[str, str] = {}
    across: str = ""  # the key whose values head the columns; each cell is then one `figure`
    figure: str = ""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.status != "printed" and not self.note:
            raise ValueError(f"a table that is {self.status} needs a note that says how and why")
        if bool(self.across) != bool(self.figure):
            raise ValueError("across and figure go together")
        return self


class Manifest(Document):
    family: str
    shares_its_name: bool = (
        False  # it is shipped since users could name families of their own, and one may have its name
    )
    part: str
    maker: str
    title: str = ""
    method: str
    document: str
    # A unit, or a version of it, exists where the figure named here has a value.
    offered: dict[Literal["unit", "cooling", "output", "input"], str]
    figures: tuple[str, ...] = ()  # its own, beyond the standard ones: "name [unit]"
    lacks: tuple[str, ...] = ()  # figures that its kind of part needs, and that its own method does without
    supplied_with: Literal["", "motor", "gear"] = ""  # its parts are ordered from the maker of that part
    tables: tuple[TableSpec, ...]
    errata: str = ""
    gaps: tuple[str, ...] = ()
    advice: str = ""  # shown to a user who asks for this family by name
