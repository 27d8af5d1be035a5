import pytest

from suberi.engine import InputError
from suberi.engine.formats.safe_xml import read_xml


@pytest.mark.parametrize("encoding", ["cp932", "utf-8", "utf-8-sig", "utf-16"])
def test_the_bytes_outrank_the_declaration_and_the_doctype_is_not_read(tmp_path, encoding):
    (tmp_path / "a.dtd").write_text("not a DTD: reading it would fail")
    text = '<?xml version="1.0" encoding="Shift_JIS"?><!DOCTYPE 孔 SYSTEM "a.dtd">'
    (tmp_path / "a.xml").write_bytes(f"{text}<孔><x:名>①&amp;髙</x:名></孔>".encode(encoding))
    assert read_xml(tmp_path / "a.xml").text_of("名") == "①&髙"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('<!DOCTYPE a [<!ENTITY b "bb"><!ENTITY c "&b;&b;">]><a>&c;</a>', "entities"),
        ('<!DOCTYPE a [<!ENTITY b SYSTEM "other.txt">]><a>&b;</a>', "entities"),
        ('<!DOCTYPE a SYSTEM "other.txt"><a>&b;</a>', "entities"),
        ("<a>\n<b>", "row 2: the XML is cut short"),
        ("<a>" * 200, "levels of nesting"),
    ],
)
def test_refusals(tmp_path, text, message):
    (tmp_path / "other.txt").write_text('<!ENTITY b "bb">')
    (tmp_path / "a.xml").write_text(text)
    with pytest.raises(InputError, match=message):
        read_xml(tmp_path / "a.xml")
