"""One duty's answer on one screen: the package, the checks that matter, and the open points."""

from collections import defaultdict
from collections.abc import Collection, Iterator

from configurator.report import phrases, sheet
from configurator.report.layout import paragraph, table
from configurator.report.measures import Measures, percent
from configurator.report.text_result import VERDICTS, bill_lines, runner_up_lines, why_lines
from configurator.results.models import Check, Result

SCREEN_LINES = 24
_FEWEST_CHECKS, _MOST_CHECKS = 2, 4


def brief_lines(result: Result, measures: Measures) -> Iterator[str]:
    """Yields the answer. Failures, open points, cautioning notes and what is assumed for the machine always stand."""
    headline = [line for text in phrases.heading_lines(result, measures) for line in paragraph(text)]
    if result.package is None:
        yield from (*headline, *paragraph(phrases.duty_line(result, measures)), *why_lines(result, measures))
        yield from ("", "--details adds the assumptions, and the makers that stand aside.")
        return
    texts = [*phrases.main_lines(result, measures), *map(measures.text, phrases.departure_lines(result))]
    summary = (line for text in texts for line in paragraph(text))
    top = [*headline, *bill_lines(result.package, measures), *summary]
    footer = f"--details gives all {len(result.checks)} checks, the assumptions and what is not checked."
    ranked = sheet.by_weight(result.checks)
    fewest = max(_FEWEST_CHECKS, sum(check.verdict == "fail" for check in ranked))
    checks, points = (
        _check_lines(ranked[:fewest], measures),
        _open_points(result, measures, in_full=False, said=result.cautions),
    )

    def room() -> int:
        return SCREEN_LINES - len(top) - len(checks) - len(points) - len(notes) - 1

    needs = [remark.text for remark in result.remarks_of_kind("machine_need")]
    always = [text for text in result.cautions if text in result.notes]
    notes = [line for text in always for line in paragraph(f"Note: {measures.text(text)}", "", "  ")]
    if needs:
        notes += paragraph(f"Assumed: {measures.text(' '.join(needs))}", "", "  ")
    if (verified := phrases.verified_line(result, measures)) and len(lines := paragraph(verified)) <= room():
        notes = [*lines, *notes]
    if len(in_full := _open_points(result, measures, in_full=True, said=always)) - len(points) <= room():
        points = in_full
    for text in phrases.warnings(result):
        if (
            text not in (*always, *needs)
            and len(lines := paragraph(f"Note: {measures.text(text)}", "", "  ")) <= room()
        ):
            notes += lines
    for count in range(fewest + 1, _MOST_CHECKS + 1):
        if len(more := _check_lines(ranked[:count], measures)) - len(checks) <= room():
            checks = more
    lines = [*top, *checks, *points, *notes, footer]
    yield from lines if room() >= 0 else filter(None, lines)  # a full screen does without its blank lines
    yield from runner_up_lines(result, measures)


def _check_lines(checks: list[Check], measures: Measures) -> list[str]:
    rows = []
    for check in checks:
        figures = ""
        if check.demand is not None and check.capacity is not None:
            figures = phrases.use_text(check, measures)
        verdict = "governs" if check.governing and check.verdict == "pass" else VERDICTS[check.verdict]
        title = sheet.title_of(check) + (f" ({check.point})" if check.point else "")
        rows.append([title, figures, percent(check.utilisation), verdict])
    return ["", *table(rows, "<>><")] if rows else []


def _open_points(result: Result, measures: Measures, *, in_full: bool, said: Collection[str] = ()) -> list[str]:
    """The reasons for failures, and what the user must state, or just the titles; the maker's points by title.

    What is `said` in a note is not said again.
    """
    lines = []
    for check in result.checks:
        if check.verdict == "fail" and check.note:
            lines += paragraph(f"{sheet.title_of(check)}: {measures.text(check.note)}", "  ! ", "    ")
    for_user = [check for check in result.open_points if check.waits_for != "maker"]
    if in_full and (unsaid := dict.fromkeys(check.note for check in for_user if check.note not in said)):
        lines.append("Waiting for your input")
        for note in unsaid:
            lines += paragraph(measures.text(note), "  - ", "    ")
    elif for_user:
        lines += paragraph(f"Waiting for your input: {_titles(for_user)}.", "", "  ")
    if for_maker := [check for check in result.unverified if check.waits_for == "maker"]:
        lines += paragraph(f"Waiting for the maker: {_titles(for_maker)}.", "", "  ")
    if in_full and (conditions := sheet.conditions(result)):
        lines += [
            "To observe",
            *(line for text in conditions for line in paragraph(measures.text(text), "  - ", "    ")),
        ]
    elif observed := [check for check in result.unverified if check.condition and check.condition not in said]:
        lines += paragraph(f"To observe: {_titles(observed)}.", "", "  ")
    return ["", *lines] if lines else []


def _titles(checks: list[Check]) -> str:
    by_part: dict[str, list[str]] = defaultdict(list)
    for check in checks:
        part, _, title = sheet.title_of(check).rpartition(": ")
        by_part[part.lower()].append(title[0].lower() + title[1:])
    return "; ".join(f"{part} ({', '.join(titles)})" if part else "; ".join(titles) for part, titles in by_part.items())
