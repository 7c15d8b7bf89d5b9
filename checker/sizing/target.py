"""The input that is being sized."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

import numpy as np

from checker.evaluating.evaluate import apply_rules
from checker.evaluating.values.recalculation import Recalculation
from checker.evaluating.values.scope import Evaluation
from checker.evidence.lock.reading import lock_text_of, parse_lock
from checker.evidence.validity import evidence_states
from checker.expressions.links import split_path
from checker.model.cases import Case
from checker.model.kinds import Field
from checker.model.problems import Location, refusal, suggestion
from checker.model.types import Quantity, unit_of
from checker.model.units import parse_unit, si_unit
from checker.reading.cases.case import read_case
from checker.reading.rules.library import Library
from checker.reading.scalars import read_scalar
from checker.reading.yaml_files.tree import text_at
from checker.sizing.trials import Trial, trial_of


class Target:
    def __init__(self, path: Path, name: str, library: Library, settings: Sequence[str], floor: float) -> None:
        self.name, self._path, self._library, self._settings, self._floor = name, path, library, settings, floor
        self._case, _ = read_case(path, library, settings)
        self._item, self._input = split_path(name, self._case.items)
        self.field = _field_of(self._case, self._item, self._input)
        self._recalculation: Recalculation | None = None
        self.trials: list[Trial] = []

    @property
    def is_numeric(self) -> bool:
        return isinstance(self.field.type, Quantity)

    @property
    def unit(self) -> str:
        return unit_of(self.field.type)

    @property
    def si_unit(self) -> str:
        return si_unit(parse_unit(self.unit).dimension)

    def number(self, text: str, option: str) -> float:
        value = read_scalar(text_at(text, Location(option)), self.field)
        assert isinstance(value, float)
        return float(value)

    def run(self, value: float | str) -> Trial:
        """What the rules say of this value. It is kept among the `trials`."""
        self.trials.append(self._trial(value))
        return self.trials[-1]

    def _trial(self, value: float | str) -> Trial:
        """The first number is read and checked as a setting. Later ones take its place, and little is recalculated."""
        if self._recalculation and isinstance(value, float):
            return trial_of(value, self._recalculation.findings_with(lambda _: np.float64(value)), self._floor)
        evaluation = Evaluation(*read_case(self._path, self._library, self._settings_with(value)))
        findings = apply_rules(evaluation)
        inputs = self._case.items[self._item].kind.inputs
        if self.is_numeric and not any(self._input in field.reader_options for field in inputs.values()):
            self._recalculation = Recalculation(evaluation, findings, self._item, self._input)
        return trial_of(value, findings, self._floor)

    def stale_evidence(self, value: float | str) -> list[str]:
        if not self._case.evidence:
            return []
        return stale_evidence(Evaluation(*read_case(self._path, self._library, self._settings_with(value))))

    def _settings_with(self, value: float | str) -> list[str]:
        return [*self._settings, f"{self.name}={value if isinstance(value, str) else f'{value!r} {self.si_unit}'}"]


def stale_evidence(evaluation: Evaluation) -> list[str]:
    """The evidence that the design of this evaluation makes stale."""
    lock = parse_lock(lock_text_of(evaluation.case), evaluation.case.lock_path)
    return [name for name, found in evidence_states(evaluation, lock, date.today()).items() if found.state == "stale"]


def _field_of(case: Case, item: str, name: str) -> Field:
    at = Location(str(case.path))
    if item not in case.items:
        raise refusal(at, f"the case has no item '{item}'; {suggestion(item, case.items)}")
    fields = case.items[item].kind.inputs
    for part in name.split("."):
        if part not in fields:
            raise refusal(at, f"'{item}.{name}' names no input; {suggestion(part, fields)}")
        field = fields[part]
        fields = field.members if field.form == "record" else {}
    return field
