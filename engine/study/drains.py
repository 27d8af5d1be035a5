"""Drains, as the drawdown that they are counted on for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

from ..errors import CaseError
from ..section import Profile, Section, check_quantity, unusual_quantities, with_water_drawn_down
from ..text import tr


@dataclass(frozen=True, eq=False)
class Drain:
    """Lowers the water by `drawdown` m between two chainages, fading over `taper` m past each.

    A drawdown of None is yet to be found.
    """

    start: float
    end: float
    drawdown: float | None = None
    taper: float = 0.0
    name: str = ""

    def __post_init__(self) -> None:
        check_quantity("drawdown", self.drawdown)
        check_quantity("taper", self.taper)
        if not abs(self.end - self.start) > 0.01:
            raise CaseError(
                "bad_geometry", tr("The line has no length. Draw it with two or more vertices.")
            )

    @property
    def drop(self) -> Profile:
        start, end = sorted((self.start, self.end))
        x = [start - self.taper, start, end, end + self.taper]
        return Profile(x, [0, self.drawdown or 0, self.drawdown or 0, 0])


def drained(section: Section, drains: Sequence[Drain], warnings: list[str]) -> Section:
    """Where drains overlap, the deepest governs: their drawdowns do not add."""
    for drain in drains:
        name = tr("Drain {name}").format(name=drain.name).strip()
        if drain.drop.end <= section.ground.start or drain.drop.start >= section.ground.end:
            text = tr("It lies beyond the end of the section. Draw it on the slope.")
            raise CaseError("off_section", f"{name}: {text}")
        if not section.water_lines:
            text = tr("There is no water line for it to lower. Draw one: ru is not drained.")
            raise CaseError("no_water", f"{name}: {text}")
        if drain.drawdown is None:
            warnings.append(f"{name}: {tr('It has no drawdown, and lowers nothing.')}")
        warnings += [f"{name}: {text}" for text in unusual_quantities(drawdown=drain.drawdown)]
    drops = [drain.drop for drain in drains if drain.drawdown]
    return with_water_drawn_down(section, reduce(Profile.upper, drops)) if drops else section
