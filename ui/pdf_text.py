"""Make the text of Qt's PDF the text that was written, so that it can be searched and copied.

Where characters share a glyph, Qt names the one of lowest code: the radical ⾯ for 面, or the
micro sign for μ.
"""

from __future__ import annotations

import re

from qgis.PyQt.QtGui import QFont, QRawFont, QTextLayout

# Qt leaves these tables uncompressed. Each line is two glyph numbers and their characters.
_TABLE = re.compile(rb"beginbfrange\n[<>\[\]0-9A-Fa-f\s]+endbfrange")
_CHARACTERS = re.compile(rb"^(<\w{4}> <\w{4}> )(.+)$", re.M)
_CODE = re.compile(rb"<(\w{4})>")


def with_true_text(pdf: bytes, text: str, font: QFont) -> bytes:
    """`text` holds all that was set in `font`. No byte moves, so the file's index stays valid."""
    written = {letter for letter in text if " " < letter <= "\uffff"}
    faces = _faces("".join(sorted(written)), font)
    glyphs = [{face.glyphIndexesForString(c)[0]: c for c in sorted(written)} for face in faces]

    def true_code(code: re.Match[bytes]) -> bytes:
        named = chr(int(code[1], 16))
        if named > " " and named not in written:
            for face, letters in zip(faces, glyphs):
                glyph = next(iter(face.glyphIndexesForString(named)), 0)
                if glyph and glyph in letters:
                    return b"<%04X>" % ord(letters[glyph])
        return code[0]

    def true_line(line: re.Match[bytes]) -> bytes:
        return line[1] + _CODE.sub(true_code, line[2])

    return _TABLE.sub(lambda table: _CHARACTERS.sub(true_line, table[0]), pdf)


def _faces(text: str, font: QFont) -> list[QRawFont]:
    """The fonts that Qt falls back on for this text."""
    layout = QTextLayout(text, font)
    layout.beginLayout()
    layout.createLine()
    layout.endLayout()
    return [run.rawFont() for run in layout.glyphRuns()]
