"""The commands for one duty. Each imports what it needs when it runs, so that --help is quick."""

import io
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Exit, Option

import configurator
from configurator.cli import options as o
from configurator.cli.console import show, show_json, tell
from configurator.errors import error_at
from configurator.files.writing import refuse_overwriting, require_ending, write_csv_rows, write_sheets
from configurator.report.measures import Measures

if TYPE_CHECKING:
    from configurator import Comparison, Result, Sweep


def _guard(outputs: Iterable[Path | None], inputs: Iterable[Path | None]) -> None:
    named = [output for output in outputs if output is not None]
    for number, output in enumerate(named):
        refuse_overwriting(output, list(inputs))
        if output.resolve() in [other.resolve() for other in named[:number]]:
            raise error_at(str(output), "is named for two outputs. Give each a name of its own.")


def _deliver(
    result: "Result | Comparison | Sweep",
    lines: Callable[[Any, Measures], Iterable[str]] | None,
    measures: Measures,
    report: Path | None,
) -> None:
    """Prints the result, as JSON where there are no `lines`, and writes the report if one is asked for."""
    if lines is None:
        show_json(result)
    else:
        show(lines(result, measures))
    if report is not None:
        configurator.write_report(result, report, units=measures.system)
        tell(f"Wrote {report}")


def _answer_lines(*, details: bool) -> Callable[["Result", Measures], Iterable[str]]:
    from configurator.report.text_brief import brief_lines
    from configurator.report.text_result import result_lines

    return result_lines if details else brief_lines


def _enquire(result: "Result", enquiry: Path | None, measures: Measures) -> None:
    if enquiry is not None and result.package is None:
        tell(f"No package fits, so {enquiry} is not written.")
    elif enquiry is not None:
        configurator.write_enquiry(result, enquiry, units=measures.system)
        tell(f"Wrote {enquiry}")


def solve(
    file: o.ScenarioFile,
    objective: o.Objective = None,
    top: Annotated[int, Option("--top", metavar="N", help="Also list the next best gear units.")] = 1,
    sets: o.Sets = None,
    strict: o.Strict = False,
    details: o.Details = False,
    report: o.Report = None,
    enquiry: o.Enquiry = None,
    export_model: Annotated[
        Path | None, Option("--export-model", metavar="FILE", help="Write the CP-SAT model.")
    ] = None,
    full_model: Annotated[bool, Option("--full-model", help="Solve without the look-ups; slower.")] = False,
    units: o.Units = "si",
    time_limit: o.TimeLimit = 60,
    as_json: o.Json = False,
    catalogs: o.Catalogs = None,
    prices: o.Prices = None,
) -> None:
    """Find the best package for a duty."""
    _guard((report, enquiry, export_model), (file, prices))
    measures = Measures(units)
    shared: dict[str, Any] = {"objective": objective, "overrides": o.overrides(sets), "strict": strict}
    shared |= {"catalogs": catalogs or (), "prices": prices}
    result = configurator.solve(file, top=top, time_limit=time_limit, full_model=full_model, **shared)
    _deliver(result, None if as_json else _answer_lines(details=details), measures, report)
    _enquire(result, enquiry, measures)
    if export_model is not None:
        configurator.export_model(file, export_model, **shared)
        tell(f"Wrote {export_model}")
    raise Exit(result.package is None)


def compare(
    file: o.ScenarioFile,
    sets: o.Sets = None,
    strict: o.Strict = False,
    report: o.Report = None,
    units: o.Units = "si",
    time_limit: o.TimeLimit = 60,
    as_json: o.Json = False,
    catalogs: o.Catalogs = None,
    prices: o.Prices = None,
) -> None:
    """Cheapest against lightest, and each maker's best."""
    from configurator.report.text_studies import comparison_lines

    _guard([report], (file, prices))
    measures = Measures(units)
    result = configurator.compare(
        file, overrides=o.overrides(sets), strict=strict, catalogs=catalogs or (), prices=prices, time_limit=time_limit
    )
    _deliver(result, None if as_json else comparison_lines, measures, report)
    raise Exit(not result.front)


def sweep(
    file: o.ScenarioFile,
    vary: Annotated[list[str], Option("--vary", metavar="KEY=FROM:TO:STEP", help="Or KEY=A,B,C. Once or twice.")],
    objective: o.Objective = None,
    sets: o.Sets = None,
    strict: o.Strict = False,
    as_csv: Annotated[bool, Option("--csv", help="Print every point as CSV.")] = False,
    out: Annotated[Path | None, Option("--out", metavar="FILE", help="Write every point to CSV or XLSX.")] = None,
    report: o.Report = None,
    units: o.Units = "si",
    time_limit: o.TimeLimit = 60,
    as_json: o.Json = False,
    catalogs: o.Catalogs = None,
    prices: o.Prices = None,
) -> None:
    """Show where the answer changes as keys vary."""
    from configurator.report.text_studies import sweep_lines, sweep_table

    _guard((report, out), (file, prices))
    if as_csv and as_json:
        raise error_at("--csv", "cannot be printed together with --json. Write one of them with --out.")
    if out is not None:
        require_ending(out)
    measures, varied = Measures(units), o.pairs("--vary", vary, "site.ambient=20:50:5")
    result = configurator.sweep(
        file,
        varied,
        objective=objective,
        overrides=o.overrides(sets),
        strict=strict,
        catalogs=catalogs or (),
        prices=prices,
        time_limit=time_limit,
    )

    def csv_lines(study: "Sweep", _: Measures) -> list[str]:
        text = io.StringIO()
        write_csv_rows(text, sweep_table(study))
        return [text.getvalue().removesuffix("\n")]

    lines = csv_lines if as_csv else sweep_lines
    _deliver(result, None if as_json else lines, measures, report)
    if out is not None:
        write_sheets(out, {"Sweep": sweep_table(result)})
        tell(f"Wrote {out}")
    raise Exit(result.result is None)


def check(
    file: o.ScenarioFile,
    unit: Annotated[str, Option("--unit", metavar="CODE", help='The gear unit, or "none" for a direct drive.')],
    motor: Annotated[str | None, Option("--motor", metavar="CODE", help="A motor of the catalogue.")] = None,
    input_coupling: Annotated[str | None, Option("--input-coupling", metavar="CODE", help="Its designation.")] = None,
    output_coupling: Annotated[str | None, Option("--output-coupling", metavar="CODE", help="Its designation.")] = None,
    parts: Annotated[
        list[str] | None, Option("--part", metavar="PLACE=CODE", help="A part at a further place.")
    ] = None,
    sets: o.Sets = None,
    strict: o.Strict = False,
    details: o.Details = False,
    report: o.Report = None,
    enquiry: o.Enquiry = None,
    units: o.Units = "si",
    time_limit: o.TimeLimit = 60,
    as_json: o.Json = False,
    catalogs: o.Catalogs = None,
    prices: o.Prices = None,
) -> None:
    """Rate a unit that you have or were quoted."""
    _guard([report, enquiry], (file, prices))
    measures = Measures(units)
    others: dict[str, Any] = {"motor": motor, "input_coupling": input_coupling, "output_coupling": output_coupling}
    others["parts"] = o.pairs("--part", parts, '"torque_limiter=TL 50"')
    result = configurator.check(
        file,
        unit,
        **others,
        overrides=o.overrides(sets),
        strict=strict,
        catalogs=catalogs or (),
        prices=prices,
        time_limit=time_limit,
    )
    _deliver(result, None if as_json else _answer_lines(details=details), measures, report)
    _enquire(result, enquiry, measures)
    raise Exit(result.status == "fail")


def init(
    file: Annotated[Path, Argument(metavar="FILE", help="The file to write.")] = Path("scenario.yaml"),
    example: Annotated[str, Option("--example", metavar="NAME", help="Copy a shipped scenario instead.")] = "starter",
) -> None:
    """Write a commented starter scenario."""
    tell(f"Wrote {configurator.init(file, example=example)}. Edit it, then run: configurator solve {file}")


def schema(catalogs: o.Catalogs = None, as_json: Annotated[bool, Option("--json", hidden=True)] = True) -> None:
    """Print the JSON Schema of scenario files, for editors."""
    show_json(configurator.schema(catalogs=catalogs or ()))
