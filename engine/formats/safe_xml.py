"""XML that fetches nothing and expands no entity. A DOCTYPE is allowed, and is never read."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.parsers import expat

from ..errors import InputError
from ..text import tr
from . import limits
from .files import decode, read_bytes

_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,80}?encoding\s*=\s*["']([\w.-]+)""")


class Node:
    """An element. Namespace prefixes are dropped from `tag`; `text` is stripped."""

    __slots__ = ("attributes", "children", "line", "tag", "text")

    def __init__(self, tag: str, attributes: dict[str, str], line: int) -> None:
        self.tag, self.attributes, self.line = tag, attributes, line
        self.text = ""
        self.children: list[Node] = []

    def find_all(self, tag: str) -> Iterator[Node]:
        """Descendants with this tag, at any depth, in the file's order."""
        waiting = self.children[::-1]
        while waiting:
            node = waiting.pop()
            if node.tag == tag:
                yield node
            waiting += reversed(node.children)

    def find(self, tag: str) -> Node | None:
        return next(self.find_all(tag), None)

    def text_of(self, *tags: str) -> str:
        """The text of the first of these descendants that has any."""
        return next((node.text for tag in tags for node in self.find_all(tag) if node.text), "")


def read_xml(path: str | Path, *, limit: int | None = None, encoding: str | None = None) -> Node:
    """The root of a file, whose declared encoding may be wrong. Raises `InputError`."""
    return xml_of(read_bytes(path, limit or limits.XML_BYTES), Path(path).name, encoding)


def xml_of(data: bytes, name: str, encoding: str | None = None) -> Node:
    declared = _DECLARED.match(data[:200])
    text = decode(data, name, encoding, declared[1].decode() if declared else None).text
    return parse_xml(text.lstrip(), name)


def parse_xml(content: str | bytes, name: str) -> Node:
    parser, top = safe_parser(name), Node("", {}, 0)
    open_nodes: list[tuple[Node, list[str]]] = [(top, [])]
    count, elements, levels = 0, tr("elements"), tr("levels of nesting")

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal count
        count += 1
        limits.check_count(count, limits.XML_ELEMENTS, name, elements)
        limits.check_count(len(open_nodes), limits.XML_DEPTH, name, levels)
        node = Node(tag.rpartition(":")[2], attributes, parser.CurrentLineNumber)
        open_nodes[-1][0].children.append(node)
        open_nodes.append((node, []))

    def end(_: str) -> None:
        node, pieces = open_nodes.pop()
        node.text = "".join(pieces).strip()

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = lambda text: open_nodes[-1][1].append(text)
    feed(parser, content, name, final=True)
    return top.children[0]


def safe_parser(name: str) -> Any:
    """An expat parser that refuses to define entities. Expat itself opens no file or address."""

    def refuse(*_: Any) -> None:
        raise InputError(
            tr(
                "{file}, row {row}: the file uses XML entities, which are not expanded for "
                "safety. Write their text in place."
            ).format(file=name, row=parser.CurrentLineNumber)
        )

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.specified_attributes = True
    parser.SetParamEntityParsing(expat.XML_PARAM_ENTITY_PARSING_NEVER)
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse
    return parser


def feed(parser: Any, content: str | bytes, name: str, *, final: bool) -> None:
    try:
        parser.Parse(content, final)
    except InputError:
        raise
    except (expat.ExpatError, LookupError, ValueError) as error:
        raise InputError(
            tr("{file}, row {row}: the XML is cut short or damaged ({reason}).").format(
                file=name, row=parser.CurrentLineNumber, reason=str(error).partition(":")[0]
            )
        ) from None
