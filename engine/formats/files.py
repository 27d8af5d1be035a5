"""A file's bytes, and its text in whichever encoding it was saved."""

from __future__ import annotations

import codecs
import re
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from ..text import tr
from .kinds import TEXTS, check_kind, kind_of
from .limits import check_size

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SHIFT_JIS = re.compile(r"(x.)?(shift|s).?jis|windows.31j|ms932", re.IGNORECASE)
_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]+")
# What Western European text has beyond ASCII: a few accented letters or signs at a time.
_WESTERN = re.compile(r"[À-ÿŒœŠšŽž‘’“”–—…€£°±²³µ·«»ºª½§©®\xa0]{1,3}")
_KANA_OR_KANJI_PAIR = re.compile(r"[\u3041-\u9fff\uff01-\uff9f]{2}")
_SAMPLE = 5000  # runs of characters that are judged


class Decoded(NamedTuple):
    text: str
    encoding: str
    warnings: tuple[str, ...] = ()


def read_bytes(path: str | Path, limit: int) -> bytes:
    """Raises `InputError` for a file that is missing, locked, empty or over `limit` bytes."""
    path = Path(path)
    try:
        if not path.is_file():
            raise InputError(tr("There is no file {file}. Check the path.").format(file=path))
        check_size(path.stat().st_size, limit, path.name)
        data = path.read_bytes()
    except OSError as error:
        raise InputError(
            tr("{file} cannot be opened ({reason}). Close it in other programs.").format(
                file=path, reason=error.strerror
            )
        ) from None
    if not data:
        raise InputError(tr("{file} is empty. Save it again.").format(file=path.name))
    return data


def decode(
    data: bytes, name: str, encoding: str | None = None, declared: str | None = None
) -> Decoded:
    """Text by a byte-order mark, else `encoding`, else as UTF-8, UTF-16, CP932 or Windows-1252.

    `declared` is the file's own claim, which is believed only where the bytes are not UTF-8.
    A code page that is not plain from the bytes comes with a warning.
    """
    check_kind(kind_of(data), name, *TEXTS)
    known = next((codec for mark, codec in _MARKS if data.startswith(mark)), None)
    known = known or (_codec(encoding) if encoding else _unmarked_utf16(data))
    if known:
        return Decoded(_strictly(data, known, name), known)
    if b"\x00" in data[:1024]:
        raise InputError(
            tr("{file} is not a text file, or it is damaged. Save it again.").format(file=name)
        )
    for codec in ("utf-8", *([_codec(declared, strict=False)] if declared else [])):
        text = _attempt(data, codec)
        if text is not None:
            return Decoded(text, codec)
    return _code_page(data, name)


def _codec(encoding: str, *, strict: bool = True) -> str:
    # Files that say Shift_JIS are written by Windows, with its extra characters such as ①.
    codec = "cp932" if _SHIFT_JIS.fullmatch(encoding.strip()) else encoding.strip()
    try:
        b"0000".decode(codec, "ignore")
    except (LookupError, ValueError):
        if not strict:
            return "utf-8"
        raise InputError(
            tr("“{encoding}” is not an encoding. Use one such as UTF-8, CP932 or CP1252.").format(
                encoding=encoding
            )
        ) from None
    return codec


def _unmarked_utf16(data: bytes) -> str | None:
    head = data[:2000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 8 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _attempt(data: bytes, codec: str) -> str | None:
    try:
        return data.decode(codec)
    except UnicodeError:
        return None


def _strictly(data: bytes, codec: str, name: str) -> str:
    try:
        return data.decode(codec)
    except UnicodeError as error:
        raise InputError(
            tr(
                "{file}, row {row}: the text is not valid {encoding}. Save the file as UTF-8, or "
                "name its true encoding."
            ).format(
                file=name,
                row=data.count(b"\n", 0, getattr(error, "start", 0)) + 1,
                encoding=codec.upper().replace("-SIG", ""),
            )
        ) from None


def _code_page(data: bytes, name: str) -> Decoded:
    loose = "".join(_runs(data.decode("utf-8", "replace")))
    if 3 * loose.count("\ufffd") < len(loose):
        _strictly(data, "utf-8", name)  # UTF-8 with a stray byte: say where
    japanese, western = _attempt(data, "cp932"), _attempt(data, "cp1252")
    seems_japanese = japanese is not None and _is_japanese(japanese)
    seems_western = western is not None and all(map(_WESTERN.fullmatch, _runs(western)))
    if japanese is not None and seems_japanese and not seems_western:
        return Decoded(japanese, "cp932")
    if western is not None and seems_western and not seems_japanese:
        return Decoded(western, "cp1252")
    if western is not None and (
        japanese is None or (seems_western and not _KANA_OR_KANJI_PAIR.search(japanese))
    ):
        return _doubted(western, "cp1252", name)
    return _doubted(_strictly(data, "cp932", name), "cp932", name)


def _runs(text: str) -> list[str]:
    return [run[0] for run, _ in zip(_BEYOND_ASCII.finditer(text), range(_SAMPLE))]


def _is_japanese(text: str) -> bool:
    """Whether most characters are kana, signs and everyday kanji, which CP932 puts first."""
    runs = _runs(text)
    everyday = sum(
        letter.encode("cp932", "replace") < b"\x99" or (len(run) > 2 and "ｦ" <= letter <= "ﾟ")
        for run in runs
        for letter in run[:50]
    )
    return everyday > 0.6 * sum(len(run[:50]) for run in runs)


def _doubted(text: str, codec: str, name: str) -> Decoded:
    found = _BEYOND_ASCII.search(text)
    at = found.start() if found else 0
    start = max(text.rfind("\n", 0, at) + 1, at - 10)
    warning = tr(
        "{file}, row {row}: the encoding is not certain. As {encoding} it reads “{text}”. If that "
        "is wrong, name the encoding or save the file as UTF-8."
    ).format(
        file=name,
        row=text.count("\n", 0, at) + 1,
        encoding=codec.upper(),
        text=text[start : at + 20].splitlines()[0],
    )
    return Decoded(text, codec, (warning,))
