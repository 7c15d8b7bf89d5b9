"""A case to start from. Every input is commented out, so nothing passes on a made-up number."""

import os
import textwrap
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from checker.authoring.example_values import ExampleValues
from checker.authoring.needed_inputs import needed_inputs
from checker.expressions.program import graph_from
from checker.model.cases import Given, Item
from checker.model.field_text import accepted, listed, members_of
from checker.model.kinds import Field, Kind
from checker.model.missing import MissingInput
from checker.model.packs import Pack
from checker.model.problems import Location
from checker.model.types import ItemType
from checker.model.values import ItemNames
from checker.reading.offers import Offer, as_yaml
from checker.reading.rules.library import Library
from checker.reading.schemas import CASE_FORMAT

_WIDTH, _REMARK_COLUMN = 118, 38
_INDENT = "    "
_NEW = Location("new")


def case_template(kind: Kind, library: Library, basis: Sequence[Pack] = (), *, in_full: bool = False) -> str:
    """It has an item of the kind, and of each kind that this refers to. Without a `basis`, all standards for them."""

    def referred_to(kind: Kind) -> list[Kind]:
        return [library.kind(reference.kind, field.location) for field, reference in _references(kind)]

    kinds = list(graph_from([kind], referred_to))
    basis = basis or _standards_for({kind.name for kind in kinds}, library)
    given = {kind.name: _own_references(kind) for kind in kinds}
    template = _Template({kind.name: kind for kind in kinds}, given, basis, library, in_full)
    return template.text(f"New {kind.name.replace('_', ' ')}", [f"{pack.standard}@{pack.edition}" for pack in basis])


def offered_template(
    name: str, offer: Offer, folder: Path, library: Library, basis: Sequence[Pack] = (), *, in_full: bool = False
) -> str:
    """A case in `folder` that reads the offered file where it is, and asks only for what that cannot know."""

    def written(value: str | Path | tuple[str, ...]) -> str:
        if isinstance(value, tuple):
            return f"[{', '.join(value)}]"
        is_file = isinstance(value, Path)
        return as_yaml(
            Path(os.path.relpath(Path(value).resolve(), folder.resolve())).as_posix() if is_file else str(value)
        )

    items: dict[str, dict[str, str | Path | tuple[str, ...]]] = {
        item: {**offer.items.get(item, {}), **offer.further_items.get(item, {})}
        for item in (*offer.items, *offer.further_items)
    }
    kinds = {item: library.kind(str(inputs["kind"]), _NEW) for item, inputs in items.items()}
    given = {
        item: {key: written(content) for key, content in inputs.items() if key != "kind"}
        for item, inputs in items.items()
    }
    names = [f"{pack.standard}@{pack.edition}" for pack in basis] or offer.basis
    packs = [library.pack(name, _NEW) for name in names]
    return _Template(kinds, given, packs, library, in_full, offer.answered).text(as_yaml(name), names)


def _standards_for(kinds: Collection[str], library: Library) -> list[Pack]:
    packs = [pack for pack in library.packs() if any(rule.applies_to in kinds for rule in pack.rules)]
    return list({pack.standard: pack for pack in packs}.values()) or [library.pack("practice", _NEW)]


def _references(kind: Kind) -> Iterator[tuple[Field, ItemType]]:
    """The inputs that name another item, unless the kind can do without it."""
    for field in kind.inputs.values():
        if (
            isinstance(field.type, ItemType)
            and field.type.kind != kind.name
            and not field.excludes
            and not _is_found(field)
        ):
            yield field, field.type


def _is_found(field: Field) -> bool:
    return field.default_text == "related"


def _own_references(kind: Kind) -> dict[str, str]:
    return {
        field.name: f"[{reference.kind}]" if reference.many else reference.kind
        for field, reference in _references(kind)
    }


@dataclass
class _Template:
    """`given` has, by item, the inputs that are filled in already, as YAML. `answered` ones are left out."""

    kinds: Mapping[str, Kind]
    given: Mapping[str, Mapping[str, str]]
    basis: Sequence[Pack]
    library: Library
    in_full: bool
    answered: Collection[str] = ()

    def __post_init__(self) -> None:
        items = {name: self._empty_item(name) for name in self.kinds}
        self._needed = {
            (missing.item, missing.name): missing for missing in needed_inputs(items, self.basis, self.library)
        }
        # An input that no rule needs is still worth offering if it spares others, as the name of a standard bolt does.
        self._shortcuts = {
            (missing.item, name) for missing in self._needed.values() for name in missing.spared_by
        } - self._needed.keys()
        self._examples = ExampleValues(self.basis)

    def text(self, name: str, basis: Sequence[str]) -> str:
        lines = [
            "# Remove the # before each input that your design has, and put your own value in place of the example.",
            "# `showcomply check` lists all that is still missing.",
            *([] if self.in_full else ["# `showcomply new --all` also explains the optional inputs."]),
            f"format: {CASE_FORMAT}",
            f"name: {name}",
            f"basis: [{', '.join(basis)}]" + (" # keep the standards that apply" if len(basis) > 1 else ""),
            "",
            "items:",
        ]
        for item, kind in self.kinds.items():
            lines += [*_comment(kind.description, "  "), f"  {item}:", f"{_INDENT}kind: {kind.name}"]
            topics: dict[str, list[Field]] = {}
            for field in kind.inputs.values():
                if f"{item}.{field.name}" not in self.answered and (
                    self.in_full or not (field.chosen_by or _is_found(field))
                ):
                    topics.setdefault(kind.topics.get(field.name, ""), []).append(field)
            for topic, fields in topics.items():
                lines += ["", *([f"{_INDENT}## {topic}"] if topic else []), *self._topic(item, fields)]
            lines.append("")
        return "\n".join(lines)

    def _empty_item(self, name: str) -> Item:
        kind, given = self.kinds[name], self.given[name]
        references = [input_name for input_name in given if isinstance(kind.inputs[input_name].type, ItemType)]
        return Item(
            name,
            kind,
            _NEW,
            {
                reference: Given(ItemNames(tuple(given[reference].strip("[]").split(", "))), _NEW)
                for reference in references
            },
        )

    def _topic(self, item: str, fields: Sequence[Field]) -> Iterator[str]:
        groups: dict[str, list[Field]] = {"": []}
        optional = []
        for field in fields:
            if field.name in self.given[item] or (item, field.name) in self._shortcuts:
                groups[""].append(field)
            elif needed := self._needed.get((item, field.name)):
                groups.setdefault(self._condition_of(needed), []).append(field)
            else:
                optional.append(field)
        for needed_if, group in groups.items():
            yield from _comment(f"Only if {needed_if}:", _INDENT, "##") if needed_if else ()
            yield from (line for field in group for line in self._input(item, field))
        if optional and self.in_full:
            yield f"{_INDENT}## Optional:"
            yield from (line for field in optional for line in self._input(item, field))
        elif optional:
            names = (field.name + (f" ({field.default_text})" if field.default_text else "") for field in optional)
            yield from _comment(f"Optional: {', '.join(names)}", _INDENT, "##")

    def _condition_of(self, needed: MissingInput) -> str:
        absent = [
            f"{sparing} is not given" for sparing in needed.spared_by if (needed.item, sparing) in self._shortcuts
        ]
        return ", and ".join(filter(None, [needed.needed_if, *absent]))

    def _input(self, item: str, field: Field) -> Iterator[str]:
        if field.name in self.given[item]:
            entry = f"{_INDENT}{field.name}: {self.given[item][field.name]}"
        else:
            example = field.default_text if field.form != "record" else None
            entry = f"{_INDENT}# {field.name}: {example or self._examples.of(self.kinds[item].name, field)}"
        remarks = _comment(_remark(field, self._needed.get((item, field.name))), " " * _REMARK_COLUMN)
        if len(entry) < _REMARK_COLUMN and remarks:
            entry = entry.ljust(_REMARK_COLUMN) + remarks.pop(0).lstrip()
        yield from (entry, *remarks)


def _remark(field: Field, needed: MissingInput | None) -> str:
    """The example already shows a number's unit, and that a flag is true or false."""
    members = members_of(field)
    sentences = [
        field.description,
        f"Takes {accepted(field)}" if field.form in ("choice", "table", "item", "items") else "",
        f"From the catalogue {field.catalogue.name}" if field.catalogue else "",
        f"It has {members}" if members and field.form == "table" else "",
        f"Or give {listed(needed.instead, 'and')}" if needed and needed.instead else "",
        "Derived if absent" if (field.derive or field.owner) and not needed else "",
        "This is the default" if field.default_text and field.form != "record" else "",
    ]
    return ". ".join(sentence.strip().rstrip(".") for sentence in sentences if sentence)


def _comment(text: str, indent: str, mark: str = "#") -> list[str]:
    opening = f"{indent}{mark} "
    return textwrap.wrap(text, _WIDTH, initial_indent=opening, subsequent_indent=opening, break_on_hyphens=False)
