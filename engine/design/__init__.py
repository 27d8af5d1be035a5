"""Countermeasures, sized to the planned factor."""

from .anchors import AnchorRules, anchor_at, dip_of
from .api import size_works
from .drains import WORKS, DrainRules, work_label
from .earthworks import EarthworkRules, influence_of
from .goal import CANNOT_SLIDE, Goal, governing
from .outcome import AngleTrial, Design, Member
from .piles import PileRules
from .pipes import PIPES, STEELS, PileType, Pipe
from .sizing import Rules, at_both_ends, size, size_measures

__all__ = [
    "CANNOT_SLIDE",
    "PIPES",
    "STEELS",
    "WORKS",
    "AnchorRules",
    "AngleTrial",
    "Design",
    "DrainRules",
    "EarthworkRules",
    "Goal",
    "Member",
    "PileRules",
    "PileType",
    "Pipe",
    "Rules",
    "anchor_at",
    "at_both_ends",
    "dip_of",
    "governing",
    "influence_of",
    "size",
    "size_measures",
    "size_works",
    "work_label",
]
