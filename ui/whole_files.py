"""Write a file so that it is never left in part."""

from __future__ import annotations

import os
from collections.abc import Callable
from itertools import count
from pathlib import Path
from typing import Any

from ..engine.errors import InputError
from ..engine.text import tr


def write_whole(path: Path, write: Callable[[Path], Any]) -> None:
    """`write` a file beside its place, and then move it there. Raises `InputError`."""
    draft = path.with_name(f"~{path.name}")
    try:
        write(draft)
        os.replace(draft, path)
    except OSError as error:
        raise unwritable(path, error) from None
    finally:
        if draft.exists():
            draft.unlink()


def unwritable(path: Path, error: OSError) -> InputError:
    return InputError(
        tr(
            "{path} cannot be written ({reason}). Close it in other programs, or choose "
            "another place."
        ).format(path=path, reason=error.strerror or error)
    )


def unused_path(folder: Path, stem: str, suffix: str) -> Path:
    names = (f"{stem}{f'-{n}' if n > 1 else ''}{suffix}" for n in count(1))
    return next(file for file in map(folder.joinpath, names) if not file.exists())
