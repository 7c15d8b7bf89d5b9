"""Reads the confirmations and figures that several cases share through a folder of rules."""

from collections.abc import Iterator, Sequence

from checker.model.cases import Confirmation, Figure, Override
from checker.model.problems import Problems
from checker.reading.cases.records import RecordReader
from checker.reading.rules.library import Library
from checker.reading.yaml_files.tree import Map


class SharedRecords:
    """What a case says itself of a rule or a parameter takes the place of these."""

    def __init__(self, records: RecordReader, library: Library, problems: Problems) -> None:
        self._records, self._problems = records, problems
        self._files: dict[str, Map] = {
            pack.standard: written for pack in records.basis if (written := library.confirmed(pack))
        }

    def confirmations(self, own: Sequence[Confirmation]) -> Iterator[Confirmation]:
        """A rule that the pack no longer has is passed over, so that an upgrade refuses no case."""
        figures = frozenset(
            Figure(standard, str(name), str(text))
            for standard, written in self._files.items()
            for name, text in written.get("figures", {}).items()
        )
        wanted = {rule.id for pack in self._records.basis for rule in pack.rules} - {entry.rule for entry in own}
        for entry in self._entries("confirmations"):
            if entry["rule"] in wanted:
                wanted.remove(entry["rule"])
                with self._problems.gathering():
                    yield self._records.confirmation(entry)._replace(
                        fingerprint=str(entry["fingerprint"]), figures=figures
                    )

    def overrides(self, own: Sequence[Override]) -> Iterator[Override]:
        """The project's figures in place of the pack's."""
        taken = {(override.standard, override.published.name) for override in own}
        for entry in self._entries("overrides"):
            if (entry["standard"], entry["parameter"]) not in taken:
                with self._problems.gathering():
                    yield self._records.override(entry)

    def _entries(self, section: str) -> Iterator[Map]:
        return (entry for written in self._files.values() for entry in written.get(section, ()))
