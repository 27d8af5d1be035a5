import pytest

from suberi.engine.report.batch import status_blocks
from suberi.engine.report.document import Facts, Notes, Report
from suberi.engine.report.wording import plain_style


@pytest.mark.parametrize(
    "polite, plain",
    [
        (
            "範囲から外れています。単位を確認してください。",
            "範囲から外れている。単位を確認すること。",
        ),
        ("負です（そのまま計上します）。", "負である（そのまま計上する）。"),
        ("以下に示します。図示しません。", "以下に示す。図示しない。"),
        ("水位がありません。円弧ではありません。", "水位がない。円弧ではない。"),
        ("値を使いません。足りません。計算できます。", "値を使わない。足りない。計算できる。"),
        ("解が得られませんでした。読み込みました。", "解が得られなかった。読み込んだ。"),
        ("Fp を下回りますが、小さいです。", "Fp を下回るが、小さい。"),
        ("範囲を使ってください。線を描いてください。", "範囲を使うこと。線を描くこと。"),
        ("杭を選んでください。段を増やしてください。", "杭を選ぶこと。段を増やすこと。"),
        ("末端ですべりが生じます。", "末端ですべりが生じる。"),
        ("ケース「集水ます」はありません。", "ケース「集水ます」はない。"),
        ("集水ます A は範囲外です。", "集水ます A は範囲外である。"),
        ("Check the units.", "Check the units."),
    ],
)
def test_polite_japanese_is_conjugated(polite, plain):
    assert plain_style(polite) == plain


def test_a_report_rewords_warnings_and_leaves_what_the_user_typed():
    typed = Facts("", [("備考", "暫定値です。", None)])
    report = Report("", [Notes(["負です。"])])
    report.add(typed)
    assert report.blocks == [Notes(["負である。"]), Facts("", [("備考", "暫定値です。", None)])]


def test_statuses_are_counted_in_words():
    codes = ["ok", "no_slip", "no_water", "a_code_from_a_later_version"]
    counts, messages = status_blocks([("A", code, ["ありません。"]) for code in codes])
    assert counts.rows == [("Missing input", 2), ("Calculated", 1), ("No result", 1)]
    assert messages.rows[0][:2] == ("ない。", 4)
