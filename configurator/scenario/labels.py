"""What an engineer calls each scenario key, on the page and on the sheet."""

import re

_LOAD = {
    "power": "Absorbed power",
    "torque": "Torque at the machine",
    "speed": "Speed of the machine",
    "ratio": "Overall ratio",
    "force": "Pull",
    "lifted_mass": "Mass at the hook",
    "linear_speed": "Linear speed",
    "drum_diameter": "Drum or wheel diameter",
    "falls": "Rope falls",
    "rope_ends": "Rope ends on the drum",
    "efficiency": "Efficiency of the machine",
    "speed_tolerance": "Speed tolerance",
    "application": "Application",
    "load_class": "Load class",
    "service_factor": "Service factor",
    "crane_class": "Crane class",
    "coupling_factor": "Coupling factor",
    "reliability_factor": "Reliability factor",
    "hours_per_day": "Hours a day",
    "starts_per_hour": "Starts an hour",
    "peaks_per_hour": "Load peaks an hour",
    "duty_cycle": "Duty cycle",
    "reversing": "Reversing load",
    "shaft_diameter": "Machine shaft diameter",
    "radial_force": "Overhung load",
    "radial_offset": "Offset of the overhung load",
    "inertia": "Inertia of the machine",
    "axial_force": "Thrust",
    "points": "Operating points",
    "spectrum_exponent": "Spectrum exponent",
    "peak_torque": "Peak torque of the machine",
    "breakaway_torque": "Breakaway torque",
    "run_up_time": "Run-up time",
    "moving_mass": "Moving mass",
    "teeth": "Head sprocket teeth",
    "pitch": "Chain pitch",
    "capacity": "Capacity",
    "length": "Length",
    "lift": "Lift",
    "incline": "Incline",
    "extra_force": "Scrapers, skirts or wind",
    "friction": "Friction coefficient",
    "belt_mass": "Belt mass",
    "idler_mass": "Idler mass",
    "screw_diameter": "Screw diameter",
    "impeller_diameter": "Impeller diameter",
    "power_number": "Power number",
    "density": "Density of the liquid",
    "rotation": "Direction of rotation",
    "transmission.element": "Element on the output shaft",
    "transmission.diameter": "Output element diameter",
    "transmission.teeth": "Output element teeth",
    "transmission.ratio": "Output transmission ratio",
    "transmission.efficiency": "Output transmission efficiency",
    "transmission.own_bearings": "Output element in its own bearings",
    "misalignment.radial": "Radial misalignment",
    "misalignment.angular": "Angular misalignment",
    "misalignment.axial": "End float",
}
_DRIVER = {
    "type": "Kind of driver",
    "speed": "Driver speed",
    "power": "Driver power",
    "shaft_diameter": "Driver shaft diameter",
    "poles": "Motor poles",
    "peak_torque": "Peak torque of the driver",
    "brake_torque": "Torque of your brake",
    "frame": "Motor frame",
    "inertia": "Inertia of the driver",
    "start": "Way of starting",
    "cooling": "Motor cooling",
    "max_frequency": "Highest frequency",
    "count": "Drives that share one machine",
    "imbalance": "Imbalance between drives",
    "transmission.element": "Element on the input shaft",
    "transmission.diameter": "Input element diameter",
    "transmission.teeth": "Input element teeth",
    "transmission.ratio": "Input transmission ratio",
    "transmission.efficiency": "Input transmission efficiency",
}
_SITE = {
    "ambient": "Ambient temperature",
    "altitude": "Altitude",
    "location": "Location",
    "frequency": "Mains frequency",
    "voltage": "Mains voltage",
    "hazardous_area": "Hazardous area",
    "cooling_water": "Cooling water",
}
_REQUIRE = {
    "practice": "Usual practice",
    "figures": "Makers' figures",
    "series": "Gear unit range",
    "motor_series": "Motor range",
    "coupling_series": "Coupling range",
    "layout": "Layout",
    "output": "Output",
    "cooling": "Cooling",
    "input": "Input",
    "couplings": "Couplings supplied",
    "mounting": "Mounting",
    "position": "Mounting position",
    "motor_flange": "Motor flange",
    "enclosure": "Motor enclosure",
    "shaft_side": "Side of the output shaft",
    "lubrication": "Lubrication",
    "arrangement": "Shaft arrangement",
    "brake": "Brake supplied",
    "brake_factor": "Brake factor",
    "backstop": "Backstop",
    "motor_margin": "Motor margin",
    "min_service_factor": "Least service factor",
    "rate_on": "Rate the gear unit on",
    "min_center_distance": "Least centre distance",
    "max_length": "Greatest length",
    "max_width": "Greatest width",
    "max_height": "Greatest height",
    "max_mass": "Greatest mass",
    "max_cost": "Greatest cost",
}
_ECONOMICS = {
    "years": "Service life",
    "days_per_year": "Working days a year",
    "energy_price": "Price of a kWh",
    "discount_rate": "Discount rate",
    "exchange_rates": "Exchange rates",
}
_SECTIONS = {"load": _LOAD, "driver": _DRIVER, "site": _SITE, "require": _REQUIRE, "economics": _ECONOMICS}

LABELS = {
    **{"name": "Name", "project": "Project", "tag": "Tag", "revision": "Revision", "objective": "Optimise for"},
    "remarks": "Remarks",
    "hold": "On hold, because",
    "confirmed": "Confirmed by makers",
    "quoted": "Quoted prices",
    "quantity": "Quantity to buy",
    **{f"{section}.{key}": label for section, labels in _SECTIONS.items() for key, label in labels.items()},
}
_KEY = re.compile(rf"(?<![\w.])(?:{'|'.join(_SECTIONS)})(?:\.[a-z_]+)+")


def keys_in(text: str) -> list[str]:
    """Returns the scenario keys that a message names, each once."""
    return [key for key in dict.fromkeys(_KEY.findall(text)) if key in LABELS]


def in_words(text: str) -> str:
    """Returns a message with each scenario key in it replaced by its label.

    >>> in_words("It needs load.misalignment.axial.")
    'It needs ‘End float’.'
    """
    text = text.replace("--strict does not", "‘Verified checks only’ does not")
    return _KEY.sub(lambda key: f"‘{LABELS[key[0]]}’" if key[0] in LABELS else key[0], text)
