"""What every report says about a batch as a whole."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from ..study import Case, Spread
from ..terrain import Stick
from ..text import tr
from .document import Block, Column, Table
from .statuses import status_words
from .wording import plain_style

# A batch is a summary: only this many of its worst cases are set out in full.
CASES_IN_FULL = 5
ROWS_SHOWN = 40
_MESSAGES_SHOWN = 25

Outcome = tuple[str, str, Sequence[str]]  # the name, the status and the messages of a row
Result = TypeVar("Result")
Part = TypeVar("Part")


@dataclass(frozen=True)
class Reported(Generic[Result]):
    """A row that has a result. Its boreholes are projected only if it is set out in full."""

    name: str
    result: Result
    warnings: Sequence[str] = ()
    sticks: Callable[[], Sequence[Stick]] = tuple
    planned_factor: float | None = None
    section: str = ""
    case: Case | None = None
    spread: Spread | None = None

    def of(self, part: Part) -> Reported[Part]:
        """The same row, for one part of its result."""
        rest = self.warnings, self.sticks, self.planned_factor, self.section, self.case, self.spread
        return Reported(self.name, part, *rest)


def status_blocks(outcomes: Iterable[Outcome]) -> list[Block]:
    """The count of each status and of each message."""
    statuses: Counter[str] = Counter()
    counts: Counter[str] = Counter()
    examples: dict[str, list[str]] = {}
    for name, status, messages in outcomes:
        statuses[status] += 1
        for message in messages:
            counts[message] += 1
            if len(examples.setdefault(message, [])) < 3:
                examples[message].append(name)
    tally: Counter[str] = Counter()
    for status, count in statuses.items():
        tally[status_words(status)] += count
    blocks: list[Block] = [
        Table(tr("Status"), [Column(tr("Status")), Column(tr("Count"))], tally.most_common())
    ]
    if counts:
        columns = [Column(tr("Message")), Column(tr("Count")), Column(tr("For example"))]
        rows = [
            (plain_style(text), count, ", ".join(examples[text]))
            for text, count in counts.most_common()
        ]
        blocks.append(Table(tr("Warnings and errors"), columns, rows, rows_shown=_MESSAGES_SHOWN))
    return blocks
