"""Figures that show which decimal mark their file uses, as 22,5 does and 1,450 does not."""

import re

DECIMAL_COMMA = re.compile(r"[-+−]?(\d+,(\d{1,2}|\d{4,})|0,\d+|\d{1,3}(\.\d{3})+,\d+)( ?[^\d.,]*)")
DECIMAL_POINT = re.compile(r"[-+−]?(\d+\.(\d{1,2}|\d{4,})|0\.\d+|\d{1,3}(,\d{3})+\.\d+)( ?[^\d.,]*)")
