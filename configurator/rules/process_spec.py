"""The layout of the processes in rules/process.yaml, which describes it."""

from typing import Literal, Self

from pydantic import model_validator

from configurator.files.documents import Record


class LineSpec(Record):
    title: str = ""
    unit: str = ""
    source: str = ""
    key: str = ""
    assumed: str = ""
    formula: str = ""
    table: str = ""
    by: str = ""
    gives: Literal["load.force", "load.power", "process.moving_mass", "process.lifting_power"] | None = None
    when: str = ""  # it gives that

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        forms = bool(self.assumed) + bool(self.formula) + bool(self.table)
        if forms > 1 or not (forms or self.key) or bool(self.table) != bool(self.by) or (self.assumed and not self.key):
            raise ValueError("a line is a key with what is assumed for it, or a formula, or a table with by")
        return self

    @property
    def is_shown(self) -> bool:
        """Whether it is a line of the sheet, and not written out where it is used."""
        return bool(self.title or self.key or self.table)


class SayingSpec(Record):
    text: str
    when: str = ""
    caution: bool = False  # it stands on the first screen


class ProcessSpec(Record):
    needs: tuple[str, ...]  # keys of the scenario
    lines: dict[str, LineSpec]  # by symbol, in the order of the sheet
    says: tuple[SayingSpec, ...] = ()  # among the result's assumptions
