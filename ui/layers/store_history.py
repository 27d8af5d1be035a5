"""One undo history over the undo stacks of several layers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NamedTuple


class _Step(NamedTuple):
    text: str
    tables: set[str]


class History:
    """Steps in the order they were made, each with one command on each of its layers.

    Edits made with QGIS's own tools become steps too, and QGIS's own Undo on one layer of a step
    takes the other layers along.
    """

    def __init__(self, stacks: Mapping[str, Any]) -> None:
        self._stacks = stacks
        self._seen = dict.fromkeys(stacks, 0)
        self._done: list[_Step] = []
        self._undone: list[_Step] = []
        self.is_moving = False
        self.follow()

    @property
    def undo_text(self) -> str | None:
        return self._done[-1].text if self._done else None

    @property
    def redo_text(self) -> str | None:
        return self._undone[-1].text if self._undone else None

    @contextmanager
    def step(self, text: str) -> Iterator[None]:
        """The commands pushed inside, one a layer at most, are one step."""
        with self._moving():
            try:
                yield
            finally:
                self._undone.clear()
            tables = {name for name, at in self._seen.items() if self._stacks[name].index() > at}
            if tables:
                self._done.append(_Step(text, tables))

    def undo(self) -> None:
        if self._done:
            with self._moving():
                self._undone.append(self._done.pop())
                for name in self._undone[-1].tables:
                    self._stacks[name].undo()

    def redo(self) -> None:
        if self._undone:
            with self._moving():
                self._done.append(self._undone.pop())
                for name in self._done[-1].tables:
                    self._stacks[name].redo()

    def follow(self) -> None:
        """Catch up with what was done to the stacks from outside."""
        moved = [(name, at, self._stacks[name].index()) for name, at in self._seen.items()]
        with self._moving():
            for name, before, now in moved:
                if not self._stacks[name].count():
                    self._forget(name)
                    continue
                for _ in range(now, before):
                    self._follow_undo(name)
                for index in range(before, now):
                    self._follow_push(name, self._stacks[name].text(index))

    def _follow_undo(self, name: str) -> None:
        step = _latest(self._done, name)
        if step is None:
            return
        # A layer that was edited again since cannot come along.
        along = {table for table in step.tables if _latest(self._done, table) is step}
        for table in along - {name}:
            self._stacks[table].undo()
        step.tables.difference_update(along)
        self._done = [each for each in self._done if each.tables]
        self._undone.append(_Step(step.text, along))

    def _follow_push(self, name: str, text: str) -> None:
        if self._undone and name in self._undone[-1].tables and self._undone[-1].text == text:
            self._done.append(self._undone.pop())
            for table in self._done[-1].tables - {name}:
                self._stacks[table].redo()
        else:
            self._undone.clear()
            self._done.append(_Step(text, {name}))

    def _forget(self, name: str) -> None:
        for steps in (self._done, self._undone):
            for step in steps:
                step.tables.discard(name)
            steps[:] = [step for step in steps if step.tables]

    @contextmanager
    def _moving(self) -> Iterator[None]:
        self.is_moving = True
        try:
            yield
        finally:
            self._seen = {name: stack.index() for name, stack in self._stacks.items()}
            self.is_moving = False


def _latest(steps: list[_Step], name: str) -> _Step | None:
    return next((step for step in reversed(steps) if name in step.tables), None)
