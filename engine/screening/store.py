"""Finished chunks kept in a folder, so that an interrupted run goes on where it stopped."""

from __future__ import annotations

import dataclasses
import hashlib
import io
import json
import os
import uuid
import zipfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Ints
from ..errors import InputError
from ..seismic import PgaRaster
from ..terrain import Raster
from ..text import tr
from ..version import VERSION
from .inventory import Chunk
from .plan import DemFile, Plan
from .sections import Values

Finished = Iterator[tuple[Ints, Values]]

_MANIFEST = "suberi-run.json"
# Viewing a raster can write these beside it, and they hold no cell.
_SIDECARS = (".aux.xml", ".ovr")


class ChunkStore:
    """A folder that belongs to one plan and one inventory. Raises `InputError` for any other."""

    def __init__(self, folder: str | os.PathLike[str], plan: Plan, chunks: Iterable[Chunk]) -> None:
        self._folder = Path(folder)
        rasters = [plan.sections.dem, *(s.pga for s in plan.shaking.scenarios)]
        self._claim(
            {
                "version": VERSION,
                "settings": _digest([plan]),
                "rasters": _digest(
                    _stamp(r) for r in rasters if isinstance(r, (DemFile, PgaRaster))
                ),
                "outlines": _digest(chunks),
            }
        )

    def resume(
        self, chunks: Iterable[Chunk], run: Callable[[Iterable[Chunk]], Finished]
    ) -> Finished:
        """The chunks that are kept, and then the rest from `run`, each kept as it finishes."""
        kept = set()
        for path in sorted(self._folder.glob("suberi-chunk-*.npz")):
            if (found := _read(path)) is not None:
                kept.add(int(found[0][0]))
                yield found
        for rows, values in run(chunk for chunk in chunks if int(chunk.rows[0]) not in kept):
            packed = io.BytesIO()
            np.savez(packed, rows=rows, **values)
            self._write(f"suberi-chunk-{rows[0]:09d}.npz", packed.getvalue())
            yield rows, values

    def _claim(self, inputs: dict[str, str]) -> None:
        manifest = self._folder / _MANIFEST
        if not (manifest.exists() or any(self._folder.glob("suberi-chunk-*.npz"))):
            self._write(_MANIFEST, json.dumps(inputs, indent=1).encode())
            return
        try:
            before = dict(json.loads(manifest.read_bytes()))
        except (OSError, TypeError, ValueError):
            before = {}
        names = {
            "version": tr("the version of Suberi"),
            "settings": tr("the settings"),
            "rasters": tr("the DEM or a PGA raster"),
            "outlines": tr("the outlines or their values"),
        }
        changed = [name for key, name in names.items() if before.get(key) != inputs[key]]
        if changed:
            raise InputError(
                tr(
                    "The store {folder} belongs to another run, which differed in: {changed}. "
                    "Give the same inputs, or a new folder."
                ).format(folder=self._folder, changed="; ".join(changed))
            )

    def _write(self, name: str, data: bytes) -> None:
        draft = self._folder / f"~{uuid.uuid4().hex}"
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(data)
            os.replace(draft, self._folder / name)
        except OSError as error:
            raise InputError(
                tr(
                    "{path} cannot be written ({reason}). Close it in other programs, or choose "
                    "another place."
                ).format(path=self._folder, reason=error.strerror or error)
            ) from None


def _read(path: Path) -> tuple[Ints, Values] | None:
    """None for a file that a crash has damaged: its chunk is then solved again."""
    try:
        with path.open("rb") as file, np.load(file) as arrays:
            values = {name: arrays[name] for name in arrays.files}
        return values.pop("rows"), values
    except (OSError, EOFError, KeyError, ValueError, RuntimeError, zipfile.BadZipFile):
        return None


def _stamp(source: DemFile | PgaRaster) -> list[Any]:
    """A raster's georeferencing, and the size and time of its files: it may be too big to read."""
    with Raster(source.path, crs=source.crs, elevations=False) as raster:
        stamp: list[Any] = [raster.facts]
    for path in sorted(_files(source.path)):
        if os.path.isfile(path) and not path.lower().endswith(_SIDECARS):
            stamp.append((path, os.path.getsize(path), os.path.getmtime(path)))
    return stamp


def _files(path: str, seen: frozenset[str] = frozenset()) -> set[str]:
    """The raster's own files, and those of a mosaic's tiles."""
    try:
        import rasterio
    except ImportError:
        from osgeo import gdal

        files = set(gdal.Open(path).GetFileList() or ())
    else:
        with rasterio.open(path) as raster:
            files = set(raster.files)
    mosaics = [name for name in files - seen - {path} if name.lower().endswith(".vrt")]
    return files.union(*(_files(name, seen | files) for name in mosaics))


def _digest(items: Iterable[Any]) -> str:
    digest = hashlib.sha256()
    for item in items:
        for piece in _pieces(item):
            digest.update(len(piece).to_bytes(8, "little") + piece)
    return digest.hexdigest()


def _pieces(value: Any) -> Iterator[bytes]:
    """Bytes that are the same in every process, for nested plain data."""
    if dataclasses.is_dataclass(value):
        value = {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    if isinstance(value, dict):
        value = sorted(value.items())
    if isinstance(value, (list, tuple)):
        yield b"[%d" % len(value)
        for item in value:
            yield from _pieces(item)
    elif isinstance(value, bytes):
        yield value
    elif value is None or isinstance(value, str):
        yield repr(value).encode()
    else:
        yield np.asarray(value, dtype="<f8").tobytes()
