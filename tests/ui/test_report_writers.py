"""The PDF is read by Poppler, and the Word file by python-docx and LibreOffice where installed."""

import io
import re
import shutil
import subprocess
import zipfile
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image
from qgis.core import QgsProcessingException

from gis import records, run
from published import published_inputs
from reference import PUBLISHED
from suberi.engine.report import to_html, write_docx
from suberi.engine.report.document import (
    SHEET_MM,
    Column,
    Heading,
    Paragraph,
    Report,
    Sheet,
    Table,
)
from suberi.ui.pdf import write_pdf

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
TYPED = '<w:p>&amp; "=1+1" 長大'


def output(*command):
    return subprocess.run(command, capture_output=True, check=True).stdout


def drawing():
    """At 1:500, with a red block of 100 × 20 m that is cut off at the axes' edge."""
    figure = Figure(figsize=[mm / 25.4 for mm in SHEET_MM])
    FigureCanvasAgg(figure)
    axes = figure.add_axes([0.1, 0.1, 220 / SHEET_MM[0], 100 / SHEET_MM[1]])
    axes.fill([10, 200, 200, 10], [10, 10, 30, 30], color="red", lw=0)
    axes.set(xlim=(0, 110), ylim=(0, 50), title="横断面")
    axes.spines["right"].set_visible(False)
    return figure


@pytest.fixture
def report():
    table = Table("Loads", [Column("Name"), Column("q", 2)], [(f"{TYPED}\x07", 1.234)], ("Σ", 9))
    sheets = [Sheet(drawing(), "Scale 1:500") for _ in range(2)]
    blocks = [Paragraph(TYPED), Heading("Cases"), Heading("Present", 2), *sheets, table]
    return Report("Stability", blocks)


def check_pages(pdf):
    sizes = re.findall(rb"size: +([\d.]+) x ([\d.]+)", output("pdfinfo", "-l", "9", pdf))
    assert [float(across) > float(down) for across, down in sizes] == [False, True, True, False]
    pages = output("pdftotext", pdf, "-").decode().split("\f")
    assert all(text in pages[1] for text in ("Cases", "Present", "Scale 1:500"))
    assert re.search("2 ?/ ?4", pages[1])
    picture = output("pdftoppm", "-r", "254", "-f", "2", "-l", "2", pdf)
    pixels = np.asarray(Image.open(io.BytesIO(picture)))
    rows, columns = np.nonzero((pixels[..., 0] > 200) & (pixels[..., 1] < 100))
    assert (np.ptp(columns) / 10, np.ptp(rows) / 10) == pytest.approx((200, 40), abs=0.3)
    return pages


def test_the_pdf_draws_a_sheet_in_vectors_at_its_scale(report, tmp_path):
    write_pdf(report, tmp_path / "r.pdf")
    assert "横断面" in check_pages(tmp_path / "r.pdf")[1]
    assert b" image " not in output("pdfimages", "-list", tmp_path / "r.pdf")


def test_the_page_gives_a_sheet_its_printed_width(report):
    assert to_html(report).count('style="width: 10.5118in"') == 2


@pytest.mark.parametrize("text", ["断面 水 土 力 高 長 西 青 黄 一 十 斉", "μ Ω Δ φ ・ ～ − ΣT"])
def test_the_pdfs_text_is_what_was_written(text, tmp_path):
    write_pdf(Report("", [Heading(text), Paragraph(text)]), tmp_path / "r.pdf")
    found = subprocess.run(["pdftotext", "-raw", tmp_path / "r.pdf", "-"], capture_output=True)
    assert "".join(found.stdout.decode().split()).count(text.replace(" ", "")) == 2
    assert not found.stderr


def test_word_gets_the_run_with_its_numbers(tmp_path):
    inputs = published_inputs(PUBLISHED["fk1977-5"])
    found = run("safetyfactor", **inputs, REPORT_DOCX=str(tmp_path / "r.docx"))
    with zipfile.ZipFile(found["REPORT_DOCX"]) as file:
        parts = {
            n: ElementTree.fromstring(file.read(n)) for n in file.namelist() if ".png" not in n
        }
        targets = [link.get("Target") for link in parts["word/_rels/document.xml.rels"]]
        assert {f"word/{target}" for target in targets} <= set(file.namelist())
    cells = ["".join(cell.itertext()) for cell in parts["word/document.xml"].iter(f"{W}tc")]
    assert f"{records(found['OUTPUT'])[0]['fs']:.3f}" in cells
    used = {style.get(f"{W}val") for style in parts["word/document.xml"].iter(f"{W}pStyle")}
    assert used <= {style.get(f"{W}styleId") for style in parts["word/styles.xml"]}
    with pytest.raises(QgsProcessingException, match=r"\.docx"):
        run("safetyfactor", **inputs, REPORT_DOCX=str(tmp_path / "r.doc"))


def test_word_gets_headings_tables_and_users_text_as_text(report, tmp_path):
    docx = pytest.importorskip("docx")
    write_docx(report, tmp_path / "r.docx")
    document = docx.Document(str(tmp_path / "r.docx"))
    styles = {paragraph.text: paragraph.style.name for paragraph in document.paragraphs}
    assert [styles[text] for text in ("Cases", "Present", TYPED)] == [
        "Heading 1",
        "Heading 2",
        "Normal",
    ]
    rows = [[cell.text for cell in row.cells] for row in document.tables[0].rows]
    assert rows == [["Name", "q"], [TYPED, "1.23"], ["Σ", "9.00"]]
    assert [round(shape.width.mm) for shape in document.inline_shapes] == [267, 267]


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_a_word_processor_prints_a_sheet_at_its_scale(report, tmp_path):
    write_docx(report, tmp_path / "r.docx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    output("soffice", profile, "--convert-to", "pdf", "--outdir", tmp_path, tmp_path / "r.docx")
    check_pages(tmp_path / "r.pdf")
