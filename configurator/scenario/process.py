"""The load of a conveyor, an elevator or a travel drive, from what it moves. The formulas are in rules/process.yaml."""

from collections.abc import Collection, Mapping

from configurator.errors import listed
from configurator.scenario.machines import DRUM_SPEED, Machines, WorkedLoad
from configurator.scenario.mechanics import Complain, drum_linear_speed_m_s


def process_load(
    name: str, figures: Mapping[str, float], stated: Collection[str], machines: Machines, complain: Complain
) -> WorkedLoad:
    """Returns the load that the named process gives; or an empty one, after a complaint."""
    cause = "load.capacity" if "load.capacity" in stated else "load.moving_mass"
    if (process := machines.processes.get(name)) is None:
        kinds = "a belt or screw conveyor, a bucket elevator or a travelling gear"
        complain(cause, f"{cause} gives the load only for {kinds}. Name one as load.application, or add load.power.")
    elif missing := [key for key in process.needs if key not in stated]:
        complain(cause, f"the load of this machine needs {listed(missing, 'and')} too. Add that, or load.power.")
    elif name == "travel" and figures["load.lift"] > 0 and "load.length" not in stated:
        complain("load.lift", "the grade of a track needs load.length beside load.lift. Add that.")
    elif name == "elevator" and figures["load.lift"] == 0:
        complain("load.lift", "load.lift is zero, which gives an elevator no load. Correct it, or add load.power.")
    elif figures["load.lift"] > figures["load.length"] and name != "elevator":
        complain("load.lift", "load.lift is more than load.length, which is measured along the conveyor.")
    else:
        inputs = {key: figures[key] for key in stated if key in figures}
        return process.load(inputs | {DRUM_SPEED: drum_linear_speed_m_s(figures, machines)})
    return WorkedLoad({}, [], [])
