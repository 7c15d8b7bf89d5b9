"""Markdown as plain data. HTML in it stays text, and a link is written out with its address."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import groupby
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode

from checker.model.content import Enumeration, Passage, Picture, Prose, Span, Spans, Tabulation
from checker.model.problems import Location, refusal
from checker.reading.yaml_files.tree import Text, text_at

_PLAIN = Span("")
_DEEPEST = 20  # the parser drops what is nested more deeply than its limit


def read_markdown(source: str, at: Location, picture: Callable[[Text, str], Picture]) -> tuple[Prose, ...]:
    """`at` is where the text starts, and `picture` reads a file with its caption."""
    parser = MarkdownIt("commonmark", {"html": False, "maxNesting": 2 * _DEEPEST}).enable("table")
    tokens = parser.parse(source)
    if any(token.level > _DEEPEST for token in tokens):
        raise refusal(at, "this text has too many lists or quotations within each other; flatten it")
    return tuple(_Reader(at, picture).blocks(SyntaxTreeNode(tokens).children))


@dataclass(frozen=True)
class _Reader:
    at: Location
    picture: Callable[[Text, str], Picture]

    def blocks(self, nodes: Iterable[SyntaxTreeNode]) -> Iterator[Prose]:
        for node in nodes:
            match node.type:
                case "paragraph":
                    yield from self._paragraph(node)
                case "heading":
                    yield Passage("heading", self._spans(node))
                case "fence" | "code_block":
                    yield Passage("literal", (Span(node.content.rstrip("\n"), is_literal=True),))
                case "blockquote":
                    for block in self.blocks(node.children):
                        yield replace(block, role="quotation") if isinstance(block, Passage) else block
                case "bullet_list" | "ordered_list":
                    start = int(node.attrs.get("start", 1)) if node.type == "ordered_list" else None
                    yield Enumeration(tuple(tuple(self.blocks(entry.children)) for entry in node.children), start)
                case "table":
                    rows = [row.children for part in node.children for row in part.children]
                    aligned = tuple("right" in str(cell.attrs.get("style")) for cell in rows[0])
                    yield Tabulation(tuple(tuple(map(self._spans, row)) for row in rows), aligned)

    def _paragraph(self, node: SyntaxTreeNode) -> Iterator[Prose]:
        """A picture stands between the words before it and those after it."""
        for is_picture, parts in groupby(node.children[0].children, lambda node: node.type == "image"):
            if is_picture:
                for part in parts:
                    name = text_at(unquote(str(part.attrs["src"])), self._location(node))
                    yield self.picture(name, "".join(span.text for span in self._spans(part)))
            elif (spans := tuple(self._styled(parts, _PLAIN))) and any(span.text.strip() for span in spans):
                yield Passage("paragraph", spans)

    def _spans(self, node: SyntaxTreeNode) -> Spans:
        return tuple(self._styled(node.children, _PLAIN))

    def _styled(self, nodes: Iterable[SyntaxTreeNode], style: Span) -> Iterator[Span]:
        for node in nodes:
            match node.type:
                case "inline":
                    yield from self._styled(node.children, style)
                case "strong":
                    yield from self._styled(node.children, replace(style, is_bold=True))
                case "em":
                    yield from self._styled(node.children, replace(style, is_italic=True))
                case "link":
                    yield from self._styled(node.children, style)
                    if node.markup != "autolink":
                        yield replace(style, text=f" ({node.attrs['href']})")
                case "image":
                    mend = "give it a paragraph of its own"
                    raise refusal(self._location(node), f"a picture cannot stand in a table, heading or link; {mend}")
                case "softbreak" | "hardbreak":
                    yield Span("\n" if node.type == "hardbreak" else " ")
                case _:
                    yield replace(style, text=node.content, is_literal=node.type == "code_inline")

    def _location(self, node: SyntaxTreeNode) -> Location:
        while not node.map and node.parent and not node.parent.is_root:
            node = node.parent
        return Location(self.at.file, self.at.line and self.at.line + (node.map[0] if node.map else 0))
