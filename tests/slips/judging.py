"""Whether a slip is refused, noticed, harmless or unnoticed."""

import math
from dataclasses import replace

from checker.evaluating.evaluate import apply_rules
from checker.evaluating.values.recalculation import Recalculation, judged_again
from checker.evaluating.values.scope import Evaluation
from checker.model.findings import Status
from checker.reading.cases.case import read_case
from checker.reading.paths import case_files
from checker.reading.rules.library import bundled_library
from checker.reading.scalars import out_of_range
from checker.structure.load_paths import follow_loads
from tests.slips.typed_numbers import SLIPS, numbers_in

RAISED_BY = 0.1
_UNMET = (Status.FAIL, Status.OPEN, Status.ERROR)


def lowest_margins(findings):
    lowest = {}
    for finding in findings:
        if finding.has_margin_of_strength and not finding.advice:
            lowest[finding.item] = min(finding.margin, lowest.get(finding.item, math.inf))
    return lowest


class Design:
    def __init__(self, path, *, first_code=False):
        (file,) = case_files([path])
        case, program = read_case(file, bundled_library())
        self.evaluation = Evaluation(replace(case, basis=case.basis[:1]) if first_code else case, program)
        self.findings = apply_rules(self.evaluation)
        self.lowest = lowest_margins(self.findings)
        self.followed = follow_loads(self.findings, self.evaluation)

    def slips(self, only=()):
        """Each slip's name, its outcome, and the margin that it raises if it is unnoticed."""
        for item in self.evaluation.case.items.values():
            for name, given in item.given.items():
                if not only or {item.name, f"{item.name}.{name}"} & set(only):
                    numbers = list(numbers_in(f"{item.name}.{name}", given.value, item.kind.inputs.get(name)))
                    yield from self._slips_of(numbers, item.name, name)

    def _slips_of(self, numbers, item, name):
        recalculation = numbers and Recalculation(self.evaluation, self.findings, item, name)
        for number in numbers:
            for slip, factor in SLIPS.items():
                whole, slipped = number.scaled(factor)
                if _is_refused(slipped, number.field):
                    yield f"{number.name} {slip}", "refused", None
                else:
                    yield f"{number.name} {slip}", *self._outcome(recalculation, item, whole)

    def _outcome(self, recalculation, item, value):
        evaluation, again = recalculation.revised(lambda _: value), {}
        for finding in sorted(recalculation.reached, key=lambda finding: finding.item != item):
            if finding.status not in _UNMET:
                again[finding] = judged_again(finding, evaluation)
                if again[finding].status in _UNMET:
                    return "noticed", None
        findings = [again.get(finding, finding) for finding in self.findings]
        gains = {
            other: (1 + margin) / (1 + self.lowest[other])
            for other, margin in lowest_margins(findings).items()
            if other in self.lowest and 1 + margin > (1 + self.lowest[other]) * (1 + RAISED_BY)
        }
        if not gains:
            return "harmless", None
        followed = zip(self.followed, follow_loads(findings, evaluation), strict=True)
        if any(now.status in _UNMET and was.status not in _UNMET for was, now in followed):
            return "noticed", None
        most = max(gains, key=gains.get)
        return "unnoticed", f"{most} from {self.lowest[most]:+.2f} to {gains[most] * (1 + self.lowest[most]) - 1:+.2f}"


def _is_refused(number, field):
    if field is None:
        return False
    return bool(out_of_range(number, field)) or (field.form == "integer" and not math.isclose(number, round(number)))
