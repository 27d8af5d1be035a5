"""The numbers of a class of design rules as parameters, with the defaults that it has."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from ..base import parameters as p
from ..base.run import Run

Words = Mapping[str, "tuple[str, str]"]  # the label and the help, by field


class RuleParameters(NamedTuple):
    """A parameter's name is that of its field, in upper case."""

    rules: type
    first: Words
    advanced: Words

    def definitions(self) -> list[Any]:
        return [
            p.number(name.upper(), *words, getattr(self.rules, name), advanced=is_advanced)
            for group, is_advanced in ((self.first, False), (self.advanced, True))
            for name, words in group.items()
        ]

    def values(self, run: Run) -> dict[str, Any]:
        return {name: run.number(name.upper()) for name in (*self.first, *self.advanced)}
