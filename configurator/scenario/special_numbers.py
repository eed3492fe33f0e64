"""Numbers that engineers have further ways to write: shares, hours, ratios, and a torque in per cent."""

import math
import re
from dataclasses import dataclass

from configurator.errors import BadValueError
from configurator.quantities.quantity import read_quantity
from configurator.quantities.units import find_unit, known_unit
from configurator.scenario.kinds import Number, Reading, Value, folded

_FLYWHEEL_NAME = re.compile(r"(?i)\(?\b(gd|pd|wk|wr)(?:\^?2|²)\)? ?[=:]?")


@dataclass(frozen=True)
class Share(Number):
    """A percentage that is never as low as 1 %, so that 0.85 has one reading."""

    def number(self, text: str, reading: Reading) -> float:
        """Returns the percentage, which may be written as a share of 1."""
        value = super().number(text, reading)
        is_bare = text.strip()[-1:].isdigit()
        return round(value * 100, 9) if is_bare and value <= 1 else value


@dataclass(frozen=True)
class DutyCycle(Share):
    def number(self, text: str, reading: Reading) -> float:
        """Returns the running share of an hour, written as 40 %, S3 40 %, 24 min/h or S1."""
        if folded(text) in ("s1", "continuous"):
            return 100.0
        text = re.sub(r"(?i)^(?:s[345]|ed|cdf)[ :=-]+", "", text.strip())
        spelling = re.sub(r"^[\d.,\s]+", "", text) or reading.unit
        if find_unit(spelling) == known_unit("min/h"):
            return read_quantity(text, "min/h", mark=reading.mark) * 100 / 60
        return super().number(text, reading)


@dataclass(frozen=True)
class DailyHours(Number):
    def number(self, text: str, reading: Reading) -> float:
        """Returns the hours a day, also from 24/7 or a time such as 7:30."""
        if folded(text) in ("continuous", "24x7") or re.fullmatch(r"24 ?[/×] ?[567]", text.strip()):
            return 24.0
        if shifts := re.fullmatch(
            r"(?i)([1-4]) ?(?:[x×]|shifts? (?:of|x)) ?([0-9]{1,2}) ?(?:h|hrs?|hours)?", text.strip()
        ):
            return float(int(shifts[1]) * int(shifts[2]))
        if clock := re.fullmatch(r"([0-9]{1,2}):([0-5][0-9])(?::00)?", text.strip()):
            return int(clock[1]) + int(clock[2]) / 60
        return super().number(text, reading)


@dataclass(frozen=True)
class TorqueOrShare(Number):
    """A torque, or a percentage of another that is known only later; that stays a text, such as "250 %"."""

    shares: tuple[float, float] = (100, 1000)

    def read(self, text: str, reading: Reading) -> Value:
        """Returns the torque, or the percentage as text."""
        stated = re.fullmatch(r"(?i)(.*?\d) ?(%|x|×)? ?(?:of )?(flt|rated(?: torque)?|running)?", text.strip())
        sign = stated and (stated[2] or (reading.unit if reading.unit == "%" else None))
        if not stated or not sign:
            return super().read(text, reading)
        if sign == "%":
            percent = read_quantity(f"{stated[1]} %", "%", mark=reading.mark)
        else:
            percent = 100 * read_quantity(stated[1], mark=reading.mark)
        return f"{Number(self.doc, *self.shares, unit='%').checked(percent):.12g} %"


@dataclass(frozen=True)
class TorqueShareOrForce(TorqueOrShare):
    """The same, or a force at a drum whose size is known only later; that stays a text, such as "5000 N"."""

    def read(self, text: str, reading: Reading) -> Value:
        """Returns the torque, or the percentage or the force as text."""
        try:
            return super().read(text, reading)
        except BadValueError as no_torque:
            if text.strip()[-1:].isdigit() and not reading.unit:
                raise
            try:
                return f"{Number(self.doc, unit='N').amount(text, reading):.12g} N"
            except BadValueError:
                raise no_torque from None


def share_of(value: Value) -> float:
    """Returns the percentage that a TorqueOrShare was given as, or NaN if it was not."""
    return float(value.removesuffix(" %")) if isinstance(value, str) else math.nan


@dataclass(frozen=True)
class Ratio(Number):
    teeth: bool = False  # it may be two tooth counts

    def number(self, text: str, reading: Reading) -> float:
        """Returns a ratio written as 25, 25:1, i = 25 or 27/17, or as the time 25:01:00 that Excel makes of 25:1."""
        text = re.sub(r"(?i)^i ?= ?|(?<=:\d\d):00(?: AM)?$", "", text.strip())
        parts = re.fullmatch(r"(?i)(.*?)( ?t| teeth)? ?(:|/|\bto\b) ?(\d.*?)( ?t| teeth)?", text)
        if parts is None:
            return super().number(text, reading)
        first, second = (self.checked(Number.number(self, part, reading)) for part in (parts[1], parts[4]))
        if first == 1 < second:
            raise BadValueError("which would raise the speed. Write a reduction with the larger figure first.")
        is_count = parts[3] == "/" or parts[2] is not None or first < second
        if is_count and second != 1 and not self.teeth:
            raise BadValueError("which may be two ratios. State one.")
        if is_count and first < second:
            raise BadValueError(
                "which may be meant either way. Put the teeth at the machine first, or write a decimal."
            )
        return first / second


@dataclass(frozen=True)
class Inertia(Number):
    def number(self, text: str, reading: Reading) -> float:
        """Returns the moment of inertia, also from GD², which is four times that, and from WK², which is in lb-ft²."""
        named = _FLYWHEEL_NAME.search(text)
        rest = _FLYWHEEL_NAME.sub("", text).strip() if named else text
        in_kgf = re.sub(r"(?i)k(?:gf|p)(?=[ ·.*-]?m)", "kg", rest)  # which only GD² is stated in
        if in_kgf != rest or (named and named[1].casefold() in ("gd", "pd")):
            return super().number(in_kgf, reading) / 4
        return super().number(rest, Reading(reading.unit or "lb-ft²", reading.mark) if named else reading)


@dataclass(frozen=True)
class Lift(Number):
    def checked(self, value: float) -> float:
        """Returns the lift if it is upward."""
        if value < 0:
            raise BadValueError("a fall. A downhill conveyor can drive its motor, which is not covered.")
        return super().checked(value)


@dataclass(frozen=True)
class Incline(Lift):
    def number(self, text: str, reading: Reading) -> float:
        """Returns the angle, which may be written as a grade: 18 %, 1:5 or 1 in 5."""
        if grade := re.fullmatch(r"1 ?(?::|in) ?([1-9][\d.,]*)", text.strip()):
            return math.degrees(math.atan(1 / read_quantity(grade[1], mark=reading.mark)))
        if text.strip().endswith("%") or (reading.unit == "%" and text.strip()[-1:].isdigit()):
            return math.degrees(math.atan(read_quantity(text, "%", mark=reading.mark) / 100))
        return super().number(text, reading)


@dataclass(frozen=True)
class Allowance(Number):
    """A percentage on top of a load, which some write as a share (0.1) and others as a factor (1.1)."""

    def number(self, text: str, reading: Reading) -> float:
        """Returns the percentage, and refuses a bare number that could be read either way."""
        value = super().number(text, reading)
        if 0 < value < 2 and text.strip()[-1:].isdigit() and reading.unit != "%":
            raise BadValueError("which may be a factor or a share. Write it in per cent, with its sign.")
        return value


@dataclass(frozen=True)
class Frequency(Number):
    def checked(self, value: float) -> float:
        """Returns the frequency if it is that of a mains."""
        if value not in (self.low, self.high):
            raise BadValueError("but the mains has fifty or sixty hertz.")
        return value


@dataclass(frozen=True)
class Frame(Number):
    def read(self, text: str, reading: Reading) -> Value:
        """Returns an IEC frame as its number, and a NEMA frame as a text such as "184T"."""
        if nema := re.fullmatch(
            r"(?:nema)?([1-5][0-9]{2}ts?|(?:48|56)(?=[chj])|(?<=nema)(?:48|56))[cdhj]?", folded(text)
        ):
            return nema[1].upper()
        return super().read(text, reading)


@dataclass(frozen=True)
class Span(Number):
    """A speed, or a range of them, which stays a text such as "5 to 60"."""

    def read(self, text: str, reading: Reading) -> Value:
        """Returns the speed, or the range in the key's unit. A unit at its end holds for both figures.

        The lower end may be a percentage of the upper.
        """
        ends = re.fullmatch(
            r"(?i)(.*?\d[^\d-]*?) ?(?:to|\.\.+|–|(?<=[\d ])-) ?(\d[\d.,]*) ?(\D*|min-1|1/min)", text.strip()
        )
        if ends is None:
            return super().read(text, reading)
        shared = Reading(ends[3] or reading.unit, reading.mark)
        high = self.amount(ends[2], shared)
        if ends[1].strip().endswith("%"):
            low = self.checked(high * read_quantity(ends[1], "%", mark=reading.mark) / 100)
        else:
            low = self.amount(ends[1], shared)
        if low > high:
            raise BadValueError("a range that runs backward. Put the lower speed first.")
        return high if low == high else f"{low:.12g} to {high:.12g}"
