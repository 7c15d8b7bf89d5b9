"""Boxes as typst maths. Text only ever enters as a string literal."""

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
from checker.reports.shared.printable import printable


def _token(box: Symbol | Word | Number | Sign | Mark) -> str:
    match box:
        case Symbol():
            base = f"italic({_literal(box.base)})" if box.is_italic else _literal(box.base)
            return f"attach({base},br:{_literal(box.subscript)})" if box.subscript else base
        case Word():
            return _literal(box.text)
        case Number(exponent=""):
            return _literal(f"{box.digits} {box.unit}".strip())
        case Number():
            unit = _literal(f" {box.unit}") if box.unit else ""
            return f'{_literal(box.digits)}×attach("10",t:{_literal(box.exponent)}){unit}'
        case Sign() if box.text.isalpha():
            return _literal(f"  {box.text}  ")
        case Sign():
            return " \\/ " if box.text == "/" else f" {box.text} "
        case Mark(text=","):
            return _literal(", ")
        case Mark():
            return f"\\{box.text}"


def typst_maths(box: Box) -> str:
    """The box in typst's notation for maths."""
    match box:
        case Symbol() | Word() | Number() | Sign() | Mark():
            return _token(box)
        case Run():
            return "".join(map(typst_maths, box.parts))
        case Fraction():
            return f"frac({_full_size(box.above)},{_full_size(box.below)})"
        case Power():
            # An exponent would touch a slanted letter.
            gap = "#h(0.12em) " if isinstance(box.base, Symbol) and box.base.is_italic else ""
            return f"attach({typst_maths(box.base)},tr:{gap}{typst_maths(box.exponent)})"
        case Root():
            return f"sqrt({typst_maths(box.body)})"
        case Fenced():
            return f"lr(\\{box.brackets[0]}{typst_maths(box.body)}\\{box.brackets[1]})"
        case Cases():
            return f"cases({','.join(f'{typst_maths(value)}&quad {typst_maths(when)}' for value, when in box.lines)})"


def _full_size(box: Box) -> str:
    maths = typst_maths(box)
    return f"display({maths})" if "frac(" in maths else maths


def _literal(text: str) -> str:
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"').replace("\n", " ") + '"'
