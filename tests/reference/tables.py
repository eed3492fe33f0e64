"""The rule files' tables, read without the product's rule language."""

import csv
import io
from functools import cache
from itertools import pairwise
from pathlib import Path

import yaml

RULES = Path(__file__).parents[2] / "rules"


class NotOfferedError(Exception):
    pass


def _csv(path):
    return list(csv.reader(io.StringIO(path.read_text(encoding="utf-8")), skipinitialspace=True))


@cache
def _tables():
    """Each table with its folder, by method and name."""
    files = {path: yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader) for path in RULES.rglob("*.yaml")}
    return {
        (file["method"], name): (table, path.parent)
        for path, file in files.items()
        for name, table in file.get("tables", {}).items()
    }


@cache
def rows(method, name):
    table, folder = _tables()[method, name]
    return table.get("rows") or _csv(folder / table["file"])


@cache
def application(name):
    header, *body = _csv(RULES / "applications.csv")
    return dict(zip(header, next((row for row in body if row[0] == name), [""] * len(header)), strict=True))


def _names(cell, key):
    if isinstance(key, str):
        return key in cell.split("|")
    if ".." in cell:
        return int(cell.split("..")[0]) <= key <= int(cell.split("..")[1])
    return key in map(float, cell.split("|"))


@cache
def cell(method, name, keys, column):
    """The text in the row with these keys, under this heading."""
    header, *body = rows(method, name)
    for row in body:
        if all(map(_names, row, keys)):
            for heading, text in zip(header[len(keys) :], row[len(keys) :], strict=True):
                if _names(heading, column) and text != "-":
                    return text
    raise NotOfferedError


def number(method, name, keys, column):
    return float(cell(method, name, keys, column))


def step_up(x, steps):
    for step in steps:
        if x <= step:
            return step
    raise NotOfferedError


def line(x, points):
    """Interpolates; a dash is None."""
    if dict(points).get(x) is not None:
        return dict(points)[x]
    for (x0, y0), (x1, y1) in pairwise(points):
        if x0 < x < x1 and None not in (y0, y1):
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    raise NotOfferedError
