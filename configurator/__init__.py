"""The cheapest or lightest drive package that each maker's own selection method accepts.

The names in `__all__` are the public API. Everything else in the package may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from configurator.errors import InputError
from configurator.version import __version__

if TYPE_CHECKING:
    from configurator.api.catalogs import (
        applications,
        catalog_audit,
        catalog_import,
        catalog_list,
        catalog_show,
        catalog_template,
    )
    from configurator.api.duties import (
        check,
        compare,
        export_model,
        init,
        options,
        schema,
        solve,
        sweep,
        write_enquiry,
        write_report,
    )
    from configurator.api.lists import batch, plant
    from configurator.results.models import Package, Result
    from configurator.results.studies import Comparison, InvalidRow, Options, Plant, Rating, Sweep
    from configurator.scenario.model import Scenario

__all__ = [
    "Comparison",
    "InputError",
    "InvalidRow",
    "Options",
    "Package",
    "Plant",
    "Rating",
    "Result",
    "Scenario",
    "Sweep",
    "__version__",
    "applications",
    "batch",
    "catalog_audit",
    "catalog_import",
    "catalog_list",
    "catalog_show",
    "catalog_template",
    "check",
    "compare",
    "export_model",
    "init",
    "options",
    "plant",
    "schema",
    "solve",
    "sweep",
    "write_enquiry",
    "write_report",
]
_HOMES = ("scenario.model", "results.models", "results.studies", "api.duties", "api.catalogs", "api.lists")


def __getattr__(name: str) -> object:
    """Imports on first use, so that the command line starts quickly."""
    if name in __all__:
        for home in _HOMES:
            if hasattr(module := import_module(f"{__name__}.{home}"), name):
                globals()[name] = getattr(module, name)
                return globals()[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
