"""Choices that the public functions take by name."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from .errors import InputError
from .text import tr

Option = TypeVar("Option")


def option_of(keyword: str, name: Any, options: Mapping[str, Option]) -> Option:
    """The option that a user named, in any case."""
    named = {key.lower(): option for key, option in options.items()}
    if str(name).lower() not in named:
        raise InputError(
            tr("{name} is “{value}”. Choose one of: {options}.").format(
                name=keyword, value=name, options=", ".join(named)
            )
        )
    return named[str(name).lower()]
