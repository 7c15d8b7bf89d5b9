"""Turns the answers on a sheet into the confirmations and overrides that several cases share."""

import datetime
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from checker.confirming import workbook
from checker.confirming.answers import Answer, Answers
from checker.confirming.search import DIFFERS
from checker.confirming.sheet import FIGURE, RULE, Row, Sheet
from checker.model.cases import Case, Figure
from checker.model.kinds import Constant
from checker.model.problems import Problems, refusal
from checker.model.values import Column
from checker.reading.cases.records import RecordReader
from checker.reading.yaml_files.tree import Map, Seq, Text, map_at, text_at

_HEADER = """\
# Written by `showcomply confirm --read`. It holds no wording of the standard, so it can be passed on.
# `figures` are the values that agreed with the copy. A confirmation holds only for them and for its fingerprint.
"""


@dataclass
class Record:
    """What a project has confirmed of one standard. Each entry is under its rule or its parameter."""

    confirmations: dict[str, dict[str, Any]] = field(default_factory=dict)
    overrides: dict[str, dict[str, Any]] = field(default_factory=dict)
    figures: dict[str, str] = field(default_factory=dict)

    @staticmethod
    def of(written: Map | None) -> "Record":
        """From its file, if there is one."""
        sections = _plain(written or {})
        return Record(
            {entry["rule"]: entry for entry in sections.get("confirmations", ())},
            {entry["parameter"]: entry for entry in sections.get("overrides", ())},
            sections.get("figures", {}),
        )

    def file(self) -> bytes:
        """Sorted by name, so that its diff can be reviewed."""
        document = {
            "confirmations": [entry for _, entry in sorted(self.confirmations.items())],
            "overrides": [entry for _, entry in sorted(self.overrides.items())],
            "figures": dict(sorted(self.figures.items())),
        }
        return (_HEADER + yaml.safe_dump(document, sort_keys=False, allow_unicode=True, width=200)).encode()


def _plain(written: Any) -> Any:
    if isinstance(written, dict):
        return {str(key): _plain(value) for key, value in written.items()}
    return [_plain(entry) for entry in written] if isinstance(written, list) else str(written)


def checked_figures(records: Mapping[str, Record]) -> frozenset[Figure]:
    """The figures that have agreed, of every standard."""
    return frozenset(
        Figure(standard, name, text) for standard, record in records.items() for name, text in record.figures.items()
    )


class Recording:
    """Enters answers into `records`, and keeps what to tell the reader of them."""

    def __init__(self, case: Case, sheet: Sheet, records: Mapping[str, Record], answers: Answers) -> None:
        self._case, self._sheet, self._records, self._answers = case, sheet, records, answers
        self._packs = {pack.standard: pack for pack in case.basis}
        self._agreed: set[Figure] = set()
        self.confirmed: list[str] = []
        self.corrected: list[str] = []
        self.left: list[str] = []
        self.doubted: list[str] = []

    def enter(self, today: datetime.date) -> None:
        """Figures come first, since a rule is confirmed only with them."""
        if self._answers.date() > today:
            raise refusal(
                self._answers.signed(workbook.DATE).at, "this date is in the future; give the day of the check"
            )
        rows = {row[:3]: row for row in self._sheet.rows}
        problems = Problems()
        for answer in sorted(self._answers.rows, key=lambda answer: answer.sort == RULE):
            with problems.gathering():
                if (row := rows.get(answer[:3])) is None:
                    self.left.append(f"{answer.name}: this case does not rest on it")
                elif answer.key != row.key and not self._is_entered(answer):
                    self.left.append(f"{answer.name}: it or its wording has changed since the sheet was written")
                elif answer.sort == FIGURE:
                    self._vet_agreement(answer, row)
                    self._enter_figure(answer)
                else:
                    self._enter_rule(answer)
        problems.refuse_if_any()

    def _is_entered(self, answer: Answer) -> bool:
        """A corrected figure has another key once the sheet has been read, and the sheet may be read again."""
        return answer.figure is not None and self._records[answer.standard].figures.get(answer.name) == answer.figure

    def _vet_agreement(self, answer: Answer, row: Row) -> None:
        """A yes confirms our figure, so it must be ours that the reader saw."""
        if not answer.agrees or answer.figure is not None:
            return
        if answer.shown is not None and answer.shown.split() != row.figures.split():
            mend = f"put {row.figures} back, and type yours under {workbook.RIGHT_FIGURE}"
            raise refusal(answer.at, f"{answer.name} was changed under {workbook.OUR_FIGURES}; {mend}")
        if row.search.startswith(DIFFERS):
            self.doubted.append(f"{answer.name} is {row.figures}, and the search says '{row.search}'")

    def _enter_figure(self, answer: Answer) -> None:
        record, used = self._records[answer.standard], self._case.figure(answer.standard, answer.name)
        if answer.agrees is False and answer.figure is None:
            record.figures.pop(answer.name, None)
            self.left.append(f"{answer.name}: it does not agree, and the right figure is not given")
            return
        published = self._packs[answer.standard].parameters[answer.name]
        entry, right = self._override(answer, answer.figure or text_at(used.text, answer.at), published)
        if answer.agrees and answer.figure and not _is_equal(right, self._override(answer, used.text, published)[1]):
            raise refusal(
                answer.at, f"{answer.name} is said to agree, and has another figure too; clear one of the two"
            )
        if _is_equal(right, published):
            record.overrides.pop(answer.name, None)
            right = published
        elif record.overrides.get(answer.name, {}).get("value") != entry["value"]:
            record.overrides[answer.name] = entry
            self.corrected.append(f"{answer.name}: {right.text} in place of {published.text}")
        record.figures[answer.name] = right.text
        self._agreed.add(used)

    def _override(self, answer: Answer, figure: str, published: Constant) -> tuple[dict[str, Any], Constant]:
        """The entry that sets a parameter to this figure, and the parameter as a case would read it."""
        if published.text.endswith("%") and "%" not in figure:
            raise refusal(answer.at, f"{answer.name} is a percentage; write it like {published.text}")
        signed = self._signature(answer.standard)
        reason = f"Read in {signed['copy']}, by {signed['by']} on {signed['date']}"
        texts = {"standard": answer.standard, "parameter": answer.name, "value": figure, "reason": reason}
        entry = map_at({key: text_at(text, answer.at) for key, text in texts.items()}, answer.at)
        if isinstance(published.value, Column):
            entry["value"] = _list_of(entry["value"])
        return _plain(entry), RecordReader(self._case.basis, {}, Path()).override(entry).replacement

    def _enter_rule(self, answer: Answer) -> None:
        record = self._records[answer.standard]
        checked = checked_figures(self._records) | self._agreed
        if not answer.agrees:
            record.confirmations.pop(answer.name, None)
            self.left.append(
                f"{answer.name}: it does not agree, so write a rule of your own or show its paragraph by a document"
            )
        elif lacking := [figure.name for figure in self._sheet.reads[answer.name] if figure not in checked]:
            self.left.append(f"{answer.name}: it waits for the figures {', '.join(lacking)}")
        else:
            fingerprint = {"fingerprint": self._sheet.fingerprints[answer.name]}
            record.confirmations[answer.name] = {"rule": answer.name} | self._signature(answer.standard) | fingerprint
            self.confirmed.append(answer.name)

    def _signature(self, standard: str) -> dict[str, str]:
        copy = self._sheet.copies[standard] or self._answers.signed(f"{workbook.COPY}{standard}")
        return {"by": str(self._answers.signed(workbook.BY)), "date": str(self._answers.date()), "copy": str(copy)}


def _list_of(typed: Text) -> Seq:
    values = Seq(text_at(part.strip(), typed.at) for part in typed.replace(";", ",").split(","))
    values.at = typed.at
    return values


def _is_equal(first: Constant, second: Constant) -> bool:
    if isinstance(first.value, float) and isinstance(second.value, float):
        return math.isclose(first.value, second.value)
    return first.text == second.text
