"""A table whose columns are known, and their cells as text, numbers, depths or times."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from functools import cached_property
from typing import Union

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...text import tr
from .headers import Heading
from .numerals import BLANKS, CellError, Numeral, decimal_marks, is_blank, not_a_number, numeral
from .raw_rows import Cell, Row, Sheet, cell_text, plain_text
from .times import day_first, parse_clock, parse_time
from .units import METRES, Units, is_unit, may_be_unit, unit_key

Key = Union[str, int]  # a wanted column's key, or any column's place from 0

# Numbers that no reader has to think about: 1.234 is left out, as it may be a thousand and more.
_PLAIN = re.compile(r"-?[0-9]{1,15}(\.([0-9]{1,2}|[0-9]{4,17}))?")
_IN_FEET = re.compile(r"(\d ?|^)(ft|feet)\.?$")
_UNIT_NOTE = re.compile(
    r"(?:単位|units?|(?<![a-z])in|^(?=[(\[]))[\s:=は(\[]*"
    r"(ft|feet|cm|mm|inches|(?:centi|milli)met\w+|フィート|センチ|ミリ)(?![a-z/])"
)


class Table:
    """Every method raises `InputError` that names the file, the row and the cause.

    `warnings` grows as columns are read: show it last.
    """

    def __init__(
        self,
        sheet: Sheet,
        headings: list[Heading],
        places: dict[str, int],
        rows: list[Row],
        decimal: str | None = None,
        notes: Sequence[Row] = (),
    ) -> None:
        self.source, self.title, self.headings = sheet.source, sheet.title, headings
        self.places, self.warnings = places, list(sheet.warnings)
        self.row_numbers = [number for number, _ in rows]
        self._sheet, self._rows, self._decimal, self._notes = sheet, rows, decimal, notes

    def __len__(self) -> int:
        return len(self._rows)

    def has(self, key: str) -> bool:
        return key in self.places

    def heading(self, key: Key) -> Heading:
        return self.headings[self._place(key)]

    def unit(self, key: Key) -> str:
        """The unit in the header or the units row, spelt like "mm", "cm/s2" or "%g"; else ""."""
        return unit_key(self.heading(key).unit)

    @property
    def places_read(self) -> set[int]:
        return {part for at in self.places.values() for part in (at, *self.headings[at].parts)}

    def other_columns(self) -> list[int]:
        """Places of the headed columns that no key took."""
        taken = self.places_read
        return [at for at, heading in enumerate(self.headings) if heading.text and at not in taken]

    def summary(self) -> str:
        """For the log: which columns were understood, and which were not."""
        used, others = (
            ", ".join(self.headings[at].text for at in sorted(places)[:40]) or "-"
            for places in (self.places.values(), self.other_columns())
        )
        return tr("{file}: columns read: {used}. Not read: {others}.").format(
            file=self.source, used=used, others=others
        )

    def where(self, index: int, key: Key | None = None) -> str:
        """Names the file and the row of the value at `index`, and the column if one is given."""
        row = tr("{file}, row {row}").format(file=self.source, row=self.row_numbers[index])
        return row if key is None else f"{row}, “{self.heading(key).text}”"

    def error(self, index: int, cause: str, key: Key | None = None) -> InputError:
        return InputError(f"{self.where(index, key)}: {cause}")

    def cells(self, key: Key) -> list[Cell]:
        """All "" for an optional column that is absent."""
        if isinstance(key, str) and not self.has(key):
            return [""] * len(self)
        at = self._place(key)
        return [cells[at] if at < len(cells) else "" for _, cells in self._rows]

    def texts(self, key: Key) -> list[str]:
        return [cell_text(cell) for cell in self.cells(key)]

    def numbers(
        self,
        key: Key,
        units: Units | None = None,
        *,
        required: bool = False,
        default: float | None = None,
        markers: Collection[float] = (),
    ) -> Floats:
        """NaN where a cell is blank, "-", "n/a" or among `markers`, unless a value is `required`.

        `units` converts from the unit of the cell, else of the column; `default` is the factor
        where neither has one: of `METRES`, give it only if the user has chosen it. Without `units`,
        nothing is converted.
        """
        values, datums = self._measures(key, units, default, BLANKS, markers)
        self.refuse(
            datums == "gl", key, tr("A depth from the ground (GL) is not expected in this column.")
        )
        if required:
            self.refuse(np.isnan(values), key, tr("The value is missing. Fill it in."))
        return values

    def bare_numbers(
        self,
        key: Key,
        units: Units,
        blanks: Collection[str] = (),
        *,
        default: float | None = None,
        markers: Collection[float] = (),
    ) -> Floats:
        """The numbers that name no datum, as GL-5.2 and EL.102.4 do; NaN for the others."""
        values, datums = self._measures(key, units, default, BLANKS | set(blanks), markers)
        return np.where(datums == "", values, np.nan)

    def depths(
        self,
        key: Key,
        ground: Floats | None = None,
        *,
        are_elevations: bool = False,
        blanks: Collection[str] = (),
        markers: Collection[float] = (),
        default: float | None = None,
    ) -> Floats:
        """Metres below the ground: GL-5.2m is 5.2, and GL+0.3m is -0.3.

        Cells such as EL.102.4, and bare numbers that `are_elevations`, are taken from `ground`.
        `blanks` (lower-case words) and `markers` (numbers) stand for no reading, and give NaN.
        """
        values, datums = self._measures(key, METRES, default, BLANKS | set(blanks), markers)
        bare = (datums == "") & ~np.isnan(values)
        if not are_elevations and self._counts_upwards(key, values, bare):
            datums[bare] = "gl"
        levels = (datums == "el") | (bare & are_elevations)
        ground = np.full(len(self), np.nan) if ground is None else ground
        self.refuse(
            levels & np.isnan(ground),
            key,
            tr("This is an elevation, and the ground elevation is not known. Add it."),
        )
        return np.where(levels, ground - values, np.where(datums == "gl", 0.0 - values, values))

    def times(
        self,
        key: Key,
        clock: Key | None = None,
        *,
        required: bool = False,
        day_is_first: bool | None = None,
    ) -> list[datetime | None]:
        """Dates with their times, which may be in a column of their own, `clock`.

        Times with offsets from UTC are all put on the first one's clock. None has a zone.
        """
        cells = self.cells(key)
        clocks = self.cells(clock) if clock is not None else [""] * len(self)
        order = day_first(cells) if day_is_first is None else day_is_first
        times: list[datetime | None] = []
        first: datetime | None = None
        for index, (cell, hour) in enumerate(zip(cells, clocks)):
            if is_blank(cell):
                if required:
                    raise self.error(index, tr("The value is missing. Fill it in."), key)
                times.append(None)
                continue
            with self._blaming(index, key):
                time = parse_time(cell, order, self._sheet.epoch)
                time += parse_clock(hour) if hour != "" else time - time
                first = first or time
                if (time.tzinfo is None) != (first.tzinfo is None):
                    raise CellError(tr("Only some times have a time zone. Write them all alike."))
                time = time.astimezone(first.tzinfo) if first.tzinfo else time
            times.append(time.replace(tzinfo=None))
        return times

    def _place(self, key: Key) -> int:
        return self.places[key] if isinstance(key, str) else key

    def refuse(self, faulty: np.ndarray, key: Key, cause: str) -> None:
        if faulty.any():
            raise self.error(int(faulty.argmax()), cause, key)

    @contextmanager
    def _blaming(self, index: int, key: Key) -> Iterator[None]:
        try:
            yield
        except (CellError, OverflowError) as error:
            raise self.error(index, str(error), key) from None

    def _measures(
        self,
        key: Key,
        units: Units | None,
        default: float | None,
        blanks: Collection[str],
        markers: Collection[float] = (),
    ) -> tuple[Floats, np.ndarray]:
        """Converted values, and the datum that each cell names."""
        cells = self.cells(key)
        values, datums = np.full(len(cells), np.nan), np.full(len(cells), "", dtype="U2")
        typed: dict[int, Numeral] = {}
        marks = set()
        for index, cell in enumerate(cells):
            if isinstance(cell, float):
                values[index] = cell
            elif isinstance(cell, str) and _PLAIN.fullmatch(cell):
                values[index] = float(cell)
                if "." in cell:
                    marks.add(".")
            elif cell != "" and not is_blank(cell, blanks):
                found = numeral(cell) if isinstance(cell, str) else None
                if found is None:
                    raise self.error(index, str(not_a_number(cell)), key)
                typed[index] = found
        if not typed and np.isnan(values).all():
            return values, datums
        marks |= decimal_marks(typed.values())
        has_bare = not np.isnan(values).all() or any(not each.unit for each in typed.values())
        factors = np.full(len(cells), self._column_factor(key, units, default) if has_bare else 1.0)
        for index, found in typed.items():
            with self._blaming(index, key):
                values[index] = found.value(self._mark(found, marks))
                datums[index] = found.datum
                if found.datum == "gl" and not found.sign:
                    values[index] *= -1  # "GL 5.2" is a depth
                if found.unit and units is not None and found.unit in units:
                    factors[index] = units[found.unit]
                elif found.unit and found.unit != self.unit(key):
                    raise not_a_number(cells[index])
        is_marker = np.isin(values, list(markers)) | (
            (datums == "gl") & np.isin(-values, list(markers))
        )
        values[is_marker] = np.nan
        self.refuse(np.abs(values) > 1e15, key, tr("The number is too large. Correct it."))
        return values * factors, datums

    def _column_factor(self, key: Key, units: Units | None, default: float | None) -> float:
        unit, heading = self.unit(key), self.heading(key)
        if units is None or unit in units:
            return units[unit] if units else default or 1.0
        names = {"file": self.source, "unit": heading.unit, "column": heading.text}
        unknown = tr("{file}: the unit “{unit}” of the column “{column}” is not known here.")
        remedy = tr("Use one of: {units}.").format(units=", ".join(filter(str.isascii, units)))
        if unit and is_unit(unit):
            raise InputError(f"{unknown.format(**names)} {remedy}")
        if units is METRES:
            remedy = tr("Write its unit in the heading, or set “Unit of the file” (UNIT).")
        is_settled = default is not None and units is METRES
        if unit and not is_settled and may_be_unit(heading.unit):
            raise InputError(f"{unknown.format(**names)} {remedy}")
        if units is METRES and not is_settled and self._sign_of_other_unit:
            text = tr("{file}: “{column}” has no known unit, and “{sign}” is not in metres.")
            raise InputError(f"{text.format(**names, sign=self._sign_of_other_unit)} {remedy}")
        if unit:
            self.warnings.append(f"{unknown.format(**names)} " + tr("It is ignored."))
        return default or 1.0

    @cached_property
    def _sign_of_other_unit(self) -> str:
        """What shows that lengths with no unit may not be metres: feet anywhere, or a note."""
        in_feet = (h.text for h in self.headings if 0.3 < METRES.get(unit_key(h.unit), 0) < 0.31)
        notes, cells = (
            (cell for _, row in rows[:200] for cell in row[:100] if isinstance(cell, str))
            for rows in (self._notes, self._rows)
        )
        return (
            next(in_feet, "")
            or next((note for note in notes if _UNIT_NOTE.search(plain_text(note[:200]))), "")
            or next((cell for cell in cells if _IN_FEET.search(cell[:200].lower())), "")
            or next(
                (
                    cell
                    for at in self.other_columns()
                    if self.headings[at].name in ("unit", "units", "単位")
                    for cell in self.texts(at)[:200]
                    if METRES.get(unit_key(cell), 1) != 1
                ),
                "",
            )
        )[:60]

    def _mark(self, found: Numeral, column_marks: set[str]) -> str:
        """The decimal mark for a number such as 1,234: the column's, else the table's."""
        if self._decimal or not found.is_ambiguous:
            return self._decimal or "."
        marks = column_marks or self._table_marks
        if len(marks) == 1:
            return next(iter(marks))
        if not marks and "." in found.digits and self._sheet.separator != ";":
            return "."
        raise CellError(
            tr(
                "In “{value}”, the mark may set off decimals or thousands. Write the number "
                "without a thousands mark, or with one more decimal."
            ).format(value=found.digits)
        )

    @cached_property
    def _table_marks(self) -> set[str]:
        return decimal_marks(
            found
            for _, cells in self._rows[:2000]
            for found in (numeral(cell) for cell in cells[:100] if isinstance(cell, str))
            if found is not None and (not found.unit or is_unit(found.unit))
        )

    def _counts_upwards(self, key: Key, values: Floats, bare: np.ndarray) -> bool:
        """Whether a column of depths is written as negative heights, as under "GL (m)"."""
        below = bare & (values < 0)
        if 2 * below.sum() <= (bare & (values != 0)).sum():
            return False
        heading = self.heading(key)
        if re.search(r"(?<![a-z])g\.?l", plain_text(f"{heading.text} {heading.unit}")):
            self.warnings.append(
                tr("{place}: negative values are read as below the ground.").format(
                    place=self.where(int(below.argmax()), key)
                )
            )
            return True
        # Artesian heads are real, but small.
        self.refuse(
            below & (np.median(values[below]) < -1),
            key,
            tr(
                "Most depths are negative, which means above the ground. Write depths as "
                "positive numbers, or like GL-5.2 and GL+0.3."
            ),
        )
        return False
