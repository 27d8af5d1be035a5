"""A run of `analysestudy`, read as its report is printed."""

import html
import re
from pathlib import Path

import pytest

from gis import Log, records, run
from suberi.engine.report import Sheet
from suberi.ui.processing.stability import analyse_study


class Reading:
    """A run, with its report as it is printed."""

    def __init__(self, study, **parameters):
        page, self.log, build = Path(study).with_suffix(".html"), Log(), analyse_study.study_report

        def kept(*arguments, **options):
            self.report = build(*arguments, **options)
            return self.report

        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(analyse_study, "study_report", kept)
            self.results = run(
                "analysestudy", self.log, STUDY=study, REPORT=str(page), **parameters
            )
        self.rows = records(self.results["OUTPUT"])
        self.page = re.sub(
            r"<(img|svg|style).*?(</\1>|\">)", "", page.read_text("utf-8"), flags=re.S
        )
        self.text = plain(self.page)
        self.sheets = [block for block in self.report.blocks if isinstance(block, Sheet)]

    def tables(self, caption):
        """Each as a list of rows, by the labels of its columns."""
        found = []
        for body in re.findall(
            rf">{re.escape(caption)}</p>\s*(<table.*?</table>)", self.page, re.S
        ):
            head, *rows = (
                [plain(cell) for cell in re.findall(r"<t[dh](?: [^>]*)?>(.*?)</t[dh]>", row, re.S)]
                for row in re.findall(r"<tr.*?</tr>", body, re.S)
            )
            found.append([dict(zip(head, row)) for row in rows])
        return found

    def checks(self, name):
        (table,) = self.tables(f"Checks of {name}")
        return {row["Check"]: (row["Value"], row["Limit"], row["Verdict"]) for row in table}


def plain(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", markup)).split())


def own(table, wkt=None, key="1", **values):
    return table, wkt, {"section_id": key, **values}
