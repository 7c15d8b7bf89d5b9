"""An input that a case lacks, and what its rules need it for."""

from dataclasses import dataclass

from checker.model.field_text import accepted, listed, members_of
from checker.model.kinds import Field


@dataclass(frozen=True)
class MissingInput:
    """`name` is an input, or a part of one such as `layers.expansion`.

    `needed_if` is empty where no choice that is still to be made can spare it. `instead` are inputs that together
    replace it, and `spared_by` are inputs any one of which lets it be derived.
    """

    item: str
    name: str
    field: Field
    rules: tuple[str, ...]
    needed_if: str = ""
    instead: tuple[str, ...] = ()
    spared_by: tuple[str, ...] = ()

    @property
    def takes(self) -> str:
        return accepted(self.field, with_range=False)

    @property
    def meaning(self) -> str:
        members, others = members_of(self.field), listed(self.instead, "and")
        sentences = [self.field.description, members and f"It has {members}", others and f"Or give {others}"]
        sentences += [f"Not needed with {listed(self.spared_by, 'or')}"] if self.spared_by else []
        return ". ".join(" ".join(sentence.split()).rstrip(".") for sentence in sentences if sentence)
