"""The words that engineers head a list's columns with, and the key that each stands for."""

from configurator.scenario.kinds import folded
from configurator.scenario.model import KEYS

QUANTITY = "quantity"
KEEP = "keep"
LEAST_SPEED = "least_speed"  # with the speed, it makes a range

_WORDS = {
    "name": (
        "tag|tag no|tag number|equipment tag|equipment no|equipment number|"
        "item tag|drive no|drive name|eqpt no|eq no|equip no|tag id"
    ),
    QUANTITY: "qty|quantity|no off|number off|count|pcs|nos",
    "load.application": "driven machine|driven equipment|machine type|equipment type|type of machine|type of equipment",
    "load.power": (
        "absorbed power|absorbed|load power|shaft power|output power|"
        "demand power|required power|abs power|consumed power|brake power"
    ),
    "load.torque": "output torque|load torque|shaft torque|required torque|running torque|t2|m2",
    "load.speed": (
        "output speed|output|load speed|driven speed|machine speed|drum speed|"
        "n2|pulley speed|o/p speed|o/p rpm|required speed|final speed"
    ),
    "load.ratio": "gear ratio|reduction|reduction ratio|gearbox ratio|reducer ratio",
    "load.force": "belt pull|line pull|effective pull",
    "load.lifted_mass": "swl|hook load|lifting capacity|wll|safe working load",
    "load.linear_speed": "belt speed|hoisting speed|lifting speed|hook speed",
    "load.drum_diameter": "drum dia|pulley diameter|pulley dia|head pulley diameter|head pulley dia",
    "load.speed_tolerance": "tolerance",
    "load.load_class": "load classification|load type|shock class",
    "load.service_factor": "sf|gearbox service factor|application factor",
    "load.hours_per_day": (
        "hours/day|hrs/day|h/day|h/d|hours a day|daily hours|"
        "operating hours per day|operating hours|running hours per day|"
        "hrs per day|operating hours/day|operating hrs/day"
    ),
    "load.starts_per_hour": (
        "starts/hour|starts/hr|starts/h|starts|no of starts|no of starts per hour|starts per hr|start/stops per hour"
    ),
    "load.peaks_per_hour": "peaks/hour|peaks/h",
    "load.duty_cycle": "ed|cyclic duration factor|cdf",
    "load.reversing": "reversible",
    "load.shaft_diameter": "machine shaft|driven shaft|machine shaft diameter|driven shaft diameter|driven shaft dia",
    "load.radial_force": "overhung load|radial load|ohl",
    "driver.type": "driver|prime mover",
    "driver.power": (
        "motor|motor power|motor rating|motor size|"
        "rated power|installed power|nameplate power|motor rated power|installed"
    ),
    "driver.speed": "motor speed|input speed|input|n1|i/p speed|i/p rpm",
    "driver.poles": "motor poles|no of poles|pole",
    "driver.shaft_diameter": "motor shaft|motor shaft diameter|motor shaft dia",
    "driver.frame": "motor frame|iec frame",
    "driver.peak_torque": "peak torque|starting torque|motor peak torque|motor starting torque",
    "site.ambient": (
        "ambient temperature|ambient temp|amb temp|max ambient|"
        "max ambient temperature|design ambient|max ambient temp|site temperature"
    ),
    "site.altitude": "elevation|site elevation|elev",
    "driver.start": "starter|starter type|starting method|method of starting|start method|starting",
    LEAST_SPEED: "min speed|minimum speed|min output speed|lowest speed",
    "load.capacity": "throughput|tonnage|design capacity",
    "load.length": "conveyor length",
    "load.lift": "lift height",
    "load.incline": "inclination|angle of inclination|slope",
    "load.axial_force": "thrust|axial load",
    "require.cooling": "cooling",
    "site.frequency": "supply frequency|mains frequency",
    "require.output": "output type|output shaft type",
    "require.min_service_factor": "min sf|minimum service factor",
}
# Read as the key only where no other column says the same more plainly.
WEAK = {
    "service": "load.application",
    "power": "load.power",
    "speed": "load.speed",
    "shaftdiameter": "load.shaft_diameter",
    "shaftdia": "load.shaft_diameter",
    "id": "name",
    "drive": "name",
    "equipment": "load.application",
    "machine": "load.application",
    "ratio": "load.ratio",
    "i": "load.ratio",
}
# Columns that often hold prose: a cell that is none of the key's words is passed over, and the result says so.
PROSE = ("service", "location", "equipment", "machine")
AMBIGUOUS = {
    "duty": ("load.hours_per_day", "load.duty_cycle", "load.load_class", "load.power"),
    "loadfactor": ("load.service_factor", "load.duty_cycle"),
    "factor": ("load.service_factor", "load.coupling_factor"),
    "safetyfactor": ("load.service_factor", "require.min_service_factor"),
    "load": ("load.power", "load.torque", "load.force", "load.lifted_mass"),
    "rating": ("driver.power", "load.power"),
    "inputpower": ("driver.power", "load.power"),
    "kw": ("driver.power", "load.power"),
    "hp": ("driver.power", "load.power"),
    "rpm": ("driver.speed", "load.speed"),
    "hours": ("load.hours_per_day",),
    "class": ("load.load_class", "load.crane_class"),
    "type": ("load.application", "driver.type"),
    "efficiency": ("load.efficiency", "load.transmission.efficiency"),
    "temperature": ("site.ambient",),
    "temp": ("site.ambient",),
    "diameter": ("load.drum_diameter", "load.shaft_diameter", "load.transmission.diameter"),
    "inertia": ("load.inertia", "driver.inertia"),
}
BY_UNIT = {  # one word, and the unit says which figure
    "motor": {"power": "driver.power", "speed": "driver.speed"},
    "driver": {"power": "driver.power", "speed": "driver.speed"},
    "input": {"speed": "driver.speed"},
    "output": {"power": "load.power", "speed": "load.speed", "torque": "load.torque"},
    "load": {"power": "load.power", "torque": "load.torque"},
    "drum": {"length": "load.drum_diameter", "speed": "load.speed"},
    "pulley": {"length": "load.drum_diameter", "speed": "load.speed"},
    "brake": {"power": "load.power", "torque": "driver.brake_torque"},
    "belt": {"linear speed": "load.linear_speed"},
    "speed": {"linear speed": "load.linear_speed"},
}
# A heading over several columns, and the part of the drive whose figures they are.
GROUPS = {
    folded(word): part
    for part, words in {
        "driver": "motor|driver|electric motor|drive motor|prime mover|engine|input|gearbox input",
        "load": "load|machine|driven machine|driven|driven equipment|output|gearbox output|absorbed|conveyor|process",
        "gear": "gearbox|gear unit|reducer|gear|gear reducer",
        "coupling": "coupling|couplings|input coupling|output coupling",
        "brake": "brake",
        "other": "backstop|holdback|fan|cooling fan|heater|vfd|inverter|oil pump|lubrication|oil",
    }.items()
    for word in words.split("|")
}
_POWER, _SPEED = "power|rating|rated power|kw|hp", "speed|rpm|rated speed"
IN_GROUP = {
    (part, folded(word)): key
    for part, key, words in (
        ("driver", "driver.power", f"{_POWER}|size|installed|installed power"),
        ("driver", "driver.speed", _SPEED),
        ("driver", "driver.shaft_diameter", "shaft|shaft dia|shaft diameter"),
        ("driver", "driver.inertia", "inertia"),
        ("driver", "driver.frame", "frame|frame size"),
        ("driver", "driver.type", "type"),
        ("load", "load.power", "power|kw|hp"),
        ("load", "load.speed", _SPEED),
        ("load", "load.torque", "torque"),
        ("load", "load.shaft_diameter", "shaft|shaft dia|shaft diameter"),
        ("load", "load.inertia", "inertia"),
        ("load", "load.application", "type"),
        ("load", KEEP, "peak torque|starting torque"),
        ("coupling", "load.coupling_factor", "service factor|sf|factor"),
        ("brake", "driver.brake_torque", "torque"),
    )
    for word in words.split("|")
}
# Figures that each part of a drive has one of.
OF_ANY_PART = (
    *("load.power", "load.speed", "load.torque", "load.shaft_diameter", "load.service_factor"),
    *("driver.peak_torque", "require.cooling", "require.mounting", "require.series", "require.lubrication"),
)
# In a list these head columns of the list's own, and a tag names the drive.
_OF_THE_TITLE_BLOCK = ("project", "tag", "revision")
_READ = [key for key in KEYS if key not in _OF_THE_TITLE_BLOCK]
_LEAVES = [key.rpartition(".")[2] for key in _READ]
PLAIN = {
    **{folded(leaf): key for key, leaf in zip(_READ, _LEAVES, strict=True) if _LEAVES.count(leaf) == 1},
    **{folded(word): key for key, words in _WORDS.items() for word in words.split("|") if word not in BY_UNIT},
    **{folded(key): key for key in _READ},
    "driver": "driver.type",
}
_GENERIC = ("years", "position", "frame", "radial", "angular", "axial", "start", "points", "pitch")
for _generic in (*_GENERIC, "density", "rotation", "practice"):
    del PLAIN[_generic]
# A list may hold these for information, in any unit or wording. What cannot be read of them is passed over.
LENIENT = (
    *("load.capacity", "load.length", "load.lift", "load.friction", "driver.start", "site.frequency"),
    "require.brake",
)
KNOWN_HEADINGS = (*_READ, *(word for words in _WORDS.values() for word in words.split("|")))
