"""What the report of a study is made from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from ..design import Member, MemberSettings, check_members
from ..errors import present
from ..methods import Solver
from ..section import DEFAULT_SLICES
from ..study import Case, CaseResult, Slip, Study
from ..terrain import Alignment, Stick
from ..text import tr


class Job(NamedTuple):
    job: str = ""
    site: str = ""
    author: str = ""
    standard: str = ""


class Origin(NamedTuple):
    """Where a slip's strength is from. With no `procedure` it was typed."""

    procedure: str | None = None
    slide: str | None = None
    f0: float | None = None


class Entry(NamedTuple):
    """One slip in one case. With no `result`, its first message says why."""

    slip: str
    case: Case | None = None
    result: CaseResult | None = None
    messages: Sequence[str] = ()


@dataclass(frozen=True, eq=False)
class StudiedSection:
    """`study` is None where the section cannot be described; `warnings` then say why."""

    key: str
    entries: Sequence[Entry] = ()
    warnings: Sequence[str] = ()
    outdated: Sequence[str] = ()
    alignment: Alignment | None = None
    study: Study | None = None
    solver: Solver = field(default_factory=Solver)
    slices: int = DEFAULT_SLICES
    sticks: Sequence[Stick] = ()
    origins: Mapping[Slip, Origin] = field(default_factory=dict)
    settings: MemberSettings = field(default_factory=MemberSettings)

    @cached_property
    def members(self) -> list[Member]:
        if self.study is None:
            return []
        return check_members(self.study, self.solver, self.slices, self.settings)

    @property
    def alerts(self) -> list[str]:
        """What is outdated, marked as such."""
        return [f"{tr('OUTDATED')}: {text}" for text in self.outdated]

    @property
    def name(self) -> str:
        return tr("Section {id}").format(id=self.key)

    @property
    def results(self) -> list[CaseResult]:
        return [entry.result for entry in self.entries if entry.result]

    def members_in(self, result: CaseResult) -> list[Member]:
        own = set(map(id, present(result.state).features))
        return [member for member in self.members if id(member.sized) in own]

    def failures(self, result: CaseResult) -> list[str]:
        """Of the members whose force its factor counts on."""
        text = tr("Support {name} fails its checks, so it may not give the force that F counts on.")
        failed = (member for member in self.members_in(result) if member.verdict == "ng")
        return [text.format(name=member.sized.name) for member in failed]

    def name_of(self, slip: str, case: Case | None = None) -> str:
        name = tr("Section {id}, slip {slip}").format(id=self.key, slip=slip)
        return name if case is None else f"{name}: {case.label}"
