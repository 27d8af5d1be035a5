"""The files in a folder or an archive, read in memory. Nothing is unpacked to disk."""

from __future__ import annotations

import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import IO, Any, NamedTuple

from ..errors import InputError
from ..progress import Progress, part_of, unwatched
from ..text import tr
from . import limits
from .files import read_bytes

_ARCHIVE = re.compile(r".*\.(zip|tar|tgz|gz)", re.IGNORECASE | re.DOTALL)
_MOST_NESTING = 4
_MOST_UNPACKED = 8000 * limits.MEGABYTE  # every record of a great earthquake is about 2 GB
_DAMAGE = (
    *(zipfile.BadZipFile, tarfile.TarError, zlib.error, lzma.LZMAError),
    *(EOFError, OSError, RuntimeError, ValueError, OverflowError),
)


class Member(NamedTuple):
    name: str
    data: bytes


def members(
    path: str | Path,
    wanted: re.Pattern[str],
    progress: Progress = unwatched,
) -> Iterator[Member]:
    """A file itself, or the files in a folder or archive whose names match, at any depth.

    Raises `InputError` for what is missing, damaged or too large.
    """
    path = Path(path)
    paths, unpacker = files_in(path, wanted), _Unpacker(path.name, wanted)
    for done, file in enumerate(paths):
        own = part_of(progress, done / len(paths), (done + 1) / len(paths))
        if file.suffix.lower() == ".zip" and file.is_file() and file.stat().st_size:
            # A download of many tiles is too large to hold.
            yield from unpacker.contents(file.name, partial(io.FileIO, file), 1, own)
            continue
        # In a folder, an empty file is left for its reader to refuse.
        is_empty = file != path and not file.stat().st_size
        data = b"" if is_empty else read_bytes(file, limits.UNPACKED_BYTES)
        yield from unpacker.opened(Member(file.name, data), 0, own)


def files_in(path: Path, wanted: re.Pattern[str]) -> list[Path]:
    """A file itself, or a folder's archives and the files whose names match, at any depth."""
    if not path.is_dir():
        return [path]
    paths = []
    for count, found in enumerate(path.rglob("*")):
        limits.check_count(count, limits.FOLDER_FILES, path.name, tr("files"))
        if _is_wanted(found.name, wanted) and found.is_file():
            paths.append(found)
    return sorted(paths)


def _is_wanted(name: str, wanted: re.Pattern[str]) -> bool:
    # macOS leaves a ._ file beside each one that it copies.
    return not name.startswith("._") and bool(wanted.fullmatch(name) or _ARCHIVE.fullmatch(name))


class _Unpacker:
    def __init__(self, name: str, wanted: re.Pattern[str]) -> None:
        self._name, self._wanted = name, wanted
        self._size = self._count = 0

    def opened(self, member: Member, depth: int, progress: Progress) -> Iterator[Member]:
        progress(0)
        if _ARCHIVE.fullmatch(member.name):
            stream = partial(io.BytesIO, member.data)
            yield from self.contents(member.name, stream, depth + 1, progress)
        else:
            yield member

    def contents(
        self, name: str, open_file: Callable[[], IO[bytes]], depth: int, progress: Progress
    ) -> Iterator[Member]:
        limits.check_count(depth, _MOST_NESTING, self._name, tr("levels of nesting"))
        start = 0.0
        for member, end in self._unpacked(name, open_file):
            yield from self.opened(member, depth, part_of(progress, start, end))
            start = end

    def _unpacked(
        self, name: str, open_file: Callable[[], IO[bytes]]
    ) -> Iterator[tuple[Member, float]]:
        """Each with the share of the archive that has then been read."""
        try:
            with open_file() as file:
                size = max(file.seek(0, io.SEEK_END), 1)
                file.seek(0)
                for path, open_stream in _entries(name, file):
                    self._count += 1
                    limits.check_count(self._count, limits.FOLDER_FILES, self._name, tr("files"))
                    inner = re.split(r"[/\\]", path)[-1]
                    stream = open_stream() if _is_wanted(inner, self._wanted) else None
                    if stream is not None:
                        content = stream.read(limits.UNPACKED_BYTES + 1)
                        self._size += len(content)
                        limits.check_size(len(content), limits.UNPACKED_BYTES, inner)
                        limits.check_size(self._size, _MOST_UNPACKED, self._name)
                        yield Member(inner, content), file.tell() / size
        except InputError:
            raise
        except _DAMAGE:
            raise InputError(
                tr(
                    "The archive {file} is damaged, or has a password. Download it again, or "
                    "unpack it."
                ).format(file=name)
            ) from None


def _entries(name: str, file: IO[bytes]) -> Iterator[tuple[str, Callable[[], Any]]]:
    if name.lower().endswith(".zip"):
        with zipfile.ZipFile(file) as folder:
            for item in folder.infolist():
                yield item.filename, partial(folder.open, item)
    elif name.lower().endswith((".tar", ".tgz", ".tar.gz")):
        with tarfile.open(fileobj=file) as tape:
            for entry in tape:
                yield entry.name if entry.isfile() else "", partial(tape.extractfile, entry)
    else:
        yield name[: -len(".gz")], partial(gzip.open, file)
