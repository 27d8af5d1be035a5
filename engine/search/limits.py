"""Where a search may look."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..errors import CaseError
from ..text import tr

ANYWHERE = (-math.inf, math.inf)


@dataclass(frozen=True)
class Limits:
    """Bounds on the surfaces tried, in metres.

    `entry` and `exit` are ranges of chainage, as drawn and in either order, for the crown (the
    tension crack, if there is one) and the toe. The mass is somewhere at least `min_depth` thick,
    measured vertically. No surface passes below the elevation `base_level`.
    """

    entry: tuple[float, float] = ANYWHERE
    exit: tuple[float, float] = ANYWHERE
    min_depth: float = 0.0
    base_level: float | None = None

    @classmethod
    def of(
        cls,
        entry: tuple[float, float] | None,
        exit_: tuple[float, float] | None,
        min_depth: float,
        base_level: float | None,
    ) -> Limits:
        """From the keywords of the public functions, where None is no limit."""
        return cls(entry or ANYWHERE, exit_ or ANYWHERE, min_depth, base_level)

    def __post_init__(self) -> None:
        if not 0 <= self.min_depth < math.inf:
            raise CaseError(
                "bad_value",
                tr("The minimum depth is {value:g}. Give 0 or more metres.").format(
                    value=self.min_depth
                ),
            )
        if any(map(math.isnan, (*self.entry, *self.exit))) or not math.isfinite(
            self.base_level or 0
        ):
            raise CaseError(
                "bad_value", tr("A limit of the search is not a number. Give one, or leave it out.")
            )
