"""The look of a report in Word, as named styles that its user can change in one place."""

from __future__ import annotations

from .office import SCHEMAS

MAIN = f"{SCHEMAS}/wordprocessingml/2006/main"
TABLE_POINTS = 8.0
CELL_MARGIN = 50  # twentieths of a point, as are Word's other lengths

_NAVY, _GREY = '<w:color w:val="1F3A52"/>', '<w:color w:val="5A6570"/>'
_KEEP = "<w:keepNext/>"
_AS_HIGH_AS_NEEDED = '<w:spacing w:before="40" w:after="0" w:line="240" w:lineRule="auto"/>'
_BULLET = '<w:numPr><w:numId w:val="1"/></w:numPr>'

NUMBERING = (
    f'<w:numbering xmlns:w="{MAIN}"><w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0">'
    '<w:start w:val="1"/><w:numFmt w:val="bullet"/><w:lvlText w:val="•"/>'
    '<w:pPr><w:ind w:left="360" w:hanging="240"/></w:pPr></w:lvl></w:abstractNum>'
    '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num></w:numbering>'
)
# Without this, Word opens the file in its compatibility mode.
SETTINGS = (
    f'<w:settings xmlns:w="{MAIN}"><w:compat><w:compatSetting w:name="compatibilityMode" '
    'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat></w:settings>'
)


def styles() -> str:
    """Word wants the properties of a style in the order of its schema."""
    paragraphs = [
        ("Title", "Title", _space(0, 40, 460), f"<w:b/>{_NAVY}{size(17)}"),
        ("Heading1", "heading 1", _heading(0, 280), f"<w:b/>{_NAVY}{size(12)}"),
        ("Heading2", "heading 2", _heading(1, 160), f"<w:b/>{_NAVY}{size(10.5)}"),
        ("Caption", "caption", _KEEP + _space(140, 50), "<w:b/>"),
        ("Aside", "Aside", _space(20, 80, 260), _GREY),
        ("Picture", "Picture", f'{_KEEP}{_AS_HIGH_AS_NEEDED}<w:jc w:val="center"/>', ""),
        ("Formula", "Formula", f'{_space(30, 30)}<w:ind w:left="360"/>', ""),
        ("ListBullet", "List Bullet", _BULLET + _space(20, 20), ""),
        ("Warning", "Warning", _BULLET + _space(20, 20), '<w:color w:val="8A4500"/>'),
        ("Cell", "Cell", _space(10, 10, 220), size(TABLE_POINTS)),
        ("Footer", "footer", _space(0, 0, 200), _GREY + size(7.5)),
    ]
    named = "".join(
        f'<w:style w:type="paragraph" w:styleId="{key}"><w:name w:val="{name}"/>'
        f'<w:basedOn w:val="Normal"/><w:qFormat/><w:pPr>{layout}</w:pPr><w:rPr>{letters}</w:rPr>'
        "</w:style>"
        for key, name, layout, letters in paragraphs
    )
    rules = "".join(
        f'<w:{side} w:val="single" w:sz="4" w:space="0" w:color="B9C2CB"/>'
        for side in ("top", "left", "bottom", "right", "insideH", "insideV")
    )
    margins = "".join(f'<w:{side} w:w="{CELL_MARGIN}" w:type="dxa"/>' for side in ("left", "right"))
    return (
        f'<w:styles xmlns:w="{MAIN}"><w:docDefaults><w:rPrDefault><w:rPr>'
        '<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:eastAsia="Yu Gothic" w:cs="Arial"/>'
        f'{size(9.5)}<w:lang w:val="en-GB" w:eastAsia="ja-JP"/></w:rPr></w:rPrDefault>'
        '</w:docDefaults><w:style w:type="paragraph" w:default="1" w:styleId="Normal">'
        f'<w:name w:val="Normal"/><w:qFormat/><w:pPr>{_space(60, 60)}</w:pPr></w:style>{named}'
        '<w:style w:type="table" w:styleId="TableGrid"><w:name w:val="Table Grid"/><w:tblPr>'
        f"<w:tblBorders>{rules}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>"
        "</w:style></w:styles>"
    )


def size(points: float) -> str:
    return f'<w:sz w:val="{int(2 * points)}"/>'


def _space(before: int, after: int, line: int = 300) -> str:
    """Lines have a fixed height, as Word gives those of Yu Gothic nearly twice the usual."""
    return f'<w:spacing w:before="{before}" w:after="{after}" w:line="{line}" w:lineRule="exact"/>'


def _heading(level: int, before: int) -> str:
    return f'{_KEEP}{_space(before, 40)}<w:outlineLvl w:val="{level}"/>'
