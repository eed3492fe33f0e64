"""Limits on input, set well above what users bring. docs/commands.md states them."""

MEGABYTE = 1_000_000

YAML_BYTES = 2 * MEGABYTE
YAML_DEPTH = 20
YAML_VALUES = 200_000  # after aliases are expanded
SHEET_BYTES = 50 * MEGABYTE
SHEET_ROWS = 200_000
SHEET_COLUMNS = 500
WORKBOOK_UNPACKED_BYTES = 200 * MEGABYTE
QUANTITY_CHARACTERS = 100
EXPRESSION_CHARACTERS = 1_000
EXPRESSION_DEPTH = 20
FACTOR_DEPTH = 22  # with the expressions' depth, this stays inside Python's stack
TABLE_CELLS = 1_000_000
TRAIN_PLACES = 12
RULE_COMBINATIONS = 60_000_000  # of the options of the parts that one expression mentions
OPERATING_POINTS = 200
MAKERS_ANSWERS = 5_000  # confirmed figures, or quoted prices
SWEEP_POINTS = 2_500
PLANT_DRIVES = 500
TOP_PACKAGES = 100
