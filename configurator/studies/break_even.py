"""What a quotation would have to be for a runner-up to win, and what a more efficient package pays back."""

from configurator.catalog.figures import WITH_BLOWER
from configurator.results.models import Motor, Package, Part, RunnerUp


def runner_up(package: Package, best: Package, uncertainty: float) -> RunnerUp:
    """Returns how a package stands against the cheapest. `uncertainty` is the share by which indicative prices err."""
    extra = round(package.cost - best.cost, 2)
    own, rival = _parts_not_in(package, best), _parts_not_in(best, package)
    doubtful = max(sum(part.cost for part in parts if "indicative" in part.price_source) for parts in (own, rival))
    quoted = _to_be_quoted(package, best)
    if isinstance(quoted, Motor):
        # A price list has the motor alone, and the blower is added to it.
        bare = {"designation": quoted.designation.removesuffix(WITH_BLOWER), "cost": quoted.cost - quoted.blower_cost}
        quoted = quoted.model_copy(update=bare)
    wins_below = round(quoted.cost - extra, 2) if quoted and quoted.cost > extra else None
    saving = (best.energy_cost_per_year or 0) - (package.energy_cost_per_year or 0)
    return RunnerUp(
        package=package,
        extra_cost=extra,
        part=quoted.designation if quoted else "",
        part_price=quoted.cost if quoted else None,
        wins_below=wins_below,
        too_close=abs(extra) < uncertainty * doubtful,
        payback_years=round(extra / saving, 2) if saving > 0 and extra > 0 else None,
    )


def _to_be_quoted(package: Package, best: Package) -> Part | None:
    """The gear unit, unless it is the best one's housing at no greater price; then the part that adds most."""
    own, rival = package.gear_unit, best.gear_unit
    if own is not None and (
        rival is None or (own.series, own.size) != (rival.series, rival.size) or own.cost > rival.cost
    ):
        return own
    extras = {
        place: part.cost - (best.parts[place].cost if place in best.parts else 0)
        for place, part in package.parts.items()
        if part.designation != best.designation(place)
    }
    return package.parts[max(extras, key=lambda place: extras[place])] if extras else None


def _parts_not_in(package: Package, other: Package) -> list[Part]:
    return [part for place, part in package.parts.items() if part.designation != other.designation(place)]
