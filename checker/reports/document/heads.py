"""The heads of a table's columns, from what the kind says of each: its words, its symbol and its unit."""

import re
from collections.abc import Iterable, Iterator, Mapping

from checker.model.content import Span
from checker.model.display import show_unit
from checker.model.names import capitalised, in_a_sentence, in_words
from checker.model.trace import Node
from checker.reports.document.figures import Figures
from checker.reports.document.parts import Block, Header, Inline, Paragraph, Text
from checker.reports.document.phrases import aside, in_quotes, symbol_of

_NEW_LINE = Span("\n")
_MOST_WORDS = 3
# What follows the subject of a description, as in "Shear at the root" or "Bending moment, tip up".
_AFTER_THE_SUBJECT = re.compile(
    r"[,.:;]| (?:about|across|aft|along|at|behind|between|by|for|from|in|of (?:a|an|each|its|one|that|the)|on|over|that"
    r"|through|to|which|with|without)\b"
)
_NO_SUBJECT = re.compile(r"(?:From|How|Its|Of|The|To|What|Where|Whether)\b")


def subject_of(name: str, node: Node) -> str:
    """The few words that the description starts with. Without such words the symbol must do, or else the name."""
    subject = _AFTER_THE_SUBJECT.split(" ".join(node.description.split()), maxsplit=1)[0]
    if subject and len(subject.split()) <= _MOST_WORDS and not _NO_SUBJECT.match(subject):
        return subject
    return "" if node.symbol else capitalised(in_words(name))


def head_of(name: str, node: Node, figures: Figures, extreme: str = "") -> Header:
    """The head of a column of numbers. `extreme` is "highest" or "lowest" in an envelope."""
    words = capitalised(f"{extreme} {in_a_sentence(subject_of(name, node))}".strip())
    lines: list[Inline] = [words, _NEW_LINE] if words and node.symbol else [words]
    return Header([*lines, *symbol_of(node), *aside(show_unit(figures.unit) or "–")], is_numeric=True)


def term_of(name: str, node: Node) -> list[Inline]:
    """The column as a sentence names it: by its words and its symbol."""
    words = in_a_sentence(subject_of(name, node))
    return [f"{words} " if words and node.symbol else words, *symbol_of(node)]


def meanings(nodes: Mapping[str, Node]) -> Iterator[Block]:
    """What the columns mean, with their signs, where their heads do not say it all."""
    said: list[Inline] = []
    for name, node in nodes.items():
        description = in_quotes(node.description).rstrip(".")
        if description and description != subject_of(name, node):
            said += [*(symbol_of(node) or [capitalised(in_words(name))]), f":\u00a0{in_a_sentence(description)}.\u2003"]
    if said:
        yield Paragraph(said, "quiet")


def stacked(cells: Iterable[Inline]) -> Text:
    """The cells, one beneath the other."""
    return [part for cell in cells for part in (_NEW_LINE, cell)][1:]
