"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from configurator.errors import error_at, quoted

ScenarioFile = Annotated[Path, Argument(metavar="FILE", help="A scenario in YAML.", readable=False)]
Json = Annotated[bool, Option("--json", help="Print the result as JSON.")]
Catalogs = Annotated[list[Path] | None, Option("--catalog", metavar="DIR", help="Add your own catalogue folder.")]
Prices = Annotated[Path | None, Option("--prices", metavar="FILE", help="Use your own price list.")]
Strict = Annotated[bool, Option("--strict", help="Accept no unverified check.")]
Sets = Annotated[list[str] | None, Option("--set", metavar="KEY=VALUE", help="Change a key; KEY= takes it out.")]
Objective = Annotated[str | None, Option("--objective", metavar="WHAT", help="cost, mass or lifetime_cost.")]
Report = Annotated[Path | None, Option("--report", metavar="FILE.html", help="Write a calculation sheet.")]
Enquiry = Annotated[Path | None, Option("--enquiry", metavar="FILE.txt", help="Write what to ask the makers.")]
Details = Annotated[bool, Option("--details", help="Print every check, assumption and note.")]
Units = Annotated[str, Option("--units", metavar="si|us", help="Units to show; JSON is always metric.")]
TimeLimit = Annotated[float, Option("--time-limit", metavar="SECONDS", help="For the answer and its extras.")]
Encoding = Annotated[str | None, Option("--encoding", metavar="NAME", help="Code page of a CSV file, such as cp1250.")]
Tab = Annotated[str | None, Option("--sheet", metavar="NAME", help="The sheet of a workbook to read.")]


def pairs(option: str, texts: list[str] | None, example: str) -> dict[str, str]:
    """Returns the KEY=VALUE texts of a repeated option as a dictionary, and refuses a key given twice."""
    found: dict[str, str] = {}
    for text in texts or ():
        key, equals, value = (part.strip() for part in text.partition("="))
        if not key or not equals:
            raise error_at(option, f"{quoted(text)} is not of the form {example}.")
        if key in found:
            raise error_at(option, f"{quoted(key)} is given twice. Keep one of the two.")
        found[key] = value
    return found


def overrides(texts: list[str] | None) -> dict[str, str]:
    """Returns the keys and values given with --set."""
    return pairs("--set", texts, "site.ambient=45")
