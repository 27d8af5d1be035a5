import re
import runpy
import shutil
import string
import subprocess
import warnings

import pytest
from qgis.core import QgsApplication

from gis import result
from published import published_inputs
from reference import PUBLISHED
from suberi.engine.report.wording import plain_style
from suberi.engine.text import tr
from suberi.ui import translation

POLITE = re.compile("ます|ません|ました|ください|です(?!べ)")
BARE_F = re.compile("(?<![A-Za-z0-9_+])F(?![A-Za-z0-9_])")


@pytest.fixture
def japanese():
    translation.install("ja_JP")
    yield
    translation.install("en")


@pytest.fixture(scope="module")
def catalogue(root):
    script = runpy.run_path(str(root / "scripts" / "translations"))
    known = script["translated"]()
    return {text: known.get(text) for text in script["source_texts"]()}


def test_no_translation_is_missing(catalogue):
    assert not [text for text, translated in catalogue.items() if not translated]


def test_translations_keep_their_placeholders(catalogue):
    def placeholders(text):
        return {(name, form) for _, name, form, _ in string.Formatter().parse(text) if name}

    assert not [
        text for text, ja in catalogue.items() if ja and placeholders(text) != placeholders(ja)
    ]


def test_the_compiled_catalogue_is_up_to_date(catalogue, japanese):
    assert not [
        text for text, translated in catalogue.items() if translated and tr(text) != translated
    ]


def test_an_upgrade_may_rewrite_the_catalogue_that_is_in_use(root, tmp_path, monkeypatch):
    shutil.copytree(root / "resources" / "translations", tmp_path / "translations")
    monkeypatch.setattr(translation, "RESOURCES", tmp_path)
    translation.install("ja")
    try:
        compiled = tmp_path / "translations" / "suberi_ja.qm"
        with compiled.open("r+b") as file:
            file.write(bytes(compiled.stat().st_size))
        assert tr("Slip surface") == "すべり面"
    finally:
        translation.install("en")


def test_a_japanese_run_has_japanese_messages_and_charts_with_every_glyph(japanese, tmp_path):
    report = tmp_path / "安定計算書.html"
    with warnings.catch_warnings():
        warnings.filterwarnings("error", message="Glyph .* missing")
        found = result(
            "safetyfactor", **published_inputs(PUBLISHED["fk1977-5"]), REPORT=str(report)
        )
    assert found["status"] == "ok" and "単位を確認" in found["message"]
    page = report.read_text(encoding="utf-8")
    assert all(
        word in page for word in ('lang="ja"', "安定計算書", "安全率", "必要抑止力", "すべり面")
    )


def test_every_japanese_text_can_be_put_in_a_reports_style(catalogue):
    plain = [plain_style(ja) for ja in catalogue.values() if ja]
    assert not [text for text in plain if POLITE.search(re.sub("「.*?」", "", text))]
    assert not [text for text in plain if BARE_F.search(text) or "ステータス" in text]


def test_a_japanese_report_is_searchable_and_in_its_own_style(japanese, tmp_path):
    pdf = tmp_path / "安定計算書.pdf"
    found = result("safetyfactor", **published_inputs(PUBLISHED["fk1977-5"]), REPORT_PDF=str(pdf))
    text = subprocess.check_output(["pdftotext", "-raw", pdf, "-"]).decode().replace("\n", "")
    assert "確認してください" in found["message"] and "確認すること" in text
    assert "断面" in text and "Fs = ΣS / ΣT" in text
    assert not (POLITE.search(text) or BARE_F.search(text) or re.search("[\u2e80-\u2fdf]", text))


def test_the_language_that_qgis_was_started_in_comes_before_its_locale(monkeypatch):
    monkeypatch.setattr(QgsApplication, "translation", lambda self: "ja")
    try:
        translation.install("en")
        assert tr("Slip surface") == "すべり面"
    finally:
        monkeypatch.undo()
        translation.install("en")
