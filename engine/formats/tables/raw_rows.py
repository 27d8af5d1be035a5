"""Rows of cells, before any is known to be a header."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Union

Cell = Union[str, float, datetime, timedelta]  # an empty cell is ""
Row = tuple[int, list[Cell]]  # with the number that the user's program shows

EXCEL_EPOCH = datetime(1899, 12, 30)


@dataclass(frozen=True)
class Sheet:
    """`rows` starts a new pass over the rows that hold something."""

    source: str  # as messages name it
    rows: Callable[[], Iterator[Row]]
    title: str = ""
    separator: str = ""
    epoch: datetime = EXCEL_EPOCH
    warnings: tuple[str, ...] = ()


def cell_text(cell: Cell) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return str(cell)


def plain_text(cell: Cell) -> str:
    """A cell as half-width, lower-case text."""
    return unicodedata.normalize("NFKC", cell_text(cell)).casefold().strip()


def spelt_alike(texts: list[str], *, any_case: bool = False) -> list[str]:
    """Names that differ only in width, spacing or a full stop, all as the first is spelt."""
    first: dict[str, str] = {}
    spelling = {}
    for text in dict.fromkeys(texts):
        key = " ".join(unicodedata.normalize("NFKC", text).split()).rstrip(".")
        spelling[text] = first.setdefault(key.casefold() if any_case else key, text)
    return [spelling[text] for text in texts]
