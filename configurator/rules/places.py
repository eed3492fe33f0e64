"""The places in the train, and the kinds of part that fill them, as the rule files declare them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from configurator import limits
from configurator.catalog.figures import STANDARD_KINDS, PartKind, declared_figures
from configurator.errors import BadValueError, Faults, located, quoted
from configurator.rules.spec import ANY_PART, EVERY, TRAIN, KindSpec, PlaceSpec, Source
from configurator.scenario.model import SECTIONS
from configurator.spelling import suggestion

# The two places that the program itself knows: a result gives their speed and ratio.
MOTOR, GEAR = "motor", "gear"
# Rules, results or commands give these words another meaning.
_TAKEN = frozenset(
    {
        *SECTIONS,
        *("application", "duty", "package", "words", "shaft", "input_shaft", "output_shaft", "part", "train", "prices"),
        *("gear_unit", "cost", "currency", "designation", "indicative", "lifetime_cost", "mass_kg", "parts", "places"),
        *("changes_from", "cost_per_kg_saved", "input_speed_rpm", "output_speed_rpm", "unverified", "copy", "json"),
    }
)


@dataclass(frozen=True, eq=False)
class TrainPlace:
    """Somewhere in the train that one part can sit."""

    name: str  # rules read its part as <name>.<figure>
    axis: int  # counted from the driver; also its axis in the arrays that expressions give
    spec: PlaceSpec

    @property
    def kind(self) -> str:
        """The kind of part that fills it."""
        return self.spec.part

    @property
    def field(self) -> str:
        """Its name in a result's package."""
        return self.kind if self.name == GEAR else self.name

    @property
    def title(self) -> str:
        """Its name for people."""
        return self.field.replace("_", " ")


def declared_kinds(sources: Sequence[Source], faults: Faults) -> dict[str, PartKind]:
    """The standard kinds of part, and those that the rule files add."""
    kinds = dict(STANDARD_KINDS)
    for file, tree in sources:
        if file.part != TRAIN and (file.parts or file.places):
            key = "parts" if file.parts else "places"
            faults.add(tree.place_of(key), f'{key} are declared in a file that has "part: {TRAIN}". Move them to one.')
            continue
        for name, spec in file.parts.items():
            with faults.gathering(), located(tree.place_of("parts", name), f"the part {quoted(name)}"):
                _check_name(name, kinds)
                kinds[name] = _kind(name, spec)
    for file, tree in sources:
        if file.part not in (*kinds, TRAIN) and (file.part, file.method) != (ANY_PART, EVERY):
            advice = suggestion(file.part, [*kinds, TRAIN])
            faults.add(tree.place_of("part"), f"{quoted(file.part)} is not a kind of part. {advice}")
    return kinds


def declared_places(sources: Sequence[Source], kinds: Mapping[str, PartKind], faults: Faults) -> dict[str, TrainPlace]:
    """From driver to machine. A user's place comes after the last one on its shaft."""
    specs: dict[str, PlaceSpec] = {}
    order: list[str] = []
    for file, tree in sources:
        for name, spec in file.places.items():
            with faults.gathering(), located(tree.place_of("places", name), f"the place {quoted(name)}"):
                _check_place(name, spec, specs, kinds, shipped=file.method == TRAIN)
                same_shaft = [other for other in order if specs[other].shaft == spec.shaft]
                if same_shaft and file.method != TRAIN:
                    order.insert(order.index(same_shaft[-1]) + 1, name)
                else:
                    order.append(name)
                specs[name] = spec
    return {name: TrainPlace(name, axis, specs[name]) for axis, name in enumerate(order)}


def _kind(name: str, spec: KindSpec) -> PartKind:
    figures = declared_figures(spec.figures, taken=("mass",)) | {"mass": "kg"}
    for figure in spec.needs:
        if figure not in figures:
            raise BadValueError(
                f"needs {quoted(figure)}, which is not one of its figures. {suggestion(figure, figures)}"
            )
    return PartKind(name, figures, required=tuple(dict.fromkeys([*spec.needs, "mass"])))


def _check_name(name: str, declared: Mapping[str, object]) -> None:
    if not re.fullmatch("[a-z][a-z0-9_]*", name):
        raise BadValueError("is not a name that rules can read. Write it as torque_limiter.")
    if name in declared or name in _TAKEN or name.startswith("model_"):
        raise BadValueError("has a name that is taken. Give it another.")


def _check_place(
    name: str, spec: PlaceSpec, declared: Mapping[str, PlaceSpec], kinds: Mapping[str, PartKind], *, shipped: bool
) -> None:
    _check_name(name, declared)
    if spec.part not in kinds:
        advice = suggestion(spec.part, kinds)
        raise BadValueError(f'holds {quoted(spec.part)}, which is no kind of part. Declare it under "parts". {advice}')
    if name in kinds and name != spec.part:
        raise BadValueError("has the name of another kind of part. Give it another.")
    if len(declared) >= limits.TRAIN_PLACES:
        raise BadValueError(f"passes the limit of {limits.TRAIN_PLACES} places.")
    if shipped:
        return
    if spec.part in (declared[MOTOR].part, declared[GEAR].part):
        raise BadValueError(f"holds a second {spec.part.replace('_', ' ')}, and the train has only one.")
    if spec.shaft is None:
        raise BadValueError('has no shaft. Add "shaft: input" or "shaft: output".')
    if spec.lists or spec.bare_load:
        raise BadValueError("has a look-up, which could hide the optimum. Leave it out; rules alone decide.")
