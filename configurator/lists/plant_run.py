"""A list of drives optimised as one plant."""

import math
import time
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from configurator import limits
from configurator.errors import InputError, error_at
from configurator.evaluation.assembly import result_of, stamp
from configurator.evaluation.packages import package_of
from configurator.files.workbook_writing import Page, Sheets
from configurator.files.writing import Cell, write_sheets, write_text
from configurator.library import Library
from configurator.lists.batch_run import check_defaults
from configurator.lists.equipment import Drive, EquipmentList
from configurator.lists.purchasing import bill_of_materials, open_points, packages
from configurator.lists.rows import as_listed, invalid_row
from configurator.lists.summary import drive_table, drives_sheet, passed_over_sheet, summary_of
from configurator.lists.table import PassedOver
from configurator.results.models import place_titles
from configurator.results.studies import InvalidRow, Plant, PlantDrive
from configurator.solver.deadline import Deadline
from configurator.solver.plant.candidates import Member
from configurator.solver.practice import settled
from configurator.solver.problem import Problem
from configurator.studies.departures import with_causes
from configurator.studies.selection import result_for, with_cost_objective
from configurator.studies.sharing import Shared, share_spares


def plan_plant(
    library: Library,
    equipment: EquipmentList,
    spares: int,
    most_gear_types: int | None,
    time_limit_s: float,
    *,
    strict: bool,
) -> Plant:
    """Returns the plan of least cost for all drives and their spares, with a result for each row."""
    if equipment.count > limits.PLANT_DRIVES:
        too_many = f"{equipment.count} drives pass the limit of {limits.PLANT_DRIVES}"
        raise error_at(str(equipment.files[0]), f"{too_many}. Split the plant, or give equal drives one row and a Qty.")
    check_defaults(equipment, library)
    deadline = time.monotonic() + 0.92 * time_limit_s  # the rest is for the results
    rows: dict[int, PlantDrive | InvalidRow] = {}
    members: dict[int, tuple[Member, Drive]] = {}
    for position, drive in enumerate(equipment):
        try:
            duty = library.read(with_cost_objective(drive.draft))
            searching = settled(Problem(library, duty, "cost", strict))
            problem, decision = searching.problem, searching.decide()
            if decision.answer is not None and not decision.answer.proven:
                raise problem.out_of_time()  # the plant's bound rests on each drive's own optimum
            if (answer := decision.answer) is None:
                rows[position] = PlantDrive(**as_listed(result_for(problem, decision), drive))
            else:
                in_the_plant = replace(problem, deadline=Deadline(math.inf))  # the plant's own deadline counts there
                members[position] = (Member(in_the_plant, drive.quantity, answer.choice, decision.model), drive)
        except InputError as error:
            rows[position] = invalid_row(library, drive, error)
    left_out = len(rows)
    shared = share_spares([member for member, _ in members.values()], spares, most_gear_types, deadline)
    best, independent = shared.best, shared.independent
    for position_in_plant, (position, (member, drive)) in enumerate(members.items()):
        choice = (best or independent).choices[position_in_plant]
        moved = choice != member.alone
        result = result_of(member.problem.evaluate(choice), "feasible" if moved else "optimal")
        result = with_causes(member.problem, result).model_copy(update={"solver": shared.models[position_in_plant]})
        alone = package_of(member.problem.evaluate(member.alone))
        if moved:
            note = "This is not the drive's own optimum: it is chosen to share spares."
            drive = replace(drive, notes=(*drive.notes, note))
        rows[position] = PlantDrive(**as_listed(result, drive), moved=moved, alone=alone)
    return Plant(
        **stamp(library),
        status="infeasible" if best is None or not members else "optimal" if shared.proven else "feasible",
        drives=[rows[position] for position in sorted(rows)],
        spares=best.spares if best else [],
        total_cost=best.cost if best else None,
        independent_cost=independent.cost,
        saving=round(independent.cost - best.cost, 2) if best else None,
        gap=shared.gap,
        currency=library.currency,
        gear_types=best.gear_types if best else None,
        independent_gear_types=independent.gear_types,
        notes=[*_notes(shared, left_out, most_gear_types), *library.notes],
    )


def _notes(shared: Shared, left_out: int, most_gear_types: int | None) -> Iterator[str]:
    if left_out:
        yield f"{left_out} row(s) have no package and are left out of the totals."
    if shared.best is None:
        plan = f"with at most {most_gear_types} gear-unit type(s)"
        found = f"There is no plan {plan}." if shared.proven else f"No plan {plan} was found within the time limit."
        yield f"{found} Each drive is shown with its own optimum; those make {shared.independent.gear_types} types."
    elif shared.best.cost > shared.independent.cost:
        yield "The cap on gear-unit types makes the plant dearer than choosing each drive alone."


def write_plant(out: Path, plant: Plant, passed_over: Sequence[PassedOver] = ()) -> None:
    """Writes the plan as JSON, CSV or a workbook, by the file's ending."""
    if out.suffix.lower() == ".json":
        write_text(out, plant.model_dump_json(indent=2))
        return
    summaries = [summary_of(drive) for drive in plant.drives]
    headings = list(dict.fromkeys(name for row in summaries for name in row.columns))
    table = drive_table(headings, place_titles(drive.package for drive in plant.drives if drive.package), summaries)
    moves: list[Cell] = [
        "Moved",
        *("yes" if isinstance(drive, PlantDrive) and drive.moved else "" for drive in plant.drives),
    ]
    spares: list[list[Cell]] = [["Part", "Designation", "Installed", "Spares", "Cost of spares", "Currency"]]
    for spare in plant.spares:
        spares.append([spare.part, spare.designation, spare.installed, spare.quantity, spare.cost, plant.currency])
    drives = ([*row, moved] for row, moved in zip(table, moves, strict=True))
    sheets: Sheets = {
        "Drives": drives_sheet(headings, drives),
        "Bill of materials": bill_of_materials(summaries),
        "Spares": Page(spares, (16, 40, 10, 10, 14, 10)),
        "Packages": packages(summaries),
        "Open points": open_points(summaries),
    }
    write_sheets(out, {**sheets, **passed_over_sheet(passed_over)})
