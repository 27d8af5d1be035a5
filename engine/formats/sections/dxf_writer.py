"""A text DXF of release 12, which every CAD program opens.

GDAL's writer is not used: it has no arcs, and its header states Windows-1252 and inches.
"""

from __future__ import annotations

import re

import numpy as np

from ...arrays import Floats

_Pair = tuple[int, object]
# Control characters, and the marks with which CAD starts its own codes.
_SPECIAL = re.compile(r"[\\^]|%(?=%)")
_CONTROL = re.compile(r"[\x00-\x1f\x7f\x85\u2028\u2029]+")
_METRES = 6


class DxfWriter:
    """Coordinates are metres, moved by `shift`. Entities go on the layer last opened."""

    def __init__(self) -> None:
        self.shift = np.zeros(2)
        self._layers: dict[str, tuple[int, str]] = {"0": (7, "CONTINUOUS")}
        self._layer = "0"
        self._entities: list[_Pair] = []
        self._low, self._high = np.full(2, np.inf), np.full(2, -np.inf)
        self._dash = 1.0

    def layer(self, name: str, colour: int = 7, *, dash: float = 0.0) -> None:
        """`colour` is an AutoCAD colour index, and `dash` the length of dashes."""
        self._layers.setdefault(name, (colour, "DASHED" if dash else "CONTINUOUS"))
        self._layer, self._dash = name, dash or self._dash

    def polyline(self, x: Floats | list[float], y: Floats | list[float]) -> None:
        points = np.column_stack([x, y]) + self.shift
        self._cover(points)
        self._start("POLYLINE", (66, 1), (10, 0.0), (20, 0.0), (30, 0.0), (70, 128))
        for across, up in points.tolist():
            self._start("VERTEX", (10, across), (20, up), (30, 0.0))
        self._start("SEQEND")

    def arc(self, x: float, y: float, radius: float, start: float, end: float) -> None:
        """Anticlockwise, between angles in degrees."""
        angles = np.radians(np.linspace(start, end, 20))
        self._cover(
            radius * np.column_stack([np.cos(angles), np.sin(angles)]) + (x, y) + self.shift
        )
        self._start("ARC", *self._point(x, y), (40, radius), (50, start % 360), (51, end % 360))

    def text(self, text: str, x: float, y: float, height: float, *, align: int = 0) -> None:
        """`align` is 0 for left, 1 for centre and 2 for right."""
        self._cover(np.array([[x, y], [x + 0.8 * height * len(text), y + height]]) + self.shift)
        text = _SPECIAL.sub(lambda found: _escaped(found[0]), _CONTROL.sub(" ", text))
        anchor = [(72, align), *self._point(x, y, 11)] if align else []
        self._start("TEXT", *self._point(x, y), (40, height), (1, text), *anchor)

    def to_bytes(self) -> bytes:
        """In Windows-1252 if the texts allow it, else in Shift_JIS, with escapes for the rest."""
        letters = {c for code, value in self._entities if code == 1 for c in str(value)}
        page = min((1252, 932), key=lambda page: len(_foreign(letters, page)))
        pairs = [
            *_section("HEADER", self._header(page)),
            *_section("TABLES", self._tables(page)),
            *_section("ENTITIES", self._entities),
            (0, "EOF"),
        ]
        text = "".join(f"{code:3d}\r\n{_value(value)}\r\n" for code, value in pairs)
        escapes = {ord(letter): _escaped(letter) for letter in _foreign(letters, page)}
        return text.translate(escapes).encode(f"cp{page}")

    def _start(self, kind: str, *pairs: _Pair) -> None:
        self._entities += [(0, kind), (8, self._layer), *pairs]

    def _point(self, x: float, y: float, code: int = 10) -> list[_Pair]:
        return [(code, x + self.shift[0]), (code + 10, y + self.shift[1]), (code + 20, 0.0)]

    def _cover(self, points: Floats) -> None:
        self._low = np.minimum(self._low, points.min(axis=0))
        self._high = np.maximum(self._high, points.max(axis=0))

    def _header(self, page: int) -> list[_Pair]:
        pairs: list[_Pair] = [(9, "$ACADVER"), (1, "AC1009"), (9, "$DWGCODEPAGE")]
        pairs += [(3, f"ANSI_{page}"), (9, "$INSUNITS"), (70, _METRES)]
        for name, corner in (("$EXTMIN", self._low), ("$EXTMAX", self._high)):
            pairs += [(9, name), (10, corner[0]), (20, corner[1]), (30, 0.0)]
        return pairs

    def _tables(self, page: int) -> list[_Pair]:
        (x, y), (width, height) = (self._low + self._high) / 2, self._high - self._low
        view: list[_Pair] = [(10, 0.0), (20, 0.0), (11, 1.0), (21, 1.0), (12, x), (22, y)]
        view += [(40, 1.1 * max(height, width / 1.5)), (41, 1.5)]
        dashes: list[_Pair] = [(73, 2), (40, 1.5 * self._dash), (49, self._dash)]
        font = "msgothic.ttc" if page == 932 else "arial.ttf"
        tables: dict[str, dict[str, list[_Pair]]] = {
            "VPORT": {"*ACTIVE": view},
            "LTYPE": {
                "CONTINUOUS": [(3, ""), (72, 65), (73, 0), (40, 0.0)],
                "DASHED": [(3, ""), (72, 65), *dashes, (49, -self._dash / 2)],
            },
            "LAYER": {name: [(62, c), (6, kind)] for name, (c, kind) in self._layers.items()},
            "STYLE": {"STANDARD": [(40, 0.0), (41, 1.0), (50, 0.0), (71, 0), (3, font)]},
        }
        pairs: list[_Pair] = []
        for kind, entries in tables.items():
            pairs += [(0, "TABLE"), (2, kind), (70, len(entries))]
            for name, entry in entries.items():
                pairs += [(0, kind), (2, name), (70, 0), *entry]
            pairs.append((0, "ENDTAB"))
        return pairs


def _section(name: str, pairs: list[_Pair]) -> list[_Pair]:
    return [(0, "SECTION"), (2, name), *pairs, (0, "ENDSEC")]


def _value(value: object) -> object:
    return round(float(value), 9) if isinstance(value, float) else value


def _foreign(letters: set[str], page: int) -> set[str]:
    codec = f"cp{page}"
    return {c for c in letters if c.encode(codec, "replace").decode(codec) != c}


def _escaped(letter: str) -> str:
    return f"\\U+{ord(letter):04X}" if ord(letter) <= 0xFFFF else "?"
