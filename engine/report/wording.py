"""What a Japanese report words differently from the dialogs: である style, and Fs for F.

A warning is translated once, in the です・ます style of the dialogs, and conjugated here.
"""

from __future__ import annotations

import re

from ..text import tr

_KANJI = "\u4e00-\u9fff"
# The last syllable of a godan verb before ます, and what it is before nothing, ない and た.
_GODAN = {
    "い": ("う", "わ", "っ"),
    "き": ("く", "か", "い"),
    "ぎ": ("ぐ", "が", "い"),
    "し": ("す", "さ", "し"),
    "ち": ("つ", "た", "っ"),
    "び": ("ぶ", "ば", "ん"),
    "み": ("む", "ま", "ん"),
    "り": ("る", "ら", "っ"),
}
_ICHIDAN = re.compile("(?:[てで用]い|でき|起き|[す過]ぎ|[足借下降]り|落ち|[伸延帯]び|試み)$")
# Any other verb that ends in し is taken for する.
_SU_VERBS = re.compile(
    f"(?:(?<![{_KANJI}])[示表試出直返探消増戻残外移足渡通押指]|見直|[動生]か|満た|[みこ]な"
    f"|[{_KANJI}][らやばろ]|ずら|もたら|[起及][こぼ]|落と)し$"
)
# A request does not show which godan verb it is made from.
_REQUESTS = {
    "って": {
        "使": "う",
        "扱": "う",
        "行": "う",
        "従": "う",
        "沿": "う",
        "待": "つ",
        "保": "つ",
        "": "る",
    },
    "んで": {"選": "ぶ", "結": "ぶ", "": "む"},
    "いて": {"用": "いる", "": "く"},
    "いで": {"な": "い", "": "ぐ"},
}
_CLAUSE = re.compile(
    r"「[^」]*」|(?P<stem>[^「」。、]*?)"
    r"(?P<end>ませんでした|ません|ました|ます|でした|です|(?<=[てで])ください)"
    r"(?=[。、（）:：…？]|が|か|ので| \(|$)"
)
_FACTOR = re.compile(r"(?<![A-Za-z])F(?=₀| [=≥Σ])|(?<=/ )F\b")


def plain_style(text: str) -> str:
    """Names in 「」 are the user's, and stay as they are."""
    text = text.replace("。 ", "。")  # sentences are joined as in English
    return _CLAUSE.sub(lambda m: _plain(m["stem"], m["end"]) if m["end"] else m[0], text)


def factor_symbol() -> str:
    return tr("F")


def with_factor_symbol(formula: str) -> str:
    return _FACTOR.sub(factor_symbol(), formula)


def _plain(stem: str, end: str) -> str:
    if end == "です":
        is_adjective = stem.endswith("い") and not stem.endswith(("違い", "扱い", "くらい"))
        return stem if is_adjective else f"{stem}である"
    if end == "でした":
        return f"{stem}であった"
    if end == "ください":
        return f"{_requested(stem)}こと"
    present, negative, past = _forms(stem)
    return {
        "ます": present,
        "ました": past,
        "ません": f"{negative}ない",
        "ませんでした": f"{negative}なかった",
    }[end]


def _forms(stem: str) -> tuple[str, str, str]:
    """A verb's present, what it is before ない, and its past."""
    root, last = stem[:-1], stem[-1:]
    if last not in _GODAN or _ICHIDAN.search(stem):
        return f"{stem}る", stem, f"{stem}た"
    if last == "し" and not _SU_VERBS.search(stem):
        return f"{root}する", stem, f"{stem}た"
    present, negative, past = (root + syllable for syllable in _GODAN[last])
    if stem.endswith("あり"):
        negative = stem[:-2]
    return present, negative, past + ("だ" if last in "ぎびみ" else "た")


def _requested(form: str) -> str:
    if endings := _REQUESTS.get(form[-2:]):
        return form[:-2] + endings.get(form[-3:-2], endings[""])
    return _forms(form[:-1])[0]
