"""Putting a result together."""

from collections.abc import Iterator
from itertools import chain
from typing import Any

import numpy as np

from configurator.catalog.family import Family
from configurator.catalog.parts import ABSENT
from configurator.confirmed import duty_mark
from configurator.evaluation import trace
from configurator.evaluation.answers import on_the_answers
from configurator.evaluation.calculation import calculation_of
from configurator.evaluation.checks import checks_of, listed_outcomes, reason
from configurator.evaluation.judging import Evaluation, known, rounded
from configurator.evaluation.packages import NOT_PRICED, package_of, shafts_of
from configurator.library import Library
from configurator.results.models import (
    Departure,
    MarkedRemark,
    OperatingPoint,
    OutputDuty,
    Package,
    Result,
    ResultStatus,
    ServiceFactor,
    StoodAside,
)
from configurator.rules.logic import given
from configurator.rules.places import GEAR, MOTOR
from configurator.rules.scope import OpenChoiceError
from configurator.scenario.duty import IF_STATED, Duty
from configurator.version import __version__

# The defaults that bear on a duty whatever is chosen; without a package there is no record of what was read.
_ALWAYS_READ = (
    *("load.speed_tolerance", "load.hours_per_day", "load.starts_per_hour", "load.duty_cycle", "driver.type"),
    *("site.ambient", "site.altitude", "site.location", "site.cooling_water", "require.couplings", "require.mounting"),
)
_ENVELOPE_POINTS = 21
_NOT_IN_THE_TOTAL = "The total leaves out the parts that have no price."
_INDICATIVE_PRICE = (
    "An indicative price comes from a model of mass and power; it is not a quotation. "
    '"configurator catalog show PART" gives its terms, each sourced or assumed.'
)


def stamp(library: Library) -> dict[str, Any]:
    """The versions of program and data, which every result carries."""
    return {"version": __version__, "data_version": library.version}


def _common(library: Library, duty: Duty) -> dict[str, Any]:
    return {
        **stamp(library),
        "name": duty.name,
        "objective": duty.text("objective"),
        "inputs": duty.draft.texts,
        "duty_mark": duty_mark(duty),
        "stood_aside": list(stood_aside(library, duty)),
    }


def result_without_package(library: Library, duty: Duty) -> Result:
    """The duty and its defaults, to which the conflict and suggestions are added."""
    return Result(
        **_common(library, duty),
        status="infeasible",
        duty=_output_duty(duty, duty.number("duty.torque"), duty.number("duty.power")),
        assumptions=[*duty.workings, *trace.defaults_read(duty, _ALWAYS_READ)],
        notes=[*filter(None, [duty.text("remarks")]), *_general_notes(library, duty)],
    )


def result_of(evaluation: Evaluation, status: ResultStatus) -> Result:
    """The whole calculation of one package."""
    library, duty, scope = evaluation.library, evaluation.duty, evaluation.scope
    listed = listed_outcomes(evaluation)
    checks, package = checks_of(evaluation, listed), package_of(evaluation)
    power_kw, torque_nm = evaluation.output_load()
    output = _output_duty(duty, torque_nm, power_kw)
    scope["T2"], scope["P2"]  # puts them on the sheet
    if duty.text("objective") == "lifetime_cost":
        scope["energy_cost"]  # puts it, and what it rests on, on the sheet
    data = list(trace.data_of(evaluation))
    estimates = [
        f"The {library.places[one.part].title}'s {one.figure.replace('_', ' ')} is estimated. {one.note}"
        for one in data
        if one.status == "estimated"
    ]
    said = [*filter(None, [duty.text("remarks")]), *on_the_answers(evaluation)]
    return Result(
        **_common(library, duty),
        status=status,
        duty=output,
        package=package,
        service_factor=_service_factor(evaluation),
        checks=checks,
        departures=_departures(evaluation),
        assumptions=[
            *duty.workings,
            *evaluation.remarks("assumptions"),
            *_places_in_doubt(evaluation),
            *_defaults(evaluation),
        ],
        notes=[*said, *evaluation.remarks("notes"), *estimates, *_price_notes(package), *_general_notes(library, duty)],
        cautions=[*said, *evaluation.cautions(), *([_NOT_IN_THE_TOTAL] if _lacks_a_price(package) else [])],
        marked_remarks=list(_marked_remarks(evaluation, package)),
        not_checked=[*evaluation.remarks("not_checked"), *trace.stated_but_unread(evaluation)],
        shafts=shafts_of(evaluation),
        envelope=_envelope(evaluation),
        calculation=calculation_of(evaluation, listed),
        factors=trace.factors_of(evaluation),
        data=data,
    )


def _service_factor(evaluation: Evaluation) -> ServiceFactor | None:
    """The least at any operating point."""
    if GEAR not in evaluation.methods:
        return None
    key = evaluation.methods[GEAR].keys["rating"]
    evaluation.scope[key]  # puts it on the sheet
    rating = evaluation.at_each_point(key)
    on_load, on_driver = (float(np.min(rating / evaluation.at_each_point(name))) for name in ("P1", "drive.power"))
    return ServiceFactor(on_load=known(on_load), on_driver=known(on_driver))


def _departures(evaluation: Evaluation) -> list[Departure]:
    reasons: dict[str, list[str]] = {}
    for rule in evaluation.departures:
        scope = evaluation.scope_of(rule) if evaluation.worst_point(rule) else evaluation.unrecorded
        reasons.setdefault(rule.id, []).append(rule.otherwise.fill(scope) or f"{rule.title}: not met.")
    return [Departure(rule=rule_id, reason=" ".join(texts)) for rule_id, texts in reasons.items()]


def _defaults(evaluation: Evaluation) -> list[str]:
    """The defaults that the checks read, but for those whose matter a rule of practice settles."""
    reads = {key for rule, _ in evaluation.outcomes if rule.is_practice for key in rule.reads}
    settled = {key for key, if_stated in IF_STATED.items() if if_stated in reads}
    return trace.defaults_read(evaluation.duty, evaluation.scope.keys() - settled)


def _output_duty(duty: Duty, torque_nm: float, power_kw: float) -> OutputDuty:
    points = []
    for point in duty.points:
        # Where only the driver's power is stated, the torque follows from the package and is the same at every speed.
        torque = known(point.torque_nm) or known(torque_nm)
        power = known(point.power_kw) or known(power_kw * point.speed_rpm / duty.number("duty.speed"))
        points.append(OperatingPoint(speed_rpm=point.speed_rpm, torque_nm=torque, power_kw=power))
    return OutputDuty(
        speed_rpm=duty.number("duty.speed"),
        torque_nm=known(torque_nm),
        power_kw=known(power_kw),
        points=points,
        equivalent_torque_nm=known(duty.values["duty.equivalent_torque"]),
        rms_torque_nm=known(duty.values["duty.rms_torque"]),
        start_torque_nm=known(duty.values["duty.start_torque"]),
        runback_torque_nm=known(duty.values["duty.runback"]),
    )


@np.errstate(all="ignore")
def _envelope(evaluation: Evaluation) -> list[OperatingPoint]:
    """The torque that the driver gives at the output for good, from standstill to the top speed."""
    if len(evaluation.duty.distinct_points) < 2:
        return []
    speeds = evaluation.duty.number("duty.top_speed") * np.linspace(1e-3, 1, _ENVELOPE_POINTS)
    torques = evaluation.unrecorded.at_point({"duty.speed": speeds})["drive.output_torque"]
    pairs = zip(speeds.tolist(), map(known, np.broadcast_to(torques, speeds.shape).tolist()), strict=True)
    return [
        OperatingPoint(speed_rpm=rounded(speed), torque_nm=torque, power_kw=None) for speed, torque in pairs if torque
    ]


def _places_in_doubt(evaluation: Evaluation) -> Iterator[str]:
    for name in evaluation.methods:
        place, needed = evaluation.library.places[name], evaluation.library.book.place_terms[name].when
        if needed is not None and not given(needed.run(evaluation.unrecorded)):
            yield f'The scenario does not say whether "{place.spec.when}", so a {place.title} is fitted.'


def _marked_remarks(evaluation: Evaluation, package: Package) -> Iterator[MarkedRemark]:
    library, scope = evaluation.library, evaluation.unrecorded
    methods = {"": library.book.train} | {library.places[name].title: one for name, one in evaluation.methods.items()}
    for part, method in methods.items():
        for remark in chain.from_iterable(method.remarks.values()):
            if remark.kind is not None and remark.applies(scope):
                yield MarkedRemark(text=remark.text.fill(scope), kind=remark.kind, part=part)
    yield from (MarkedRemark(text=text, kind="machine_need") for text in evaluation.duty.needs)
    if package.indicative:
        yield MarkedRemark(text=_INDICATIVE_PRICE, kind="routine")


def _lacks_a_price(package: Package) -> bool:
    return any(part.price_source == NOT_PRICED for part in package.parts.values())


def _price_notes(package: Package) -> Iterator[str]:
    if package.indicative:
        yield _INDICATIVE_PRICE
    if _lacks_a_price(package):
        yield _NOT_IN_THE_TOTAL


def asked_series(duty: Duty, family: Family) -> list[str]:
    """The family's series that the scenario allows."""
    asked = duty.values["require.series"]
    names = asked if isinstance(asked, tuple) else ()
    whole = not names or family.name in names or family.manifest.method in names
    return [series for series in family.series if whole or series in names]


def _general_notes(library: Library, duty: Duty) -> list[str]:
    notes = [*duty.draft.notes, *library.notes]
    if duty.states("require.series"):
        asked = [family for family in library.parts_at(GEAR).families if asked_series(duty, family)]
        notes += [family.manifest.advice for family in asked if family.manifest.advice]
    return notes


def stood_aside(library: Library, duty: Duty) -> Iterator[StoodAside]:
    """The families of gear units whose method does not cover this duty, each with the reason."""
    gears, constants = library.parts_at(GEAR), library.constants_of(duty)
    for family in gears.families:
        for series in asked_series(duty, family)[:1]:
            number = gears.first_number(family.name, series)
            choices = {place: ABSENT for place in library.places if place != MOTOR} | {GEAR: number}
            scope = constants.choosing(choices)
            for rule in library.method_of(GEAR, number).scope_rules:
                try:
                    if (outcome := rule.judge(scope)).failed:
                        why = reason(library.book, rule, outcome, scope) or f"{rule.title}: not met."
                        title = ", ".join(filter(None, (family.manifest.maker, family.manifest.title)))
                        yield StoodAside(family=family.name, rule=rule.id, reason=why, title=title)
                        break
                except OpenChoiceError:
                    continue  # it depends on the motor, so the family does compete
