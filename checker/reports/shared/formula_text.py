"""Mathematics as one line of plain text, for a terminal or a cell."""

from itertools import zip_longest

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
    Symbol,
    Word,
)

_RAISED = {"2": "²", "3": "³", "4": "⁴"}


def as_text(*phrase: str | Box) -> str:
    """Words and maths as one line of plain text."""
    return "".join(piece if isinstance(piece, str) else _text(piece) for piece in phrase)


def _token(box: Symbol | Number | Sign | Word | Mark) -> str:
    match box:
        case Symbol():
            return f"{box.base}_{box.subscript}" if box.subscript else box.base
        case Number():
            return f"{box.digits}{'e' + box.exponent if box.exponent else ''} {box.unit}".rstrip()
        case Sign():
            return f" {box.text} "
        case Word() | Mark():
            return ", " if box == Mark(",") else box.text


def _text(box: Box) -> str:
    match box:
        case Symbol() | Number() | Sign() | Word() | Mark():
            return _token(box)
        case Run():
            # On one line, a factor after a fraction would seem to be part of its denominator.
            followed = zip_longest(box.parts, box.parts[1:])
            return "".join(
                f"({_text(part)})" if isinstance(part, Fraction) and after in (Sign("⋅"), Sign("×")) else _text(part)
                for part, after in followed
            )
        case Fraction():
            above = _enclosed(box.above) if _is_loose(box.above) else _text(box.above)
            return f"{above} / {_text(box.below) if isinstance(box.below, Number) else _enclosed(box.below)}"
        case Power():
            exponent = _enclosed(box.exponent)
            return _text(box.base) + _RAISED.get(exponent, f"^{exponent}")
        case Root():
            return f"√{_enclosed(box.body)}"
        case Fenced():
            return f"{box.brackets[0]}{_text(box.body)}{box.brackets[1]}"
        case Cases():
            return _text(box.in_one_line)


def _enclosed(box: Box) -> str:
    text = _text(box)
    is_one_piece = isinstance(box, Fenced | Root | Power) or (
        isinstance(box, Symbol | Number | Word) and " " not in text
    )
    return text if is_one_piece else f"({text})"


def _is_loose(box: Box) -> bool:
    """Whether it is a sum, or words, which a fraction's bar holds together."""
    parts = box.parts if isinstance(box, Run) else ()
    return any(
        (isinstance(part, Sign) and part.text in "+−") or (isinstance(part, Word) and " " in part.text)
        for part in parts
    )
