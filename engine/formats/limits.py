"""The most that a file may hold. Each limit is far above real use, and is refused quickly."""

from __future__ import annotations

from ..errors import InputError
from ..text import tr

MEGABYTE = 1 << 20

TABLE_BYTES = 100 * MEGABYTE
UNPACKED_BYTES = 500 * MEGABYTE  # one part of a workbook
TABLE_ROWS = 1_000_000
TABLE_CELLS = 20_000_000
HEADER_ROWS = 100  # filled rows searched for the column names
XML_BYTES = 100 * MEGABYTE
XML_ELEMENTS = 1_000_000
XML_DEPTH = 100
DRAWING_BYTES = 200 * MEGABYTE
DRAWING_ENTITIES = 1_000_000  # with every block in its place
DRAWING_VERTICES = 2_000_000  # on the layers that are read
BLOCK_DEPTH = 30
FOLDER_FILES = 100_000
TILE_CELLS = 10_000_000  # of one of GSI's tiles, which have up to 843,750
DEM_CELLS = 2_000_000_000  # that hold data
DEM_SPAN = 20_000_000_000  # cells, with the gaps between tiles


def check_count(count: int, limit: int, name: str, things: str) -> None:
    """Raise `InputError` past a limit. `things` is already translated."""
    if count > limit:
        raise InputError(
            tr("{file} has more than {limit:,} {things}. Split it into smaller parts.").format(
                file=name, limit=limit, things=things
            )
        )


def check_size(size: int, limit: int, name: str) -> None:
    if size > limit:
        raise InputError(
            tr("{file} is larger than the limit of {limit} MB. Split it, or cut it down.").format(
                file=name, limit=limit // MEGABYTE
            )
        )
