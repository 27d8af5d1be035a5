import openpyxl

from suberi.engine.report.workbook import write_workbook


def test_another_reader_finds_every_cell_as_it_was(tmp_path):
    texts = ["=1+1", "<b>&amp;\"'", " 断面\n2 ", "@x", "007"]
    numbers = [1, -2.5e-300, 0.1 + 0.2, None, 1e22]
    wide = list(range(60))
    write_workbook(
        tmp_path / "a.xlsx", [("a/b: <" + "長" * 40, [texts, numbers, [], wide]), ("", [])]
    )
    first, empty = openpyxl.load_workbook(tmp_path / "a.xlsx").worksheets
    rows = [list(row) for row in first.iter_rows(values_only=True)]
    assert (rows[0][:5], rows[1][:5], rows[3]) == (texts, numbers, wide)
    assert {cell.data_type for cell in first[1][:5]} == {"s"}
    assert first.title == "1 a b  <" + "長" * 23 and not list(empty.values)
