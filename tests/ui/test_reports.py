import csv
import re
import subprocess

import openpyxl
import pytest
from qgis.core import QgsProcessingException

from gis import records, run, section_lines
from published import published_inputs
from reference import PUBLISHED, arc

GROUND = [(0, 20), (20, 20), (40, 10), (70, 10)]
HOSTILE = '=HYPERLINK("x")<script>$\\bad{$&'


def pdf_text(path):
    return subprocess.run(
        ["pdftotext", "-layout", path, "-"], capture_output=True, text=True, check=True
    ).stdout


def forms(folder, tables="xlsx"):
    names = {"REPORT": "r.html", "REPORT_PDF": "r.pdf", "REPORT_TABLES": f"r.{tables}"}
    return {output: str(folder / name) for output, name in names.items()}


@pytest.mark.parametrize("method", range(7))
def test_the_exported_slice_table_sums_to_the_factor(tmp_path, method):
    found = run(
        "safetyfactor",
        **{**published_inputs(PUBLISHED["fk1977-5"]), "KH": 0.1},
        METHOD=method,
        REPORT_TABLES=str(tmp_path / "r.xlsx"),
    )
    sheet = next(s for s in openpyxl.load_workbook(tmp_path / "r.xlsx") if "Slice table" in s.title)
    _, head, *rows, total = sheet.values
    sums = {name: sum(row[head.index(name)] for row in rows) for name in "NUST"}
    assert sums == pytest.approx({name: total[head.index(name)] for name in "NUST"})
    assert sums["S"] / sums["T"] == pytest.approx(records(found["OUTPUT"])[0]["fs"])


def test_the_pdf_is_a4_and_has_all_that_the_page_has(tmp_path):
    found = run("safetyfactor", **published_inputs(PUBLISHED["fk1977-5"]), **forms(tmp_path))
    page, text = (tmp_path / "r.html").read_text(encoding="utf-8"), pdf_text(found["REPORT_PDF"])
    titles = re.findall(r'<(?:h\d|p class="caption")>([^<]+)<', page)
    assert len(titles) > 8 and not [title for title in titles if title not in text]
    assert f"{records(found['OUTPUT'])[0]['fs']:.3f}" in text and "Suberi 0." in text
    assert "(A4)" in subprocess.check_output(["pdfinfo", found["REPORT_PDF"]], text=True)
    assert not re.search(r'(src|href)="(?!data:)', page)


@pytest.mark.parametrize("tables", ["xlsx", "csv"])
def test_users_text_stays_text(tmp_path, tables):
    ids = {"section_id": HOSTILE}
    soil = {"order": 1, "name": HOSTILE, "gamma": 18, "c": 10, "phi": 20}
    found = run(
        "safetyfactor",
        SECTIONS=section_lines((GROUND, ids)),
        SLIPS=section_lines((arc(35, 32, 24), ids)),
        STRATA=section_lines((GROUND, {**ids, **soil})),
        **forms(tmp_path, tables),
    )
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "<script>" not in page and "&lt;script&gt;" in page
    assert HOSTILE in pdf_text(found["REPORT_PDF"])
    if tables == "csv":
        with open(found["REPORT_TABLES"], encoding="utf-8-sig") as file:
            cells = [cell for row in csv.reader(file) for cell in row]
        assert f"'{HOSTILE}" in cells and not any(cell.startswith("=") for cell in cells)
    else:
        book = openpyxl.load_workbook(found["REPORT_TABLES"])
        cells = [cell for sheet in book for row in sheet for cell in row]
        assert HOSTILE in [cell.value for cell in cells]
        assert "f" not in {cell.data_type for cell in cells}


def test_a_batch_is_a_summary_with_the_worst_cases_drawn(tmp_path):
    slips = [(arc(35, 32, 24), {"slip_id": f"s{c}", "c": c}) for c in range(200, 0, -1)]
    sections = section_lines((GROUND, {}))
    found = run(
        "safetyfactor", SECTIONS=sections, SLIPS=section_lines(*slips), PHI=20, **forms(tmp_path)
    )
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert re.findall(r"<h2>Section 1, slip (\w+)", page) == ["s1", "s2", "s3", "s4", "s5"]
    assert pdf_text(found["REPORT_PDF"]).count("\f") < 30
    assert openpyxl.load_workbook(found["REPORT_TABLES"]).worksheets[0].max_row == 202


def test_a_report_that_cannot_be_written_says_so(tmp_path):
    (tmp_path / "taken").write_text("")
    with pytest.raises(QgsProcessingException, match="cannot be written"):
        run(
            "safetyfactor",
            **published_inputs(PUBLISHED["fk1977-1"]),
            REPORT_PDF=str(tmp_path / "taken" / "r.pdf"),
        )


def test_the_pdfs_font_falls_back_on_a_japanese_one():
    from suberi.engine.report.charts import cjk_family
    from suberi.ui.pdf import _font

    assert _font(9).family() == "Arial" and _font(9).families()[-1] == cjk_family()
