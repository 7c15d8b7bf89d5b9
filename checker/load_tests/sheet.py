"""The sheet that is filled in during a test, and that a static test reads back as its record."""

import csv
import io
import math
from typing import NamedTuple

from checker.load_tests.planning import PlannedTest

_DECIMALS_OF_A_METRE = 5  # what a dial gauge reads
TO_FILL_IN = ("load [kN]", "held [s]", "deflection [mm]")


class Reading(NamedTuple):
    """One line of the sheet, in SI."""

    factor: float
    load: float
    deflection: float | None


def readings(test: PlannedTest) -> list[Reading]:
    """Up to limit load, back to nothing, and on to ultimate load. Steps that bags cannot give are left out."""
    steps = [step for step in test.steps if not (test.applied and step.bags and step.bags.refusal)]
    loads = [(step.factor, float(math.ceil(step.load - 1e-6))) for step in steps]  # no printed load falls short
    course = [
        (0.0, 0.0),
        *(pair for pair in loads if pair[0] <= 1),
        (0.0, 0.0),
        *(pair for pair in loads if pair[0] >= 1),
    ]
    per_newton = test.deflection.size / test.limit_load if test.deflection and test.limit_load else None
    return [
        Reading(factor, load, None if per_newton is None else round(per_newton * load, _DECIMALS_OF_A_METRE))
        for factor, load in course
    ]


def as_sheet(test: PlannedTest) -> bytes:
    """As CSV. What is to be measured is blank, so that the sheet shows nothing until someone has filled it in."""
    lines, buffer = readings(test), io.StringIO()
    has_deflections = lines[0].deflection is not None
    writer = csv.writer(buffer)
    writer.writerow(["step", "planned [kN]", *(["calculated [mm]"] if has_deflections else []), *TO_FILL_IN])
    for number, line in enumerate(lines, 1):
        expected = [] if line.deflection is None else [f"{line.deflection * 1000:.2f}"]
        writer.writerow([number, f"{line.load / 1000:.3f}", *expected, *("" for _ in TO_FILL_IN)])
    return buffer.getvalue().encode("ascii")
