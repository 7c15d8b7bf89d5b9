"""One case on one side of a comparison. It is its JSON report, so that stored and fresh results are alike."""

from collections.abc import Mapping, Set
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TypeAlias

from checker.evidence.lock import Sealed, parse_lock
from checker.gate.stored import Document
from checker.model.result import CaseResult
from checker.model.values import Column
from checker.reports.json.report import case_document

Key: TypeAlias = tuple[str, str, str]


def key_of(finding: Document) -> Key:
    return finding["standard"], finding["rule"], finding["item"]


@dataclass(frozen=True, eq=False)
class Side:
    """A fresh `result` also knows the rows of tables that are too long for a report to list."""

    case: Document
    result: CaseResult | None = None

    @staticmethod
    def of(result: CaseResult) -> "Side":
        return Side(case_document(result), result)

    def listed(self, section: str) -> list[Document]:
        return list(self.case.get(section, ()))

    @cached_property
    def findings(self) -> dict[Key, Document]:
        return {key_of(finding): finding for finding in self.case["findings"]}

    @cached_property
    def items(self) -> set[str]:
        if "trace" in self.case:
            return set(self.case["trace"]["items"])
        return {item for _, _, item in self.findings if item}

    @cached_property
    def evidence(self) -> dict[str, Document]:
        return {entry["id"]: entry for entry in self.listed("evidence")}

    @cached_property
    def editions(self) -> dict[str, str]:
        return {entry["standard"]: entry["edition"] for entry in self.listed("basis")}

    @cached_property
    def seals(self) -> Mapping[str, Sealed]:
        inputs = self.case.get("inputs", {})
        return parse_lock(inputs.get("lock"), Path(f"the lock file of {inputs.get('path')}")).evidence

    @cached_property
    def columns(self) -> dict[str, list[str]]:
        """The rows of each column that the report lists, by its key in the trace."""
        return {
            f"{value['standard']}/{value['item']}.{value['name']}": value["rows"]
            for value in self.listed("values")
            if "rows" in value
        }

    def rows_among(self, names: Set[str], finding: Document) -> set[str] | None:
        """Those of `names` that the finding still has a row for, or None if that is not recorded."""
        if self.result is None:
            tables = [self.columns[key] for key in finding.get("reads", ()) if key in self.columns]
            return {name for rows in tables for name in rows if name in names} if tables else None
        fresh = next(
            other for other in self.result.findings if (other.standard, other.rule, other.item) == key_of(finding)
        )
        values = (node.value for outcome in fresh.outcomes for node in outcome.reads)
        distinct = {id(value.rows): value.rows for value in values if isinstance(value, Column)}
        return {name for rows in distinct.values() for name in rows if name in names}
