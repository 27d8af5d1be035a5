"""Find the tiles in files, archives and folders, and read each into the spool."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from itertools import product
from pathlib import Path
from typing import NamedTuple

from ...errors import InputError
from ...progress import Progress, part_of
from ...terrain import ElevationUnit, Raster, open_raster_file
from ...text import tr
from .. import limits
from ..archives import Member, files_in, members
from ..kinds import Kind, check_kind, kind_of, kind_of_file
from .gml import is_dem, read_gml
from .spool import Source, Spool

RASTER_SUFFIXES = (".tif", ".tiff", ".asc", ".flt", ".bil", ".img", ".hgt", ".dem")
_GML_SUFFIXES = (".xml", ".gml")
DOWNLOAD_SUFFIXES = (*_GML_SUFFIXES, ".zip", ".tar", ".tgz", ".gz")
_SIDECARS = (".aux.xml", ".tfw", ".tifw", ".wld", ".prj", ".hdr", ".blw", ".msk")
_WANTED = re.compile(
    f".*({'|'.join(map(re.escape, (*_GML_SUFFIXES, *RASTER_SUFFIXES, *_SIDECARS)))})",
    re.IGNORECASE | re.DOTALL,
)
_MAY_BE_RASTERS = (Kind.TIFF, Kind.PICTURE, Kind.LAYER, Kind.XML)
_PIECE = 1024  # cells each way


class TileOptions(NamedTuple):
    """For ordinary rasters. `crs` is of those that have none."""

    unit: ElevationUnit = ElevationUnit.METRES
    crs: str = ""


def raster_advice(path: str) -> str:
    """What to do with a file that does not open as a raster; "" if its kind is not known."""
    file = Path(path)
    if os.path.isdir(path) or (os.path.isfile(path) and file.suffix.lower() == ".zip"):
        return tr(
            "{file} is an archive or a folder. If it holds GSI's DEM or other tiles, run “Import "
            "DEM” (importdem) on it, and use its output."
        ).format(file=file.name)
    try:
        check_kind(kind_of_file(file), file.name, *_MAY_BE_RASTERS)
    except InputError as error:
        return str(error)
    return ""


def list_files(paths: Sequence[Path]) -> list[Path]:
    """The files themselves, and those in folders that may hold tiles."""
    found: list[Path] = []
    for path in paths:
        if not path.exists():
            raise InputError(tr("There is no file {file}. Check the path.").format(file=path))
        listed = files_in(path, _WANTED)
        found += (file for file in listed if file == path or not _ends(file.name, _SIDECARS))
    return list(dict.fromkeys(found))


class TileReader:
    """`scratch` is a folder for the rasters that archives hold, which GDAL reads from disk."""

    def __init__(self, spool: Spool, scratch: Path, options: TileOptions) -> None:
        self._spool, self._scratch, self._options = spool, scratch, options
        self._folders = 0
        self.warnings: list[str] = []

    def read(self, file: Path, progress: Progress) -> None:
        kind = kind_of_file(file)
        if not _ends(file.name, DOWNLOAD_SUFFIXES) and kind is not Kind.GSI_DEM:
            check_kind(kind, file.name, *_MAY_BE_RASTERS)
            self._read_raster(file, progress)
            return
        rasters: list[Path] = []
        self._folders += 1
        for member in members(file, _WANTED, part_of(progress, 0, 0.9)):
            if _ends(member.name, (*RASTER_SUFFIXES, *_SIDECARS)):
                unpacked = self._unpack(member)
                rasters += [unpacked] * _ends(member.name, RASTER_SUFFIXES)
            elif is_dem(member.data, member.name):
                for tile in read_gml(member.data, member.name):
                    source = Source(member.name, "", tile.datum, tile.grade, tile.date)
                    self._spool.add(source, tile.geotransform, tile.z)
            elif kind_of(member.data) not in (Kind.XML, Kind.WEB_PAGE):
                text = tr("{file} is left out: it is not GSI's DEM, or it is damaged.")
                self.warnings.append(text.format(file=member.name))
        for done, raster in enumerate(rasters):
            shares = (0.9 + 0.1 * at / len(rasters) for at in (done, done + 1))
            self._read_raster(raster, part_of(progress, *shares))

    def _unpack(self, member: Member) -> Path:
        """Beside its sidecars. A name that comes again is of another folder of the archive."""
        name = re.sub(r"[^\w.()+ -]", "_", member.name)[-80:]
        self._folders += (self._scratch / str(self._folders) / name).exists()
        path = self._scratch / str(self._folders) / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(member.data)
        return path

    def _read_raster(self, path: Path, progress: Progress) -> None:
        try:
            file = open_raster_file(str(path))
        except OSError as error:
            text = tr("{file} cannot be read as a raster ({reason}). Remove it, or get it again.")
            raise InputError(text.format(file=path.name, reason=error)) from None
        facts, (unit, crs) = file.facts, self._options
        file.close()
        if facts.is_picture:
            text = tr("{file} is left out: it is a picture, not a grid of elevations.")
            self.warnings.append(text.format(file=path.name))
            return
        x0, x_column, x_row, y0, y_column, y_row = facts.geotransform
        area = abs(x_column * y_row - x_row * y_column)
        if tuple(facts.geotransform) == (0, 1, 0, 0, 0, 1) or not 0 < area + 0 * (x0 + y0) < 1e12:
            text = tr("{file} has no position on the map. Put its world file beside it.")
            raise InputError(text.format(file=path.name))
        if not (crs := facts.crs or crs):
            text = tr(
                "{file} has no CRS. Give it to “Import DEM” as “CRS of tiles that have none”."
            )
            raise InputError(text.format(file=path.name))
        limits.check_count(facts.rows * facts.columns, limits.DEM_CELLS, path.name, tr("cells"))
        with Raster(str(path), unit=unit.metres, crs=crs, insists=unit.insists) as raster:
            source = Source(path.name, crs, warnings=raster.warnings)
            corners = [*product(range(0, facts.rows, _PIECE), range(0, facts.columns, _PIECE))]
            for done, (row, column) in enumerate(corners):
                progress(done / len(corners))
                size = min(_PIECE, facts.columns - column), min(_PIECE, facts.rows - row)
                x, y = x0 + column * x_column + row * x_row, y0 + column * y_column + row * y_row
                place = (x, x_column, x_row, y, y_column, y_row)
                self._spool.add(source, place, raster.cells(column, row, *size))
            # Far from any ground a void of zeros passes for sea, and would hide another tile.
            source.zeros_are_void = raster.zeros_are_void


def _ends(name: str, suffixes: tuple[str, ...]) -> bool:
    return name.lower().endswith(suffixes)
