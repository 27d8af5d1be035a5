"""The one reader of tables, and of the numbers, times and units in their cells."""

from .cells import Key, Table
from .degrees import degrees
from .headers import Column, Heading, name_key
from .numerals import BLANKS, CellError, is_blank, not_a_number, numeral
from .raw_rows import Cell, Row, Sheet, plain_text, spelt_alike
from .reading import TABLE_SUFFIXES, read_table, read_tables, tables_in
from .times import parse_clock, parse_time
from .units import (
    DEGREES,
    HOURS,
    KILONEWTONS_PER_CUBIC_METRE,
    KILOPASCALS,
    METRES,
    MILLIMETRES,
    Units,
    unit_key,
)

__all__ = [
    "BLANKS",
    "DEGREES",
    "HOURS",
    "KILONEWTONS_PER_CUBIC_METRE",
    "KILOPASCALS",
    "METRES",
    "MILLIMETRES",
    "TABLE_SUFFIXES",
    "Cell",
    "CellError",
    "Column",
    "Heading",
    "Key",
    "Row",
    "Sheet",
    "Table",
    "Units",
    "degrees",
    "is_blank",
    "name_key",
    "not_a_number",
    "numeral",
    "parse_clock",
    "parse_time",
    "plain_text",
    "read_table",
    "read_tables",
    "spelt_alike",
    "tables_in",
    "unit_key",
]
