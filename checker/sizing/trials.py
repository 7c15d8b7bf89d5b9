"""One trial value, judged by the calculated rules alone."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from checker.model.findings import Finding, Status


class Check(NamedTuple):
    rule: str
    item: str
    title: str

    def __str__(self) -> str:
        return f"{self.rule} ({self.item})"


@dataclass(frozen=True)
class Trial:
    value: float | str
    margins: tuple[tuple[float, Check], ...]  # lowest first
    failing: frozenset[Check]
    open: frozenset[Check]
    judged: frozenset[Check]
    of_strength: frozenset[Check] = frozenset()

    @property
    def lowest(self) -> tuple[float, Check] | None:
        """The margin to name: one that fails, or else the lowest of strength. A factor may always sit at its limit."""
        telling = (entry for entry in self.margins if entry[1] in self.failing or entry[1] in self.of_strength)
        return next(telling, self.margins[0] if self.margins else None)

    @property
    def merit(self) -> tuple[float, ...]:
        """Ranks by the lowest margin and then by the next, since the lowest may not depend on the value."""
        return tuple(round(margin, 12) for margin, _ in self.margins)


def trial_of(value: float | str, calculated: Iterable[Finding], floor: float) -> Trial:
    """What the findings say of this value. A margin below `floor` counts as a failure."""
    findings = {
        Check(finding.rule, finding.item, finding.title): finding
        for finding in calculated
        if finding.definition.require and not finding.advice
    }
    margins = sorted((finding.margin, check) for check, finding in findings.items() if finding.margin is not None)
    failing = {check for check, finding in findings.items() if finding.calculated in (Status.FAIL, Status.ERROR)}
    return Trial(
        value,
        tuple(margins),
        failing=frozenset(failing | {check for margin, check in margins if margin < floor}),
        open=frozenset(check for check, finding in findings.items() if finding.calculated == Status.OPEN),
        judged=frozenset(check for check, finding in findings.items() if finding.calculated == Status.PASS),
        of_strength=frozenset(check for check, finding in findings.items() if finding.has_margin_of_strength),
    )
