"""Tell a file's format by its first bytes, so that the wrong one is named, with the way round."""

from __future__ import annotations

import codecs
import re
from enum import Enum
from pathlib import Path

from ..errors import InputError
from ..text import tr

_HEAD = 8192  # bytes


def _xml(root: str) -> str:
    return rf"\s*(<[?!][^>]*>\s*)*<(\w+:)?{root}"


class Kind(Enum):
    """Each with the pattern of its start. The first that fits wins."""

    PDF = r"%PDF-"
    DWG = r"AC10\d\d\x00|AutoCAD Binary"
    JWW = r"JwwData\.|jw_cad\(c\)data"
    SXF = r"\s*ISO-10303-21;"
    DOCUWORKS = r"\x60\x0e\x82\x01\x07\x80"
    OLD_OFFICE = r"\xd0\xcf\x11\xe0"
    OTHER_WORKBOOK = r"PK\x03\x04.*(opendocument\.spreadsheet|xl/workbook\.bin)"
    DOCUMENT = r"PK\x03\x04.*(word/|ppt/)(_rels/)?(document|presentation)\.xml|\{\\rtf"
    PACKED = r"7z\xbc\xaf|Rar!\x1a|..-lh[0-7d]-"
    TIFF = r"II[*+]\x00|MM\x00[*+]"
    PICTURE = r"\x89PNG|\xff\xd8\xff|GIF8[79]a"
    LAYER = r"SQLite format 3\x00|\x00\x00\x27\x0a\x00{4}"
    POINT_CLOUD = r"LASF.{0,30}\x00"
    DXF = r"\s*(999[ \t\r]*\n[^\n]*\n\s*)*0[ \t]*[\r\n]\s*SECTION\s"
    SIMA = r'\s*"?(G00|Z00|A00)"?\s*,.*[\r\n]\s*"?[A-Z]\d\d"?\s*,'
    RECORD = r"\s*(Origin Time\s.*Station Code|#\s*(K-NET|KiK-net) CSV)"
    LANDXML = _xml(r"LandXML\b")
    GSI_DEM = _xml(r"Dataset\b.*fgd\.gsi\.go\.jp.*<(\w+:)?DEM\b")
    SHAKEMAP = _xml(r"shakemap_grid\b")
    BOREHOLE_XML = _xml(r"[^>]*DTD_version")
    WEB_PAGE = _xml(r"(?i:html|table)\b")
    XML = r"\s*<\?xml"


_STARTS = {kind: re.compile(kind.value, re.DOTALL) for kind in Kind}
# What a reader of text or of XML tells apart for itself.
TEXTS = (
    *(Kind.DXF, Kind.SIMA, Kind.RECORD, Kind.LANDXML, Kind.GSI_DEM, Kind.SHAKEMAP),
    *(Kind.BOREHOLE_XML, Kind.WEB_PAGE, Kind.XML),
)
# Those that are zips, or have no sure mark.
_SUFFIXES = {
    **dict.fromkeys((".sfc", ".p21", ".sfz", ".p2z"), Kind.SXF),
    **dict.fromkeys((".jww", ".jwc"), Kind.JWW),
    **dict.fromkeys((".ods", ".xlsb", ".numbers"), Kind.OTHER_WORKBOOK),
    **{".dwg": Kind.DWG, ".xdw": Kind.DOCUWORKS, ".docx": Kind.DOCUMENT, ".kmz": Kind.LAYER},
    **dict.fromkeys((".kml", ".geojson", ".dbf"), Kind.LAYER),
}
_BOREHOLE_ROOT = [
    "<ボーリング情報".encode(codec).decode("latin-1") for codec in ("utf-8", "cp932", "euc-jp")
]


def kind_of(data: bytes, name: str = "") -> Kind | None:
    """None for a table, and for whatever else is not known."""
    head = data[:_HEAD]
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        head = head.decode("utf-16", "ignore").encode()
    text = head.removeprefix(codecs.BOM_UTF8).decode("latin-1")
    kind = next((kind for kind, start in _STARTS.items() if start.match(text)), None)
    if kind is Kind.BOREHOLE_XML and not any(root in text for root in _BOREHOLE_ROOT):
        kind = Kind.XML
    if kind is None and re.match(r"PK\x03\x04.*FG-GML-[\d-]+-DEM", text, re.DOTALL):
        return Kind.GSI_DEM
    return _SUFFIXES.get(Path(name).suffix.lower(), kind) if kind in (None, Kind.XML) else kind


def kind_of_file(path: str | Path) -> Kind | None:
    """None also for a file that cannot be opened, which its reader then reports."""
    try:
        with open(path, "rb") as file:
            return kind_of(file.read(_HEAD), Path(path).name)
    except (OSError, ValueError):
        return None


def check_kind(kind: Kind | None, name: str, *expected: Kind) -> None:
    """Raise `InputError` for a known format that is not among those `expected`."""
    if kind is not None and kind not in expected:
        raise InputError(f"{name}: {_way_round(kind)}")


def _way_round(kind: Kind) -> str:
    elsewhere = {
        Kind.DXF: (tr("a DXF drawing"), tr("Import section"), "importsection"),
        Kind.SIMA: (tr("a SIMA survey"), tr("Import section"), "importsection"),
        Kind.LANDXML: ("LandXML", tr("Import section"), "importsection"),
        Kind.GSI_DEM: (tr("a DEM of GSI"), tr("Import DEM"), "importdem"),
        Kind.BOREHOLE_XML: (tr("a borehole log"), tr("Import boreholes"), "importboreholes"),
        Kind.SHAKEMAP: (tr("a ShakeMap grid"), tr("Import shaking"), "importshaking"),
        Kind.RECORD: (tr("a K-NET or KiK-net record"), tr("Import shaking"), "importshaking"),
    }
    if kind in elsewhere:
        text = tr("This is {format}, which is not read here. Open it with “{algorithm}” ({id}).")
        return text.format(**dict(zip(("format", "algorithm", "id"), elsewhere[kind])))
    return {
        Kind.PDF: tr("PDF is not read: ask for the table as xlsx or CSV, or the drawing as DXF."),
        Kind.DWG: tr("A DWG or a binary DXF is not read: save it as a text (ASCII) DXF."),
        Kind.JWW: tr("Jw_cad's JWW is not read: save it as DXF."),
        Kind.SXF: tr("SXF is not read: save it as DXF."),
        Kind.DOCUWORKS: tr(
            "DocuWorks is not read: ask for the table as xlsx or CSV, or the drawing as DXF."
        ),
        Kind.OLD_OFFICE: tr(
            "An old Excel workbook (xls), or one with a password, is not read: save it as xlsx or "
            "CSV, without a password."
        ),
        Kind.OTHER_WORKBOOK: tr(
            "A workbook in ods, xlsb or Numbers is not read: save it as xlsx or CSV."
        ),
        Kind.DOCUMENT: tr(
            "A Word or PowerPoint document is not read: copy its table to a workbook (xlsx)."
        ),
        Kind.PACKED: tr("An archive in 7z, RAR or LZH is not read: unpack it first."),
        Kind.TIFF: tr(
            "A TIFF is not read here. Give a DEM to “Build sections” (buildsections), and trace a "
            "scanned drawing in CAD."
        ),
        Kind.PICTURE: tr("A picture is not read: trace it in CAD and save it as DXF."),
        Kind.LAYER: tr(
            "A GIS layer needs no import: add it to the project, and give it to the analysis."
        ),
        Kind.POINT_CLOUD: tr("A point cloud (LAS or LAZ) is not read: make a DEM of it first."),
        Kind.WEB_PAGE: tr("A web page (HTML) is not read: open it in Excel and save it as xlsx."),
        Kind.XML: tr(
            "This kind of XML is not read here. If it holds a table, save that as xlsx or CSV."
        ),
    }[kind]
