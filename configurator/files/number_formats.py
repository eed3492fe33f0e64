"""What a spreadsheet shows for a number: its unit, per cent sign, scale, or the date or time that it stands for."""

import operator
import re
from datetime import datetime, timedelta

from configurator.files.grid import ExactNumber

_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|General|E[-+]|AM/PM|.', re.IGNORECASE | re.DOTALL)
_FIXED_FRACTION = re.compile(r"[?#0]/[1-9]\d*")  # in quarters or the like; all digits are read anyway
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)(-?[\d.]+)\]")
_COMPARISONS = {
    "<=": operator.le,
    ">=": operator.ge,
    "<>": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "=": operator.eq,
}
_DIGITS = ("0", "#", "?", "general", "@")
_FIRST_DAY, _FIRST_DAY_OF_1904 = datetime(1899, 12, 30), datetime(1904, 1, 1)


def shown(value: float, number_format: str, *, from_1904: bool = False) -> str:
    """Returns the number with all its digits, and with the text that its format sets around it.

    >>> shown(100, '0" hp"'), shown(0.4, "0%"), shown(22000, '0.0," kW"'), shown(25 / 24 + 1 / 1440, "[h]:mm:ss")
    ('100 hp', '40 %', '22 kW', '25:01:00')
    """
    if number_format == "General":
        return ExactNumber(f"{value:.15g}")
    tokens = _section(value, _FIXED_FRACTION.sub("?/?", number_format))
    codes = {token.lower() for token in tokens}
    if codes & {"d", "y"} or ("m" in codes and not codes & {*_DIGITS, "h", "[h]", "s"}):
        first_day = _FIRST_DAY_OF_1904 if from_1904 else _FIRST_DAY
        return (first_day + timedelta(days=min(max(value, 0), 2e6))).date().isoformat()
    if codes & {"h", "[h]", "[hh]"} or {"m", "s", ":"} <= codes:
        return clock(value * 86400)
    digits = [position for position, token in enumerate(tokens) if token.lower() in _DIGITS]
    if not digits:
        return ExactNumber(f"{value:.15g}")
    before, after = tokens[: digits[0]], tokens[digits[-1] + 1 :]
    while after[:1] == [","]:  # each comma after the digits shows thousands
        value, after = value / 1000, after[1:]
    figures = f"{value * 100:.12g}" if "%" in tokens else f"{value:.15g}"
    if figures.isdigit() and not {".", ",", "/"} & set(tokens):
        figures = figures.zfill(tokens.count("0"))
    prefix, suffix = _literal(before), _literal(after).replace("%", " %")
    if value < 0:  # whether the format writes a minus or brackets
        prefix, suffix = prefix.strip("-( "), suffix.strip("-) ")
    return ExactNumber(" ".join(f"{prefix}{figures}{suffix}".split()))


def clock(seconds: float) -> str:
    """Returns a time as hours, minutes and seconds, which is also what Excel makes of a ratio such as 25:1."""
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{rest:02}"


def _section(value: float, number_format: str) -> list[str]:
    """Returns the tokens of the part of a format that applies to this value. Zero is read as the positive ones are."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format[:300]):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    conditions = [next(filter(None, map(_CONDITION.fullmatch, tokens)), None) for tokens in sections]
    if not any(conditions):
        return sections[1] if value < 0 and len(sections) > 1 and "@" not in sections[1] else sections[0]
    for tokens, condition in zip(sections, conditions, strict=True):
        if condition is None or _COMPARISONS[condition[1]](value, float(condition[2])):
            return tokens
    return []


def _literal(tokens: list[str]) -> str:
    text = ""
    for token in tokens:
        if token.startswith('"'):
            text += token.strip('"')
        elif token.startswith("\\"):
            text += token[1:]
        elif token.startswith("[$"):
            text += token[2:-1].partition("-")[0]
        elif not token.startswith(("[", "_", "*", ".")):
            text += token
    return text
