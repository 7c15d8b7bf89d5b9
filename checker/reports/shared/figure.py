"""A drawing with its caption, as the plots give it to the documents."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    """`description` is for those who cannot see the drawing."""

    svg: str
    caption: str
    description: str
