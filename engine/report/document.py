"""A report as a list of blocks. All text in them is plain: the writers escape it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple, Union

from ..text import tr
from ..version import VERSION
from .charts import Figure, png_of
from .wording import factor_symbol, plain_style, with_factor_symbol


class Heading(NamedTuple):
    text: str
    level: int = 1  # 1 or 2


class Paragraph(NamedTuple):
    text: str


class Formula(NamedTuple):
    """Lines of an equation, in Unicode."""

    lines: Sequence[str]


class Notes(NamedTuple):
    """A bulleted list; set off in colour if its items are warnings."""

    items: Sequence[str]
    warning: bool = False


class Column(NamedTuple):
    label: str
    digits: int | None = None  # decimals shown; spreadsheets keep the full number


@dataclass
class Table:
    """Cells are text, numbers or None. A long table is cut short on the page, not in exports."""

    caption: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Any]]
    total: Sequence[Any] | None = None
    rows_shown: int = 500

    @property
    def cut_note(self) -> str:
        """What a page says under a table that it cuts short."""
        if len(self.rows) <= self.rows_shown:
            return ""
        note = tr("The first {shown:,} of {count:,} rows; the exported tables have them all.")
        return note.format(shown=self.rows_shown, count=len(self.rows))


@dataclass
class Facts:
    """Named values, such as inputs or results: (name, value, decimals or None)."""

    caption: str
    items: Sequence[tuple[str, Any, int | None]]


@dataclass
class Chart:
    figure: Figure
    caption: str

    @cached_property
    def png(self) -> bytes:
        return png_of(self.figure)


class Sheet(Chart):
    """A drawing to scale, on a landscape page of its own.

    The figure's size is its printed size, at most `SHEET_MM`.
    """

    @cached_property
    def png(self) -> bytes:
        return png_of(self.figure, dpi=300)


SHEET_MM = (267, 165)
Block = Union[Heading, Paragraph, Formula, Notes, Table, Facts, Chart, Sheet]


@dataclass
class Report:
    title: str
    blocks: list[Block] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.blocks = [_worded(block) for block in self.blocks]

    def add(self, *blocks: Block) -> None:
        self.blocks.extend(map(_worded, blocks))


def _worded(block: Block) -> Block:
    """In the style of a report. Cells and headings hold users' text, and are left alone."""
    if isinstance(block, Paragraph):
        return Paragraph(plain_style(block.text))
    if isinstance(block, Notes):
        return block._replace(items=[plain_style(item) for item in block.items])
    if isinstance(block, Formula):
        return Formula([with_factor_symbol(line) for line in block.lines])
    if isinstance(block, Chart):
        return replace(block, caption=plain_style(block.caption))
    if isinstance(block, Table):
        columns = [
            c._replace(label=factor_symbol()) if c.label == "F" else c for c in block.columns
        ]
        return replace(block, columns=columns)
    return block


def imprint() -> str:
    return f"Suberi {VERSION} · {date.today().isoformat()}"
