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
from .stored import MemberSettings, Quantities, check_members, quantities_of, states_of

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
    "MemberSettings",
    "PileRules",
    "PileType",
    "Pipe",
    "Quantities",
    "Rules",
    "anchor_at",
    "at_both_ends",
    "check_members",
    "dip_of",
    "governing",
    "influence_of",
    "quantities_of",
    "size",
    "size_measures",
    "size_works",
    "states_of",
    "work_label",
]
