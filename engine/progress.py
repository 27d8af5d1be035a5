"""How a long call says where it is."""

from __future__ import annotations

from collections.abc import Callable

# Called between steps with the share of the work that is done; it may raise to cancel.
Progress = Callable[[float], None]


def unwatched(share: float) -> None:
    """The `Progress` of a caller who does not watch."""


def part_of(progress: Progress, start: float, end: float) -> Progress:
    """The progress of a step that runs from `start` to `end` of the whole."""
    return lambda share: progress(start + (end - start) * share)
