"""A report as a docx file that Word can edit, written with the standard library alone."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from html import escape
from numbers import Real
from pathlib import Path
from typing import Any, NamedTuple
from unicodedata import east_asian_width

from ..printing import shown
from .document import (
    Block,
    Chart,
    Facts,
    Formula,
    Heading,
    Notes,
    Paragraph,
    Report,
    Sheet,
    Table,
    imprint,
)
from .office import LINKS, SCHEMAS, relationships, storable, write_package
from .word_styles import CELL_MARGIN, MAIN, NUMBERING, SETTINGS, TABLE_POINTS, size, styles

_DRAWING = f"{SCHEMAS}/drawingml/2006"
_PARTS = ("footer", "styles", "numbering", "settings")  # linked in this order, before the pictures
_INCH, _EMU = 1440, 914_400  # an inch in the units of pages, and in those of pictures
_TEXT_WIDTH = 9865
_PORTRAIT = (
    '<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="907" w:right="907" w:bottom="1020" '
    'w:left="1134" w:header="454" w:footer="567" w:gutter="0"/>'
)
_LANDSCAPE = (
    '<w:pgSz w:w="16838" w:h="11906" w:orient="landscape"/><w:pgMar w:top="454" w:right="840" '
    'w:bottom="624" w:left="840" w:header="284" w:footer="340" w:gutter="0"/>'
)
_SHORT_CELL = 16  # characters that stay on one line
_SHORT_TABLE = 14  # rows; it stays on one page
_LEAST_POINTS = 5.0
_HEAD, _TOTAL = "E9EEF3", "F4F6F8"


class _Cell(NamedTuple):
    text: str
    align: str = "left"
    shade: str = ""


def write_docx(report: Report, path: Path) -> None:
    pictures: list[bytes] = []
    body = _paragraph(report.title, "Title") + _paragraph(imprint(), "Aside")
    page = _PORTRAIT
    for run in _sections(report.blocks):
        if isinstance(run[-1], Sheet):
            body, page = _ended(body, page), _LANDSCAPE
        elif page == _LANDSCAPE:
            body, page = _ended(body, page), _PORTRAIT
        body += "".join(_block(block, pictures, page) for block in run)
    if body.endswith("</w:tbl>"):
        body += _paragraph("", "Cell")
    media = {f"media/image{number}.png": png for number, png in enumerate(pictures, start=1)}
    links = [*((part, f"{part}.xml") for part in _PARTS), *(("image", file) for file in media)]
    parts: dict[str, str | bytes] = {
        "word/document.xml": (
            f'<w:document xmlns:w="{MAIN}" xmlns:r="{LINKS}" xmlns:a="{_DRAWING}/main" '
            f'xmlns:wp="{_DRAWING}/wordprocessingDrawing" xmlns:pic="{_DRAWING}/picture">'
            f"<w:body>{body}{_section(page)}</w:body></w:document>"
        ),
        "word/_rels/document.xml.rels": relationships(links),
        "word/footer.xml": _footer(report.title),
        "word/styles.xml": styles(),
        "word/numbering.xml": NUMBERING,
        "word/settings.xml": SETTINGS,
        **{f"word/{file}": png for file, png in media.items()},
    }
    kinds = {"document": "document.main", **{part: part for part in _PARTS}}
    write_package(path, parts, {f"word/{n}.xml": f"wordprocessingml.{k}" for n, k in kinds.items()})


def _sections(blocks: Sequence[Block]) -> Iterator[Sequence[Block]]:
    """Each sheet with the headings that lead it, and the runs of blocks between."""
    start = 0
    for end, block in enumerate(blocks):
        if isinstance(block, Sheet):
            first = end
            while first > start and isinstance(blocks[first - 1], Heading):
                first -= 1
            if first > start:
                yield blocks[start:first]
            yield blocks[first : end + 1]
            start = end + 1
    if blocks[start:]:
        yield blocks[start:]


def _ended(body: str, page: str) -> str:
    """A section ends in a paragraph that describes its pages. This one takes no room."""
    flat = '<w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact"/>'
    return f"{body}<w:p><w:pPr>{flat}{_section(page)}</w:pPr></w:p>"


def _section(page: str) -> str:
    return f'<w:sectPr><w:footerReference w:type="default" r:id="rId1"/>{page}</w:sectPr>'


def _footer(title: str) -> str:
    number, count = (
        f'<w:fldSimple w:instr="{field}">{_run("1")}</w:fldSimple>'
        for field in ("PAGE", "NUMPAGES")
    )
    return (
        f'<w:ftr xmlns:w="{MAIN}"><w:p><w:pPr><w:pStyle w:val="Footer"/><w:jc w:val="right"/>'
        f"</w:pPr>{_run(f'{title} · {imprint()} · ')}{number}{_run(' / ')}{count}</w:p></w:ftr>"
    )


def _block(block: Block, pictures: list[bytes], page: str) -> str:
    if isinstance(block, Heading):
        close = '<w:spacing w:before="0" w:after="0"/>' if page == _LANDSCAPE else ""
        return _paragraph(block.text, f"Heading{block.level}", close)
    if isinstance(block, Paragraph):
        return _paragraph(block.text, "Normal")
    if isinstance(block, Formula):
        return "".join(_paragraph(line, "Formula") for line in block.lines)
    if isinstance(block, Notes):
        style = "Warning" if block.warning else "ListBullet"
        return "".join(_paragraph(item, style) for item in block.items)
    if isinstance(block, Chart):
        pictures.append(block.png)
        return _picture(block, len(pictures)) + _paragraph(block.caption, "Aside")
    if isinstance(block, Facts):
        rows = [
            [_Cell(name, shade=_HEAD), _Cell(shown(value, digits))]
            for name, value, digits in block.items
        ]
        return _paragraph(block.caption, "Caption") + _grid(rows, headed=False)
    return _table(block)


def _paragraph(text: str, style: str, layout: str = "", letters: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{layout}</w:pPr>{_run(text, letters)}</w:p>'


def _run(text: str, letters: str = "") -> str:
    lines = (escape(line) for line in storable(text).splitlines())
    words = "<w:br/>".join(f'<w:t xml:space="preserve">{line}</w:t>' for line in lines)
    return f"<w:r><w:rPr>{letters}</w:rPr>{words}</w:r>"


def _picture(chart: Chart, number: int) -> str:
    across, down = chart.figure.get_size_inches()
    scale = _EMU * (1 if isinstance(chart, Sheet) else _TEXT_WIDTH / _INCH / across)
    extent = f'cx="{round(across * scale)}" cy="{round(down * scale)}"'
    name = f'id="{number}" name="image{number}.png" descr="{escape(storable(chart.caption))}"'
    return (
        '<w:p><w:pPr><w:pStyle w:val="Picture"/></w:pPr><w:r><w:drawing>'
        f'<wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {extent}/>'
        f'<wp:docPr {name}/><a:graphic><a:graphicData uri="{_DRAWING}/picture"><pic:pic>'
        f"<pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill>"
        f'<a:blip r:embed="rId{len(_PARTS) + number}"/><a:stretch><a:fillRect/></a:stretch>'
        f'</pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {extent}/></a:xfrm>'
        '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData>'
        "</a:graphic></wp:inline></w:drawing></w:r></w:p>"
    )


def _table(table: Table) -> str:
    def cells(row: Sequence[Any], shade: str = "") -> list[_Cell]:
        padded = [*row, *[""] * (len(table.columns) - len(row))]
        return [
            _Cell(shown(value, column.digits), _side(value), shade)
            for value, column in zip(padded, table.columns)
        ]

    rows = [[_Cell(column.label, "center", _HEAD) for column in table.columns]]
    rows += [cells(row) for row in table.rows[: table.rows_shown]]
    rows += [] if table.total is None else [cells(table.total, _TOTAL)]
    note = _paragraph(table.cut_note, "Aside") if table.cut_note else ""
    return _paragraph(table.caption, "Caption") + _grid(rows, headed=True) + note


def _side(value: Any) -> str:
    return "right" if isinstance(value, Real) or value is None else "left"


def _grid(rows: Sequence[Sequence[_Cell]], *, headed: bool) -> str:
    if not (rows and rows[0]):
        return ""
    widths, points = _fit(rows, headed)
    smaller = size(points) if points < TABLE_POINTS else ""
    lines = []
    for index, row in enumerate(rows):
        held = index < (len(rows) - 1 if len(rows) <= _SHORT_TABLE else 3)
        keep = "<w:keepNext/>" if held else ""
        repeated = "<w:tblHeader/>" if headed and not index else ""
        line = f"<w:tr><w:trPr><w:cantSplit/>{repeated}</w:trPr>"
        for cell, width in zip(row, widths):
            shade = f'<w:shd w:val="clear" w:color="auto" w:fill="{cell.shade or "auto"}"/>'
            words = _paragraph(cell.text, "Cell", f'{keep}<w:jc w:val="{cell.align}"/>', smaller)
            line += f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{shade}'
            line += f'<w:vAlign w:val="center"/></w:tcPr>{words}</w:tc>'
        lines.append(f"{line}</w:tr>")
    columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="TableGrid"/><w:tblW w:w="{sum(widths)}" '
        f'w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{columns}</w:tblGrid>'
        f"{''.join(lines)}</w:tbl>"
    )


def _fit(rows: Sequence[Sequence[_Cell]], headed: bool) -> tuple[list[int], float]:
    """The widths of the columns, and the size of type at which no number is split."""
    columns = [[cell.text for cell in column] for column in zip(*rows)]
    whole = [max(map(_ems, column)) for column in columns]
    least = [
        max(_unbroken(text, headed and not row) for row, text in enumerate(column))
        for column in columns
    ]
    margins = 2 * CELL_MARGIN + 20
    room = max(_TEXT_WIDTH - margins * len(columns), _TEXT_WIDTH / 4)
    points = max(_LEAST_POINTS, min(TABLE_POINTS, int(room / sum(least) / 10) / 2))
    slack = sum(whole) - sum(least)
    share = min(1.0, max(0.0, room / (20 * points) - sum(least)) / slack) if slack else 0.0
    ems = [low + share * (high - low) for low, high in zip(least, whole)]
    em = min(20 * points, room / sum(ems))
    return [int(em * width) + margins for width in ems], points


def _unbroken(text: str, is_head: bool) -> float:
    if len(text) <= _SHORT_CELL and not is_head:
        return _ems(text)
    # Japanese may break anywhere, but reads badly at under three characters a line.
    longest = max(map(_ems, re.findall(r"[\u3000-\uffff]{1,3}|[^\s\u3000-\uffff]+", text) or [""]))
    return min(_ems(text), max(longest, 0 if is_head else _SHORT_CELL / 2), _SHORT_CELL)


def _ems(text: str) -> float:
    """The width of a text, with room for a wider font than Arial."""

    def width(letter: str) -> float:
        if east_asian_width(letter) in ("W", "F", "A") or letter in "mwMW%":
            return 1.0
        return 0.4 if letter in " .,:()/-ijlt" else 0.78 if letter.isupper() else 0.66

    return max(1.0, sum(map(width, text)))
