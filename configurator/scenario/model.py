"""Every scenario key: its kind, unit, range, default and meaning. Readers, schema and rules all take them from here."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, NamedTuple

from pydantic import ValidationInfo, field_validator

from configurator.files.documents import Document, Record
from configurator.scenario.entries import Entries, text_of
from configurator.scenario.kinds import (
    CraneClass,
    Flag,
    Money,
    Number,
    Reading,
    Text,
    Value,
    Word,
    WordList,
    words_of,
)
from configurator.scenario.machine_names import Application
from configurator.scenario.special_numbers import (
    Allowance,
    DailyHours,
    DutyCycle,
    Frame,
    Frequency,
    Incline,
    Inertia,
    Lift,
    Ratio,
    Share,
    Span,
    TorqueOrShare,
    TorqueShareOrForce,
)

OBJECTIVES = words_of("cost", "mass", "lifetime_cost", weight="mass", price="cost")
_CLASSES = words_of("uniform", "moderate", "heavy")
_DRIVERS = words_of("electric motor", "hydraulic motor", "turbine", "multi-cylinder engine", "single-cylinder engine")
_ELEMENTS = words_of(
    "sprocket", "pinion", "v_belt", "flat_belt", "toothed_belt", chain="sprocket", gear="pinion"
) | words_of(chain_drive="sprocket", vee_belt="v_belt", timing_belt="toothed_belt")
_LOCATIONS = words_of("confined", "hall", "open")
_STARTS = words_of("direct", "star_delta", "soft_starter", "inverter", "fluid_coupling")
_LAYOUTS = words_of("parallel", "right_angle", "inline")
_MORE_SERIES = 'A range whose ratings are not shipped is added with "configurator catalog import".'
_ROTATIONS = words_of(
    "clockwise", "counterclockwise", cw="clockwise", ccw="counterclockwise", anticlockwise="counterclockwise"
)
_AROUND_A_FRAME = r"^(?:iec|d) ?| ?[sml]{1,2}[a-dx]?(?: ?/ ?[sml])?(?:[- ]?[2468])?$"  # as in D132M and 225S/M-4
_COUPLINGS = words_of("both", "input", "output", "none")


def as_text(value: object) -> str:
    """Returns a value as it would be written in a scenario file."""
    if isinstance(value, Mapping):
        return ", ".join(f"{key}: {as_text(item)}" for key, item in value.items())
    if isinstance(value, list | tuple) and any(isinstance(item, Mapping) for item in value):
        return "; ".join(map(as_text, value))
    if isinstance(value, list | tuple):
        return ", ".join(map(as_text, value))
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:.15g}" if isinstance(value, float) else str(value)


class Section(Record):
    @field_validator("*", mode="before")
    @classmethod
    def _read_as_typed(cls, value: object, info: ValidationInfo) -> object:
        kinds = cls.model_fields[str(info.field_name)].metadata
        if kinds and isinstance(kinds[0], Entries) and isinstance(value, list | tuple):
            value = text_of(value)
        return kinds[0].read(as_text(value), Reading()) if kinds and value is not None else value


class Transmission(Section):
    element: Annotated[str | None, Word("What sits on the gear unit's shaft", _ELEMENTS)] = None
    diameter: Annotated[float | None, Number("Its pitch diameter", 10, 2e4, unit="mm")] = None
    teeth: Annotated[
        float | None, Number("Its number of teeth", 5, 1000, whole=True, named=r"^z ?=? ?| ?(t|teeth)$")
    ] = None
    ratio: Annotated[float, Ratio("Its driving speed over its driven speed", 0.01, 1000, teeth=True)] = 1
    efficiency: Annotated[float, Share("Efficiency of the transmission", 5, 100, unit="%")] = 100


class OutputTransmission(Transmission):
    own_bearings: Annotated[bool, Flag("It runs in bearings of its own, behind an output coupling")] = False


class Misalignment(Section):
    radial: Annotated[float | None, Number("Offset between the coupled shafts", 0, 100, unit="mm")] = None
    angular: Annotated[float | None, Number("Angle between the coupled shafts", 0, 45, unit="°")] = None
    axial: Annotated[float | None, Number("End float of the coupled shafts", 0, 100, unit="mm")] = None


class Load(Section):
    power: Annotated[float | None, Number("Power that the machine absorbs", high=1e6, unit="kW")] = None
    torque: Annotated[float | None, Number("Torque at the machine's shaft", unit="N·m")] = None
    speed: Annotated[float | str | None, Span("Speed of the machine's shaft, or a range", 1e-3, 2e4, unit="rpm")] = None
    ratio: Annotated[float | None, Ratio("Driver speed over machine speed", 0.1, 1e5)] = None
    force: Annotated[float | None, Number("Belt pull, or the force at the hook", unit="N")] = None
    lifted_mass: Annotated[float | None, Number("Mass at the hook", high=1e8, unit="kg")] = None
    linear_speed: Annotated[float | str | None, Span("Belt or hook speed, or a range", high=100, unit="m/s")] = None
    drum_diameter: Annotated[float | None, Number("Drum diameter, to the rope's centre", 10, 2e4, unit="mm")] = None
    falls: Annotated[
        float, Number("Rope falls that carry the hook", 1, 100, whole=True, named=" ?(falls?|parts?)$")
    ] = 1
    rope_ends: Annotated[float, Number("Rope ends wound on the drum", 1, 100, whole=True)] = 1
    efficiency: Annotated[float, Share("Efficiency of drum and reeving", 5, 100, unit="%")] = 100
    speed_tolerance: Annotated[float, Number("How far the speed may miss", 0, 50, unit="%")] = 5
    application: Annotated[str | None, Application("The kind of machine")] = None
    load_class: Annotated[str | None, Word("Character of the load", _CLASSES, key="load.load_class")] = None
    service_factor: Annotated[float | None, Number("Replaces the maker's table factor", 0.8, 20)] = None
    crane_class: Annotated[str | None, CraneClass("Crane class, such as Q3-U9 or Q3-U9-A8")] = None
    coupling_factor: Annotated[float | None, Number("Replaces the coupling's operating factor", 1, 20)] = None
    reliability_factor: Annotated[float | None, Number("Where the method has one: 1.0, for cranes 1.2", 1, 10)] = None
    hours_per_day: Annotated[float, DailyHours("Running time", 0.001, 24, unit="h")] = 24
    starts_per_hour: Annotated[float, Number("Starts", 0, 1e4, unit="/h")] = 1
    peaks_per_hour: Annotated[float | None, Number("Load peaks; by default the starts", 0, 1e5, unit="/h")] = None
    duty_cycle: Annotated[float, DutyCycle("Running share of each hour", 2, 100, unit="%")] = 100
    reversing: Annotated[bool | None, Flag("The load changes direction; false unless the application does")] = None
    shaft_diameter: Annotated[float | None, Number("The machine's shaft", 5, 2000, unit="mm")] = None
    radial_force: Annotated[float | None, Number("Overhung load on the output shaft", 0, 1e5, unit="kN")] = None
    radial_offset: Annotated[float, Number("Outward from the middle of the shaft end", -1e3, 5e3, unit="mm")] = 0
    inertia: Annotated[float | None, Inertia("Moment of inertia at the machine's shaft", unit="kg·m²")] = None
    axial_force: Annotated[float | None, Number("Thrust on the output shaft", 0, 1e5, unit="kN")] = None
    points: Annotated[str | None, Text("Operating points, each with a load, a speed and optionally a time")] = None
    spectrum_exponent: Annotated[float, Number("Of the equivalent torque", 1, 100)] = 6.6
    peak_torque: Annotated[
        float | str | None, TorqueOrShare("Highest torque at the machine's shaft, or % of running", unit="N·m")
    ] = None
    breakaway_torque: Annotated[
        float | str | None,
        TorqueShareOrForce(
            "To start the machine; or % of running, or a force at the drum", unit="N·m", shares=(1, 1000)
        ),
    ] = None
    run_up_time: Annotated[float | None, Number("From rest to full speed", 0.01, 3600, unit="s")] = None
    moving_mass: Annotated[float | None, Number("That is moved and not lifted", high=1e9, unit="kg")] = None
    teeth: Annotated[
        float | None, Number("Of a head sprocket", 4, 1000, whole=True, named=r"^z ?=? ?| ?(t|teeth)$")
    ] = None
    pitch: Annotated[float | None, Number("Of its chain", 3, 2000, unit="mm")] = None
    capacity: Annotated[float | None, Number("What a conveyor or an elevator moves", high=1e5, unit="t/h")] = None
    length: Annotated[float | None, Number("Along the conveyor", high=5e4, unit="m")] = None
    lift: Annotated[float | None, Lift("By which a conveyor or a track rises", 0, 5000, unit="m")] = None
    incline: Annotated[float | None, Incline("Its slope, in place of the lift", 0, 90, unit="°")] = None
    extra_force: Annotated[float | None, Number("Of scrapers and skirts, or of wind", 0, unit="N")] = None
    friction: Annotated[float | None, Number("Resistance of a belt, a screw or wheels", high=20)] = None
    belt_mass: Annotated[float | None, Number("Of one strand", high=1000, unit="kg/m")] = None
    idler_mass: Annotated[float | None, Number("Turning, of both strands", high=1000, unit="kg/m")] = None
    screw_diameter: Annotated[float | None, Number("Of a screw conveyor", 20, 5000, unit="mm")] = None
    impeller_diameter: Annotated[float | None, Number("Of an agitator", 20, 2e4, unit="mm")] = None
    power_number: Annotated[float | None, Number("Of its impellers together", 0.01, 100)] = None
    density: Annotated[float | None, Number("Of what it stirs", 100, 2e4, unit="kg/m³")] = None
    rotation: Annotated[str | None, Word("Of the output shaft, seen from its end", _ROTATIONS)] = None
    transmission: OutputTransmission = OutputTransmission.model_construct()
    misalignment: Misalignment = Misalignment.model_construct()


class Driver(Section):
    type: Annotated[str, Word("The prime mover", _DRIVERS, key="driver.type")] = "electric motor"
    speed: Annotated[float | None, Number("Your own driver; leave out to have one picked", 10, 2e4, unit="rpm")] = None
    power: Annotated[float | None, Number("Rated power", high=1e6, unit="kW")] = None
    shaft_diameter: Annotated[float | None, Number("Your driver's shaft", 5, 2000, unit="mm")] = None
    poles: Annotated[float | None, Number("Poles of the motor", 2, 48, whole=True, named="[ -]?(p|poles?)$")] = None
    peak_torque: Annotated[
        float | str | None, TorqueOrShare("Highest torque at the driver's shaft, or % of rated", unit="N·m")
    ] = None
    brake_torque: Annotated[float | None, Number("Brake on the driver's shaft", 0, unit="N·m")] = None
    frame: Annotated[
        float | str | None,
        Frame("IEC or NEMA frame of your motor", 56, 560, whole=True, named=_AROUND_A_FRAME),
    ] = None
    inertia: Annotated[float | None, Inertia("Moment of inertia of your driver", unit="kg·m²")] = None
    start: Annotated[
        str | None,
        Word("The way of starting; an inverter with several speeds, else direct", _STARTS, key="driver.start"),
    ] = None
    cooling: Annotated[str, Word("The motor's own fan, or a blower", words_of("self", "forced", blower="forced"))] = (
        "self"
    )
    max_frequency: Annotated[float | None, Number("Of an inverter; by default the site's", 50, 85, unit="Hz")] = None
    count: Annotated[float, Number("Like drives on one machine", 1, 16, whole=True)] = 1
    imbalance: Annotated[float, Allowance("How far one of them may exceed its share", 0, 100, unit="%")] = 10
    transmission: Transmission = Transmission.model_construct()


class Site(Section):
    ambient: Annotated[float, Number("Highest ambient temperature", -90, 200, unit="°C")] = 30
    altitude: Annotated[float, Number("Height above sea level", -5000, 9000, unit="m")] = 0
    location: Annotated[str, Word("How freely the air moves", _LOCATIONS, key="site.location")] = "hall"
    frequency: Annotated[float, Frequency("Of the mains", 50, 60, unit="Hz")] = 50
    voltage: Annotated[str | None, Text("Of the mains, for the order")] = None
    hazardous_area: Annotated[str | None, Text("Its zone or class, where there is one")] = None
    cooling_water: Annotated[bool, Flag("There is water for a cooling coil")] = False


class Require(Section):
    practice: Annotated[bool, Flag("Keep to usual practice; false gives the bare optimum of the makers' rules")] = True
    figures: Annotated[
        str | None, Word("Accept no guard, or only what makers publish", words_of("no_guard", "published"))
    ] = None
    series: Annotated[tuple[str, ...] | None, WordList("Series or families allowed", hint=_MORE_SERIES)] = None
    motor_series: Annotated[tuple[str, ...] | None, WordList("Motor series or families allowed")] = None
    coupling_series: Annotated[tuple[str, ...] | None, WordList("Coupling series or families allowed")] = None
    layout: Annotated[str | None, Word("How the shafts lie", _LAYOUTS, key="require.layout")] = None
    output: Annotated[
        tuple[str, ...] | None, WordList("Output types allowed; solid under an overhung load", key="require.output")
    ] = None
    cooling: Annotated[tuple[str, ...] | None, WordList("Cooling allowed")] = None
    input: Annotated[str | None, Word("Input shaft or motor adapter", words_of("shaft", "adapter"))] = None
    couplings: Annotated[str, Word("Couplings that belong to the package", _COUPLINGS)] = "both"
    mounting: Annotated[str, Word("Mounting, as the maker names it", key="require.mounting")] = "horizontal"
    position: Annotated[str | None, Word("Mounting position, as the maker names it")] = None
    motor_flange: Annotated[str | None, Word("Flange of a motor on an adapter")] = None
    enclosure: Annotated[str | None, Text("Of the motor, for the order, such as IP55")] = None
    shaft_side: Annotated[str | None, Text("Of the output shaft, seen from the input, for the order")] = None
    lubrication: Annotated[str | None, Word("Lubrication; by default the maker's standard")] = None
    arrangement: Annotated[str | None, Word("Shaft arrangement; by default the harshest")] = None
    brake: Annotated[bool | None, Flag("A brake belongs to the package; so it does where a picked motor lifts")] = None
    brake_factor: Annotated[float, Number("Brake torque over the load's", 1, 5)] = 1.5
    backstop: Annotated[bool | None, Flag("A backstop is needed; so it is where a conveyor has a lift")] = None
    motor_margin: Annotated[float, Number("Of the driver's power over what is drawn", 0, 300, unit="%")] = 0
    min_service_factor: Annotated[float | None, Number("Least rating over load", 0.5, 20)] = None
    rate_on: Annotated[
        str, Word("The power that service factors apply to", words_of("load", "driver", "equivalent"))
    ] = "load"
    min_center_distance: Annotated[float | None, Number("Between input and output shaft", unit="mm")] = None
    max_length: Annotated[float | None, Number("Of the gear unit's housing", unit="mm")] = None
    max_width: Annotated[float | None, Number("Of the gear unit's housing", unit="mm")] = None
    max_height: Annotated[float | None, Number("Of the gear unit's housing", unit="mm")] = None
    max_mass: Annotated[float | None, Number("Of the package", unit="kg")] = None
    max_cost: Annotated[float | None, Money("Of the package, in the currency of the prices", high=1e12, cents=True)] = (
        None
    )


class Economics(Section):
    years: Annotated[float, Number("Service life", 0.1, 100, unit="years")] = 10
    days_per_year: Annotated[float, Number("Working days", 1, 366, unit="days")] = 330
    energy_price: Annotated[float, Money("For a kWh, in the currency of the prices", 0, 1e4)] = 0.12
    discount_rate: Annotated[float, Number("For a year", 0, 100, unit="%")] = 5
    exchange_rates: Annotated[str | None, Text("For quotations, as 1 EUR = 1.08 USD; 1 GBP = 1.27 USD")] = None


class Scenario(Section, Document):
    """A duty as an engineer states it. Quantities may be given as text with units, or as numbers in the key's unit."""

    name: Annotated[str | None, Text("What to call the drive; by default the file name")] = None
    project: Annotated[str | None, Text("For the sheet's title block")] = None
    tag: Annotated[str | None, Text("For the sheet's title block")] = None
    revision: Annotated[str | None, Text("For the sheet's title block")] = None
    quantity: Annotated[float | None, Number("Like drives to buy", 1, 10_000, whole=True)] = None
    objective: Annotated[str, Word("What to minimise", OBJECTIVES)] = "cost"
    load: Load = Load.model_construct()
    driver: Driver = Driver.model_construct()
    site: Site = Site.model_construct()
    require: Require = Require.model_construct()
    economics: Economics = Economics.model_construct()
    remarks: Annotated[str | None, Text("Repeated beside the answer")] = None
    hold: Annotated[str | None, Text("What keeps the drive from being sized, until this is taken out")] = None
    confirmed: Annotated[
        str | None, Entries("What makers allow", ("check", "allowed", "by"), ("part", "with", "at", "duty", "remark"))
    ] = None
    quoted: Annotated[str | None, Entries("Makers' prices", ("part", "price", "by"))] = None


class Key(NamedTuple):
    kind: Text
    default: Value | None


def _keys(section: Any, prefix: str) -> Iterator[tuple[str, Key]]:
    for name, info in section.model_fields.items():
        if isinstance(info.default, Section):
            yield from _keys(type(info.default), f"{prefix}{name}.")
        elif info.metadata:
            is_number = isinstance(info.metadata[0], Number) and info.default is not None
            yield prefix + name, Key(info.metadata[0], float(info.default) if is_number else info.default)


KEYS = dict(_keys(Scenario, ""))
OF_MAKERS = tuple(name for name, key in KEYS.items() if isinstance(key.kind, Entries))
SECTIONS = frozenset(key.rpartition(".")[0] for key in KEYS) - {""}
