"""The examples' checks against importing the libraries that any such tool needs, and sizing against a check."""

import sys

from timing import SHOWCOMPLY, within

LIMITS = {"radax-joint": 2.5, "six-seater": 8}
SIZING = [*SHOWCOMPLY, "size", "cases/light-aeroplane", "strut.thickness", "--between", "1 mm", "4 mm"]

held = [within(limit, name, [*SHOWCOMPLY, "check", f"cases/{name}"], runs=21) for name, limit in LIMITS.items()]
held.append(within(3, "size over check", SIZING, [*SHOWCOMPLY, "check", "cases/light-aeroplane"], runs=7))
sys.exit(not all(held))
