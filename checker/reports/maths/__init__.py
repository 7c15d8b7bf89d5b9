"""Typeset formulas: one layout into boxes, and a back end each for MathML and typst."""
