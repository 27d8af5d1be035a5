"""A pass over a DXF's text before GDAL gets it.

GDAL reads a file that is cut short as if it were whole, tells nothing of the drawing's unit,
unfolds blocks without bound, and gives up on the whole drawing at one entity that it cannot read.
"""

from __future__ import annotations

import io
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ...errors import InputError
from ...text import tr
from .. import limits
from ..files import decode, read_bytes
from ..kinds import Kind, check_kind, kind_of

_CODE_PAGE = re.compile(rb"\$DWGCODEPAGE\s+3\s+(?:ANSI_|DOS)(\d+)", re.IGNORECASE)
_UNIT = re.compile(r"\$INSUNITS\s+70\s+(\d{1,2})\s")
_ESCAPED_LETTER = re.compile(r"\\U\+(?!00[0-9]|D[89A-F])([0-9A-F]{4})", re.IGNORECASE)
_ANGLES = (50, 51)
# The rest, such as hatches, dimensions and leaders, are never lines of a section.
_KEPT = {"LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE", "VERTEX", "SEQEND"}
_KEPT |= {"TEXT", "MTEXT", "INSERT", "ATTRIB", "ENDBLK"}
_FOLLOWERS = ("VERTEX", "SEQEND", "ATTRIB")  # parts of the entity before them


class DxfText(NamedTuple):
    text: str
    unit_code: int  # $INSUNITS
    warnings: tuple[str, ...]
    straightened: set[str]  # layers with a spline that became straight pieces
    hidden: set[str]  # layers that are frozen or off, in upper case
    unseen: set[str]  # layers that lost invisible entities, or blocks that are frozen


@dataclass
class _Entity:
    kind: str
    start: int = 0  # in the text
    end: int = 0
    name: str = ""
    copies: int = 1
    points: int = 0
    layer: str = ""
    is_hidden: bool = False  # an entity that is invisible, or a layer that is off
    is_frozen: bool = False


@dataclass
class _Block:
    size: float = 0.0  # entities, counting a hundred vertices as one more
    inserts: list[_Entity] = field(default_factory=list)


def checked_dxf(path: Path, encoding: str | None) -> DxfText:
    """Raises `InputError` for a file that is not a whole text DXF within the limits."""
    name, data = path.name, read_bytes(path, limits.DRAWING_BYTES)
    check_kind(kind_of(data, name), name, Kind.DXF)
    page = _CODE_PAGE.search(data[:20_000])
    # Many Japanese programs leave the default, 1252, over Shift_JIS text.
    declared = f"cp{page[1].decode()}" if page and page[1] != b"1252" else None
    text, _, warnings = decode(data, name, encoding, declared)
    text = "".join(f"{line.rstrip()}\n" for line in io.StringIO(text.lstrip(), newline=None))
    text = _ESCAPED_LETTER.sub(lambda found: chr(int(found[1], 16)), text)
    blocks: dict[str | None, _Block] = defaultdict(_Block)
    section, whole = "", False
    block: str | None = None
    kept: list[str] = []
    straightened: set[str] = set()
    layers: dict[str, _Entity] = {}
    unseen: set[str] = set()
    copied, is_unseen = 0, False
    for entity in _entities(text, name):
        if entity.kind == "SECTION":
            section, block = entity.name, None
        elif entity.kind == "ENDSEC":
            section, whole = "", whole or section == "ENTITIES"
        elif entity.kind == "BLOCK":
            block = entity.name
        elif entity.kind == "LAYER":
            layers[entity.name] = entity
        elif section in ("BLOCKS", "ENTITIES"):
            if entity.kind not in _FOLLOWERS:
                is_unseen = _is_unseen(entity, layers, is_in_block=section == "BLOCKS")
                unseen.update([entity.layer] * (is_unseen and entity.kind in _KEPT))
            if (
                is_unseen
                or entity.kind not in _KEPT
                or (entity.kind == "SPLINE" and not entity.points)
            ):
                kept.append(text[copied : entity.start])
                copied = entity.end
                if is_unseen or entity.kind != "SPLINE":
                    continue
                kept.append(_through_fit_points(text[entity.start : entity.end], straightened))
            blocks[block].size += entity.points / 100 + (entity.kind != "VERTEX")
            if entity.kind == "INSERT":
                blocks[block].inserts.append(entity)
    if not whole:
        raise damaged(name, text.count("\n"))
    size = _unfolded(blocks, None, {}, 0, name)
    limits.check_count(int(size), limits.DRAWING_ENTITIES, name, tr("entities"))
    unit = _UNIT.search(text[:100_000])
    kept.append(text[copied:])
    hidden = {title for title, layer in layers.items() if layer.is_frozen or layer.is_hidden}
    code = int(unit[1]) if unit else 0
    return DxfText("".join(kept), code, warnings, straightened, hidden, unseen)


def _is_unseen(entity: _Entity, layers: dict[str, _Entity], *, is_in_block: bool) -> bool:
    """A block on a frozen layer hides all that it holds, on whatever layers."""
    layer = layers.get(entity.layer.upper())
    # Within a block, layer 0 stands for the layer that the block is put on.
    is_frozen = layer is not None and layer.is_frozen and not (is_in_block and layer.name == "0")
    return entity.kind != "ENDBLK" and (entity.is_hidden or (is_frozen and entity.kind == "INSERT"))


def _through_fit_points(spline: str, layers: set[str]) -> str:
    """A polyline in place of a spline that has no control points, which GDAL cannot read."""
    lines = spline.split("\n")
    pairs = [(int(code), value) for code, value in zip(lines[::2], lines[1::2])]
    points = [(code - 1, value) for code, value in pairs if code in (11, 21)]
    owner = [(code, value) for code, value in pairs if code in (8, 67)]
    layers.update(value for code, value in owner if code == 8)
    polyline = [(0, "LWPOLYLINE"), *owner, (90, len(points) // 2), *points]
    return "".join(f"{code}\n{value}\n" for code, value in polyline) if len(points) > 3 else ""


def damaged(name: str, row: int) -> InputError:
    return InputError(
        tr("{file}, row {row}: the DXF is cut short or damaged. Save it again from CAD.").format(
            file=name, row=row
        )
    )


def _entities(text: str, name: str) -> Iterator[_Entity]:
    lines = io.StringIO(text)
    entity, is_drawn, offset = _Entity(""), False, 0
    for pair, (code_text, value) in enumerate(zip(lines, lines)):
        try:
            code = int(code_text)
            if code == 0:
                entity.end = offset
                yield entity
                is_drawn = entity.name == "ENTITIES" or entity.kind == "BLOCK" or is_drawn
                is_drawn = is_drawn and entity.kind != "ENDSEC"
                entity = _Entity(value.strip().upper(), offset)
                if entity.kind == "EOF":
                    return
            elif code == 2 and not entity.name:
                entity.name = value.strip().upper()
            elif entity.kind == "LAYER":
                entity.is_frozen |= code == 70 and bool(int(value) & 1)
                entity.is_hidden |= code == 62 and int(value) < 0
            elif is_drawn:
                _take(entity, code, value)
        except ValueError:
            raise damaged(name, 2 * pair + 1) from None
        offset += len(code_text) + len(value)
    yield entity


def _take(entity: _Entity, code: int, value: str) -> None:
    """Raises `ValueError` for a number that would be misread, or would make GDAL work for ever."""
    if 10 <= code < 60:
        number = float(value)
        entity.points += code == 10
        if not abs(number) < (1e4 if code in _ANGLES and entity.kind == "ARC" else 1e100):
            raise ValueError(value)
    elif code == 8:
        entity.layer = value.strip()
    elif code == 60:
        entity.is_hidden = int(value) == 1
    elif code in (70, 71) and entity.kind == "INSERT":
        entity.copies *= max(int(value), 1)
    elif code == 90 and entity.kind == "LWPOLYLINE" and int(value) > limits.DRAWING_VERTICES:
        raise ValueError(value)


def _unfolded(
    blocks: dict[str | None, _Block],
    block: str | None,
    known: dict[str | None, float],
    depth: int,
    name: str,
) -> float:
    if block not in known:
        limits.check_count(depth, limits.BLOCK_DEPTH, name, tr("levels of nesting"))
        content = blocks.get(block, _Block())
        known[block] = content.size + sum(
            min(insert.copies, 10**9) * (1 + _unfolded(blocks, insert.name, known, depth + 1, name))
            for insert in content.inserts
        )
        known[block] = min(known[block], 1e18)
    return known[block]
