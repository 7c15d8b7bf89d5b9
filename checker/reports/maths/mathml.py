"""Boxes as MathML Core."""

from html import escape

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


def mathml(box: Box) -> str:
    """The box as a `math` element."""
    return f"<math>{_element(box)}</math>"


def _token(box: Symbol | Word | Number | Sign | Mark) -> str:
    match box:
        case Symbol():
            letters = box.base if box.is_italic else [box.base]
            base = "".join(f"<mi>{_text(letter)}</mi>" for letter in letters)
            base = f"<mrow>{base}</mrow>" if len(letters) > 1 else base
            return f"<msub>{base}<mtext>{_text(box.subscript)}</mtext></msub>" if box.subscript else base
        case Word():
            # Between two mtext elements, a sign would lose its spacing.
            return f'<mi mathvariant="normal">{_text(box.text)}</mi>'
        case Number():
            number = f"<mn>{box.digits}</mn>"
            power = f"<mo>×</mo><msup><mn>10</mn><mn>{box.exponent}</mn></msup>" if box.exponent else ""
            unit = f'<mtext class="unit">{_text(box.unit)}</mtext>' if box.unit else ""
            return f'<mrow class="amount">{number}{power}{unit}</mrow>' if power or unit else number
        case Sign() if box.text.isalpha():
            return f'<mo lspace=".5em" rspace=".5em">{box.text}</mo>'
        case Sign():
            return f'<mo form="infix">{escape(box.text)}</mo>'
        case Mark():
            return f'<mo stretchy="false">{box.text}</mo>'


def _element(box: Box) -> str:
    match box:
        case Symbol() | Word() | Number() | Sign() | Mark():
            return _token(box)
        case Run():
            return f"<mrow>{''.join(map(_element, box.parts))}</mrow>"
        case Fraction():
            return f"<mfrac>{_element(box.above)}{_element(box.below)}</mfrac>"
        case Power():
            return f"<msup>{_element(box.base)}{_element(box.exponent)}</msup>"
        case Root():
            return f"<msqrt>{_element(box.body)}</msqrt>"
        case Fenced():
            return f"<mrow><mo>{box.brackets[0]}</mo>{_element(box.body)}<mo>{box.brackets[1]}</mo></mrow>"
        case Cases():
            rows = (
                "".join(f'<mtd style="text-align:left">{_element(cell)}</mtd>' for cell in line) for line in box.lines
            )
            return f"<mrow><mo>{{</mo><mtable>{''.join(f'<mtr>{row}</mtr>' for row in rows)}</mtable></mrow>"


def _text(text: str) -> str:
    # MathML trims ordinary spaces.
    return escape(printable(text)).replace(" ", "\N{NO-BREAK SPACE}")
