"""One column of a list: its heading, how it is read, and some of its values."""

from dataclasses import dataclass, replace

from configurator.errors import listed
from configurator.lists import roles
from configurator.lists.headings import Meaning


@dataclass(frozen=True)
class Column:
    number: int  # counted from 0
    heading: str  # unique within the list
    meaning: Meaning
    values: tuple[str, ...] = ()  # the filled cells of the first rows
    is_chosen: bool = False  # by the user, with --column
    because: str = ""  # why it is read so, where its heading alone does not say

    @property
    def key(self) -> str:
        """Returns the scenario key or the role that the column is read as."""
        return self.meaning.key

    @property
    def unit(self) -> str:
        """Returns the unit that a bare figure in the column is read in."""
        return roles.unit_of(self.key) and (self.meaning.unit or roles.unit_of(self.key))

    def has(self, *terms: str) -> bool:
        """Returns whether the heading has one of these terms."""
        return not self.meaning.terms.isdisjoint(terms)

    def read_as(self, key: str, because: str = "", say: str = "") -> "Column":
        """Returns the column with its reading settled."""
        meaning = self.meaning._replace(key=key, choices=(), guess="", say=say or self.meaning.say)
        return replace(self, meaning=meaning, because=because)

    def __str__(self) -> str:
        if self.meaning.choices:
            return listed(self.meaning.choices)
        how = roles.ROLES[self.key].title if self.key in roles.ROLES else self.key.replace("=", " is ")
        if "=" in self.key:
            how += " where it says yes"
        if self.unit == "other":
            how = "not read, being no tonnage"
        elif self.unit:
            how += f", in {self.unit} unless a cell says otherwise"
        return f"{how}; {self.because}" if self.because else how
