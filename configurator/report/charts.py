"""Charts for the compare and sweep reports, as SVG."""

import io
import math
import warnings
from collections.abc import Sequence

from matplotlib import colormaps, rc_context, rcParams, rcParamsDefault
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from configurator.report.measures import Measures
from configurator.report.phrases import cost_basis, main_part
from configurator.results.models import Package
from configurator.results.studies import Comparison, Sweep, SweepAxis

_INK, _GREY = "#1f4e79", "#777777"
_MOST_TICKS, _MOST_LABELS, _MOST_NUMBERED_CELLS = 12, 20, 300


def chart_of(study: Comparison | Sweep, measures: Measures) -> str:
    """Returns the study's chart as SVG, or an empty text if there is no package to draw."""
    packages = study.front if isinstance(study, Comparison) else [p.package for p in study.points if p.package]
    if not packages:
        return ""
    cost_label = f"Cost ({cost_basis(packages[0].currency, packages)})"
    with rc_context():
        # None of the user's settings apply. The backend is not used, and rc_context would not put it back.
        rcParams.update({key: rcParamsDefault[key] for key in rcParamsDefault if key != "backend"})
        # Text stays text, is never read as mathematics, and the same input gives the same file.
        rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "chart", "text.parse_math": False, "font.size": 9})
        figure = Figure(figsize=(7.2, 3.6), layout="constrained")
        if isinstance(study, Comparison):
            _front(figure.subplots(), study, measures, cost_label)
        elif len(study.axes) == 1:
            _steps(figure, study, measures, cost_label)
        else:
            _regions(figure, study)
        text = io.StringIO()
        with warnings.catch_warnings(action="ignore"):  # glyphs that this font lacks are the browser's to draw
            figure.savefig(text, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    return text.getvalue()[text.getvalue().index("<svg") :]


def _front(axes: Axes, comparison: Comparison, measures: Measures, cost_label: str) -> None:
    def spot(package: Package) -> tuple[float, float]:
        return measures.value(package.mass_kg, "kg"), package.cost

    axes.plot(*zip(*map(spot, comparison.front), strict=True), "o--", color=_INK, linewidth=0.8, label="Pareto front")
    for number, package in enumerate(comparison.front, 1):
        axes.annotate(
            f"{number}  {main_part(package)}", spot(package), xytext=(7, 4), textcoords="offset points", fontsize=8
        )
    if (lasting := comparison.lowest_lifetime_cost) and lasting not in comparison.front:
        axes.plot(*spot(lasting), "s", color=_GREY, label=f"Lowest lifetime cost: {main_part(lasting)}")
    axes.set(xlabel=f"Mass ({measures.unit('kg')})", ylabel=cost_label)
    axes.margins(0.5, 0.2)
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.grid(alpha=0.3)
    axes.legend(fontsize=8)


def _ticks(axis: SweepAxis) -> tuple[Sequence[int], list[str]]:
    positions = range(0, len(axis.values), math.ceil(len(axis.values) / _MOST_TICKS))
    return positions, [axis.values[position][:22] for position in positions]


def _title(axis: SweepAxis) -> str:
    needs_unit = axis.unit and axis.values[0][-1].isdigit()
    return f"{axis.key} ({axis.unit})" if needs_unit else axis.key


def _steps(figure: Figure, sweep: Sweep, measures: Measures, cost_label: str) -> None:
    costs, masses = figure.subplots(2, sharex=True)
    axis, packages = sweep.axes[0], [point.package for point in sweep.points]
    places: Sequence[float] = range(len(packages))
    if axis.numbers and axis.numbers in (sorted(axis.numbers), sorted(axis.numbers, reverse=True)):
        places = [measures.value(number, axis.unit) for number in axis.numbers]
        masses.set_xlabel(f"{axis.key} ({measures.unit(axis.unit)})" if axis.unit else axis.key)
    else:
        masses.set_xticks(*_ticks(axis), rotation=20, ha="right")
        masses.set_xlabel(_title(axis))
    series = (
        (costs, cost_label, [p.cost if p else math.nan for p in packages]),
        (
            masses,
            f"Mass ({measures.unit('kg')})",
            [measures.value(p.mass_kg, "kg") if p else math.nan for p in packages],
        ),
    )
    for axes, label, values in series:
        axes.plot(places, values, "o-", color=_INK, markersize=3, drawstyle="steps-mid")
        axes.set_ylabel(label.replace(" (", "\n("))
        axes.margins(y=0.3)
        axes.grid(alpha=0.3)
        for place, package in zip(places, packages, strict=True):
            if package is None:
                axes.plot(place, 0.05, "x", color="#b3261e", transform=axes.get_xaxis_transform())
    for number, span in enumerate(sweep.ranges[:_MOST_LABELS], 1):
        if span.package:
            start = places[axis.values.index(span.first[axis.key])]
            costs.annotate(
                str(number), (start, span.package.cost), xytext=(0, 5), textcoords="offset points", ha="center"
            )


def _regions(figure: Figure, sweep: Sweep) -> None:
    across, up = sweep.axes
    by_cost = sorted((point.package for point in sweep.points if point.package), key=lambda package: package.cost)
    names = list(dict.fromkeys(map(main_part, by_cost)))
    cells = [names.index(main_part(point.package)) if point.package else math.nan for point in sweep.points]
    width = len(across.values)
    colours = [colormaps["tab20"](number % 20) for number in range(len(names))]
    axes = figure.subplots()
    grid = [cells[start : start + width] for start in range(0, len(cells), width)]
    edges = ([n - 0.5 for n in range(len(axis.values) + 1)] for axis in sweep.axes)
    axes.pcolormesh(
        *edges, grid, cmap=ListedColormap(colours), vmin=-0.5, vmax=len(names) - 0.5, edgecolors="white", linewidth=0.5
    )
    # Numbers as well as colours, for a print in grey.
    if len(cells) <= _MOST_NUMBERED_CELLS:
        for position, cell in enumerate(cells):
            row, column = divmod(position, width)
            label = "×" if math.isnan(cell) else str(cell + 1)
            axes.text(column, row, label, ha="center", va="center", fontsize=7)
    axes.set_xticks(*_ticks(across), rotation=20, ha="right")
    axes.set_yticks(*_ticks(up))
    axes.set(xlabel=_title(across), ylabel=_title(up))
    handles = [
        Patch(color=colour, label=f"{n + 1}  {name}")
        for n, (name, colour) in enumerate(zip(names, colours, strict=True))
    ]
    figure.legend(handles=handles[:_MOST_LABELS], loc="outside right upper", fontsize=7, frameon=False)
