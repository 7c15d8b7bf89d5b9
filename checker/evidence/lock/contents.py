"""What a lock file holds."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from checker.evidence.seals import Seal, Stored

LOCK_FORMAT = 2
# The first word of each sort of line, besides those of stored values.
SEAL, RESTS_ON, KEPT, CONFIRMATION = "seal", "rests on", "kept", "confirmation"


@dataclass(frozen=True)
class Lock:
    """`stored` has the values that stand below each piece of evidence in the file, by their digests."""

    evidence: Mapping[str, Seal] = field(default_factory=dict)
    confirmations: Mapping[str, str] = field(default_factory=dict)
    stored: Mapping[str, Mapping[str, Stored]] = field(default_factory=dict)
    format: int = LOCK_FORMAT
