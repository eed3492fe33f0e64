"""What the catalog and applications commands return."""

from configurator.results.models import FigureUsed, Output, Stamped


class SeriesCoverage(Output):
    series: str
    sizes: list[int | str]
    ratios: list[float]
    units: int


class FamilyCoverage(Output):
    family: str
    maker: str
    title: str
    part: str
    method: str
    document: str
    series: list[SeriesCoverage]
    cooling: list[str]
    outputs: list[str]
    gaps: list[str]
    advice: str


class Coverage(Stamped):
    families: list[FamilyCoverage]


class PricePart(Output):
    """One term of an indicative price, in the currency of the price model."""

    name: str
    amount: float
    currency: str
    status: str  # sourced, or assumed where any of its coefficients is
    source: str


class Entry(Stamped):
    """A part with its figures, or a family with its corrections."""

    name: str
    family: FamilyCoverage
    figures: list[FigureUsed]
    cost: float | None = None
    currency: str = ""
    price_source: str = ""
    price_parts: list[PricePart] = []  # where the price is indicative
    adapters: list[str] = []  # that the unit can have in place of its input shaft


class AuditFinding(Output):
    family: str
    place: str
    test: str
    message: str
    accepted: str | None  # the reason; None while the finding is open


class Audit(Output):
    format: int = 1
    figures: int
    corrected: int
    findings: list[AuditFinding]
    folder: str | None = None  # what an import wrote
    warnings: list[str] = []  # what of an imported sheet was left out

    @property
    def open(self) -> list[AuditFinding]:
        return [finding for finding in self.findings if finding.accepted is None]


class Application(Output):
    name: str
    aliases: list[str]
    rows: dict[str, str]  # by method, the row of its own table; and the columns that all methods share


class ReferenceTable(Output):
    title: str
    source: str
    rows: list[list[str]]
