"""Results as self-contained HTML pages."""

from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from configurator.quantities.numbers import figure
from configurator.report import phrases, sheet, text_studies
from configurator.report.enquiry import entry_for
from configurator.report.envelope import plot_of
from configurator.report.matplotlib_import import import_matplotlib
from configurator.report.measures import Measures, money, percent
from configurator.results.models import Result
from configurator.results.studies import Comparison, Sweep
from configurator.scenario.labels import LABELS, keys_in


@cache
def environment() -> Environment:
    """Returns the templates, with what they may call."""
    loader = PackageLoader("configurator.report")
    templates = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    templates.filters.update(money=money, percent=percent, figure=figure)
    templates.globals.update(phrases=phrases, sheet=sheet, tables=text_studies, plot_of=plot_of)
    templates.globals.update(entry_for=entry_for, keys_in=keys_in, labels=LABELS)
    return templates


def page(study: Result | Comparison | Sweep, measures: Measures) -> str:
    """Returns the HTML page for a result, a comparison or a sweep."""
    if isinstance(study, Result):
        return environment().get_template("result.html").render(study=study, result=study, m=measures)
    import_matplotlib()
    from configurator.report.charts import chart_of

    template = environment().get_template("compare.html" if isinstance(study, Comparison) else "sweep.html")
    return template.render(study=study, result=study.result, m=measures, chart=Markup(chart_of(study, measures)))
