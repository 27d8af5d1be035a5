"""Numbers as people type them: ５．２, 1 234,5, ▲0.3, GL-5.2m, EL.102.4."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from ...text import tr
from .raw_rows import Cell, plain_text
from .units import unit_key

BLANKS = frozenset(
    {"", "-", "--", "---", "/", "//", "///", "×", "n/a", "na", "#n/a", "nan", "null", "none"}
    | {"なし", "無し", "無", "欠測", "不明"}
)
_DASHES = str.maketrans(dict.fromkeys("−‐‑‒–—―ー▲△", "-"))
_NUMERAL = re.compile(
    r"(?:(?P<datum>g\.?l|e\.?l|t\.?p|標高)\.?\s?[=:]?\s?)?(?P<sign>[-+±]?)\s?"
    r"(?P<digits>\d[\d.,]*(?:[ '’]\d{3}(?!\d)[\d.,]*)*|[.,]\d+)(?P<power>e[-+]?\d+)?"
    r"\s?(?P<unit>[^\d\s.,+-]\D{0,8}\d?\)?)?"
)
_GROUPED = {
    ".": re.compile(r"\d*\.?\d*|[1-9]\d{0,2}([, '’]\d{3})+(\.\d*)?"),
    ",": re.compile(r"\d*,?\d*|[1-9]\d{0,2}([. '’]\d{3})+(,\d*)?"),
}


class CellError(ValueError):
    """Why one cell cannot be read. The table adds the file, the row and the column."""


class Numeral(NamedTuple):
    """A number whose decimal mark may still be open."""

    digits: str
    sign: str = ""
    power: str = ""
    unit: str = ""
    datum: str = ""  # "gl" for a height above the ground, "el" for an elevation

    @property
    def marks(self) -> str:
        """The decimal marks with which the digits make sense."""
        return "".join(mark for mark, form in _GROUPED.items() if form.fullmatch(self.digits))

    @property
    def is_ambiguous(self) -> bool:
        return ("," in self.digits or "." in self.digits) and len(self.marks) == 2

    def value(self, mark: str) -> float:
        """`mark` decides only where the digits do not."""
        marks = self.marks
        whole, _, fraction = self.digits.partition(mark if len(marks) == 2 else marks)
        size = float(f"0{re.sub(r'[^0-9]', '', whole)}.{fraction}{self.power}")
        return -size if self.sign == "-" else size


def is_blank(cell: Cell, blanks: Iterable[str] = BLANKS) -> bool:
    return isinstance(cell, str) and plain_text(cell).translate(_DASHES) in blanks


def numeral(cell: Cell) -> Numeral | None:
    """None for anything that is not a number."""
    text = plain_text(cell)[:80].lstrip("'")
    text = text[:5].translate(_DASHES) + text[5:].replace("−", "-")
    if text.startswith("(") and text.endswith(")"):
        return None  # an accountant's minus, or a surveyor's estimate
    found = _NUMERAL.fullmatch(text)
    if not found or not found["digits"].isascii():
        return None
    datum = "" if not found["datum"] else "gl" if found["datum"][0] == "g" else "el"
    unit = unit_key(found["unit"] or "")
    result = Numeral(found["digits"], found["sign"], found["power"] or "", unit, datum)
    if (found["unit"] and not unit) or not result.marks or not math.isfinite(result.value(".")):
        return None
    return result


def decimal_marks(numerals: Iterable[Numeral | None]) -> set[str]:
    """The marks that these numbers show beyond doubt."""
    shown = (found.marks for found in numerals if found is not None)
    return {marks for marks in shown if len(marks) == 1}


def not_a_number(cell: Cell) -> CellError:
    return CellError(tr("“{value}” is not a number. Correct it.").format(value=str(cell)[:40]))
