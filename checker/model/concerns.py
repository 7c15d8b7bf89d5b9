"""What a paragraph or a review concerns. Evidence for it rests on that, unless the case says otherwise."""

from typing import NamedTuple

from checker.model.problems import Location

# These stand for many kinds: all, those that carry loads, and those that the project wrote itself.
EVERYTHING, STRUCTURE, OWN_KINDS = "everything", "structure", "own_kinds"


class Concern(NamedTuple):
    """Each entry is a kind, one quantity of a kind as `KIND.NAME`, or a word that stands for many kinds."""

    included: tuple[str, ...]
    excepted: tuple[str, ...] = ()


WHOLE_DESIGN = Concern((EVERYTHING,))


class Topic(NamedTuple):
    """A subject on which a project writes its documents, such as flutter."""

    name: str
    title: str
    concern: Concern
    location: Location
