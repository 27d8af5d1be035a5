"""A whole inventory screened, or drawn as sections, in this process."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack
from functools import partial

import numpy as np

from ..arrays import Ints
from ..errors import CaseError
from ..progress import Progress, unwatched
from .chunk import screen_chunk
from .inventory import Chunk, Inventory, Spool
from .plan import Plan, SectionPlan
from .results import Results, Screening
from .sections import SectionLines, Values, draw_chunk


class DrawnSections(Results):
    """Results whose lines wait in a temporary file. Use it in a `with` block."""

    def __init__(self, count: int, refused: Mapping[int, CaseError]) -> None:
        super().__init__(count, refused)
        self._tables, self._slots = Spool(), np.zeros(count, dtype=int)

    def __enter__(self) -> DrawnSections:
        return self

    def __exit__(self, *error: object) -> None:
        self._tables.close()

    def store(self, rows: Ints, values: Values) -> None:
        self._slots[rows] = len(self._tables) + np.arange(len(rows))
        for table, fault in zip(values.pop("lines"), values["fault"]):
            self._tables.append(b"" if fault else table.tobytes())
        super().store(rows, values)

    def lines(self, row: int) -> SectionLines | None:
        table = self._tables[self._slots[row]]
        return SectionLines.of(np.frombuffer(table)) if table else None


def screen_inventory(
    plan: Plan,
    inventory: Inventory,
    refused: Mapping[int, CaseError],
    progress: Progress = unwatched,
) -> Screening:
    """`refused` holds the rows that failed while they were read."""
    screening = Screening(plan, len(inventory), refused)
    for rows, values in _worked(partial(screen_chunk, plan), inventory, progress):
        screening.store(rows, values)
    return screening


def draw_inventory(
    plan: SectionPlan,
    inventory: Inventory,
    refused: Mapping[int, CaseError],
    progress: Progress = unwatched,
) -> DrawnSections:
    with ExitStack() as on_failure:
        drawn = on_failure.enter_context(DrawnSections(len(inventory), refused))
        for rows, values in _worked(partial(draw_chunk, plan), inventory, progress):
            drawn.store(rows, values)
        on_failure.pop_all()
    return drawn


def run_chunks(
    work: Callable[[Chunk], Values], chunks: Iterable[Chunk]
) -> Iterator[tuple[Ints, Values]]:
    """Each chunk's rows and values. A second thread gains nothing: NumPy's calls are too short."""
    return ((chunk.rows, work(chunk)) for chunk in chunks)


def _worked(
    work: Callable[[Chunk], Values], inventory: Inventory, progress: Progress
) -> Iterator[tuple[Ints, Values]]:
    done = 0
    for rows, values in run_chunks(work, inventory.chunks()):
        done += len(rows)
        progress(done / len(inventory))
        yield rows, values
