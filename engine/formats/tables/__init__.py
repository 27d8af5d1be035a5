"""The one reader of tables, and of the numbers, times and units in their cells."""

from .cells import Key, Table
from .degrees import degrees
from .delimited import text_sheets
from .headers import Column, Heading, name_key
from .numerals import BLANKS, CellError, is_blank, not_a_number, numeral
from .raw_rows import Cell, Row, Sheet, plain_text, spelt_alike
from .reading import (
    TABLE_SUFFIXES,
    first_table,
    open_sheets,
    read_table,
    read_tables,
    tables_in,
    top_rows,
)
from .times import parse_clock, parse_time
from .units import (
    DEGREES,
    HOURS,
    KILONEWTONS_PER_CUBIC_METRE,
    KILOPASCALS,
    METRES,
    MILLIMETRES,
    Units,
    is_unit,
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
    "first_table",
    "is_blank",
    "is_unit",
    "name_key",
    "not_a_number",
    "numeral",
    "open_sheets",
    "parse_clock",
    "parse_time",
    "plain_text",
    "read_table",
    "read_tables",
    "spelt_alike",
    "tables_in",
    "text_sheets",
    "top_rows",
    "unit_key",
]
