"""Errors whose message names the cause and the remedy."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TypeVar

_Value = TypeVar("_Value")


class SuberiError(ValueError):
    """Base of every error that is meant for the user."""


class InputError(SuberiError):
    """A fault in the input as a whole: the run stops before it writes."""


class CaseError(SuberiError):
    """One case cannot be solved: it gets `status`, a short stable code, and the batch goes on."""

    def __init__(self, status: str, message: str) -> None:
        super().__init__(status, message)
        self.status = status
        self.message = message

    def __str__(self) -> str:
        return self.message


@contextmanager
def blaming(what: str) -> Iterator[None]:
    """Say where a fault lies."""
    try:
        yield
    except CaseError as error:
        raise CaseError(error.status, f"{what}: {error.message}") from None


def present(value: _Value | None) -> _Value:
    """A value that the caller has already made sure of. Unlike `assert`, it survives `-O`."""
    if value is None:
        raise RuntimeError("A value that should be there is missing.")
    return value
