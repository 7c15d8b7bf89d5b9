"""A case's evidence as it is today: the seal that each piece would get, and how that differs from the one it has."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.evaluating.values.scope import Evaluation
from checker.evidence.dependencies import Dependencies, Footing
from checker.evidence.seals import Seal, Values
from checker.evidence.snapshot import Snapshot, Snapshots
from checker.evidence.staleness import TITLE, WORDING, record_changes, value_changes
from checker.model.cases import Evidence
from checker.model.concerns import Concern
from checker.model.entries import Citation
from checker.model.index import wording_digest
from checker.model.reasons import Words
from checker.system.files import file_hash

_TWOFOLD = "two merged branches each sealed it, so its seal is not known"


class Standing(NamedTuple):
    """The `changes` since evidence was sealed, with its `record` and the `snapshot` of what its seal watches."""

    record: dict[str, str]
    snapshot: Snapshot
    changes: Sequence[Words] = ()


class Register:
    """Documents that rest on the same values share the work of comparing them."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._case, self._program = evaluation.case, evaluation.program
        self._packs = {pack.standard: pack for pack in self._case.basis}
        self.dependencies, self._snapshots = Dependencies(evaluation), Snapshots(evaluation)
        self._compared: dict[tuple[Values, Footing, tuple[str, ...]], tuple[Snapshot, list[Words]]] = {}

    def new_seal(self, evidence: Evidence) -> Seal:
        """The seal that states that the evidence holds for the design as it is."""
        concerns = self.dependencies.concerns(evidence)
        return self._seal(evidence, self.dependencies.footing(evidence, concerns), concerns)

    def wider_seal(self, evidence: Evidence, seal: Seal) -> Seal:
        """For a seal that still holds: one that also watches what the packs say today."""
        concerns = tuple(sorted({*seal.concerns, *self.dependencies.concerns(evidence)}))
        footing = self._snapshots.with_former_inputs(self.dependencies.footing(evidence, concerns), seal.values.texts)
        return self._seal(evidence, footing, concerns)

    def standing(self, evidence: Evidence, seal: Seal | None) -> Standing:
        """How the evidence compares with its seal."""
        record = self._record(evidence)
        footing = self.dependencies.footing(evidence, seal.concerns if seal else ())
        if seal is None:
            return Standing(record, self._snapshots.of(footing))
        key = seal.values, footing, tuple(seal.basis)
        if key not in self._compared:
            self._compared[key] = self._compare(seal, footing)
        snapshot, changes = self._compared[key]
        if seal.is_twofold:
            return Standing(record, snapshot, [(_TWOFOLD,)])
        return Standing(record, snapshot, [*changes, *record_changes(seal.record, record, evidence.file)])

    def _compare(self, seal: Seal, footing: Footing) -> tuple[Snapshot, list[Words]]:
        snapshot = self._snapshots.of(footing)
        if snapshot.values.texts == seal.values.texts and not seal.values.lost:
            return snapshot, []
        if gone := seal.values.texts.keys() - snapshot.lines.keys():
            snapshot = self._snapshots.of(self._snapshots.with_former_inputs(footing, gone))
        return snapshot, value_changes(seal, snapshot)

    def _seal(self, evidence: Evidence, footing: Footing, concerns: tuple[Concern, ...]) -> Seal:
        snapshot = self._snapshots.of(footing)
        return Seal(self._record(evidence), snapshot.values, snapshot.basis, concerns)

    def _record(self, evidence: Evidence) -> dict[str, str]:
        record = {key: str(getattr(evidence, key)) for key in ("type", "reference", "revision", "date", "outcome")}
        # Item by item, so that an item added later is not shown by a test that never saw it.
        if shown := sorted({f"{rule} for {item}" for rule, item in self.dependencies.shown(evidence)}):
            record["shows"] = ", ".join(shown)
        if evidence.paragraphs:
            record["paragraphs"] = ", ".join(sorted(map(str, evidence.paragraphs)))
        if evidence.rests_on_nothing:
            record["rests_on"] = "nothing"
        if evidence.file:
            record["file"] = file_hash(evidence.file)
        return record | dict(sorted(entry for cited in evidence.paragraphs for entry in self._wording(cited)))

    def _wording(self, cited: Citation) -> Iterator[tuple[str, str]]:
        """A bundled title is left out: it is ours, and a release may improve it."""
        pack, entry = self._packs[cited.standard], self._case.entries.by_paragraph.get(cited)
        if entry and entry.adds:
            yield f"{TITLE}{cited}", entry.title
        elif clause := pack.index.entry(cited.clause):
            paragraph = pack.index.paragraphs[clause]
            if not self._program.is_bundled(pack):
                yield f"{TITLE}{pack.standard} {clause}", paragraph.title
            if paragraph.wording:
                yield f"{WORDING}{pack.standard} {clause}", wording_digest(paragraph.wording)
