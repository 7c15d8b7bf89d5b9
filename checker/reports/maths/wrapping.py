"""Breaks an equation into lines. Neither MathML nor typst can break inside a fraction, a root or brackets."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.reports.maths.boxes import (
    Box,
    Cases,
    Fenced,
    Fraction,
    Mark,
    Number,
    Power,
    Root,
    Run,
    Sign,
    Word,
    joined,
    run,
    width,
)

LINE_WIDTH = 47.0  # ems: what fits an A4 page
_WIDEST_PIECE = LINE_WIDTH - 4


def equation_lines(sides: Sequence[Box], sign: str = "=") -> tuple[Box, ...]:
    """Sides with `sign` between them. A side that does not fit after the one before starts a new line."""
    lines: list[list[Box]] = [[]]
    for index, side in enumerate(sides):
        lead = [Sign(sign)] if index else []
        stays_with_its_name = index == 1 and sign == "="
        if lines[-1] and not stays_with_its_name and width(run(*lines[-1], *lead, side)) > LINE_WIDTH:
            lines.append([])
        for piece in _unbreakable([*lead, *_pieces(side)]):
            if lines[-1] and width(run(*lines[-1], *piece)) > LINE_WIDTH:
                lines.append([])
            lines[-1] += piece
    return tuple(run(*line) for line in lines)


def on_one_line(box: Box) -> Box:
    """For running text, where a stacked fraction would be too small to read."""
    match box:
        case Fraction():
            return run(_bracketed(on_one_line(box.above)), Sign("/"), _bracketed(on_one_line(box.below)))
        case Run():
            # Within a product, a bare slash would seem to divide by all that follows.
            is_factor = [
                isinstance(part, Fraction) and _multiplies(box.parts[at + 1 :]) for at, part in enumerate(box.parts)
            ]
            parts = zip(map(on_one_line, box.parts), is_factor, strict=True)
            return run(*(Fenced(part) if is_enclosed else part for part, is_enclosed in parts))
        case Power():
            return Power(on_one_line(box.base), box.exponent)
        case Root() | Fenced():
            return replace(box, body=on_one_line(box.body))
    return box


def _multiplies(following: Sequence[Box]) -> bool:
    return bool(following) and following[0] in (Sign("⋅"), Sign("×"))


def _unbreakable(pieces: list[Box]) -> Iterator[list[Box]]:
    """A line breaks before a sign, and after a comma or a space."""
    group: list[Box] = []
    for piece in pieces:
        follows_a_space = group and isinstance(group[-1], Word) and group[-1].text.endswith(" ")
        if group and (isinstance(piece, Sign) or group[-1] == Mark(",") or follows_a_space):
            yield group
            group = []
        group.append(piece)
    yield group


def _pieces(box: Box) -> list[Box]:
    """The box itself if it fits a line, or else its parts, written so that they can follow each other."""
    if width(box) <= _WIDEST_PIECE:
        return [box]
    match box:
        case Run(parts=(name, Fenced() as arguments)):
            return [name, *_opened(arguments)]
        case Run():
            return [piece for part in box.parts for piece in _pieces(part)]
        case Fenced():
            return _opened(box)
        case Cases():
            return _opened(box.in_one_line)
        case Word():
            return [Word(word) for word in re.findall(r" *[^ ]+ *", box.text)]
        case Fraction():
            return _pieces(joined([_bracketed(box.above), _bracketed(box.below)], Sign("/")))
        case Root():
            return _pieces(Power(Fenced(box.body), Number("0.5")))
        case Power():
            *before, last = _pieces(box.base)
            return [*before, Power(last, box.exponent)]
    return [box]


def _opened(box: Fenced) -> list[Box]:
    is_list = isinstance(box.body, Run) and Mark(",") in box.body.parts
    parts = box.body.parts if isinstance(box.body, Run) and is_list else [box.body]
    return [Mark(box.brackets[0]), *(piece for part in parts for piece in _pieces(part)), Mark(box.brackets[1])]


def _bracketed(box: Box) -> Box:
    is_compound = isinstance(box, Run | Fraction) or (isinstance(box, Number) and box != Number(box.digits))
    return Fenced(box) if is_compound else box
