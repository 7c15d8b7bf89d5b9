"""An example of each input, as YAML on one line. It comes from the example cases, or from the rules' examples."""

import json
import re
from collections.abc import Iterator, Sequence

from checker.model.kinds import Field
from checker.model.packs import Pack
from checker.model.problems import Problems
from checker.model.types import ItemType, Words, unit_of
from checker.reading.paths import bundled_examples
from checker.reading.yaml_files.tree import Map, Seq, Text, Tree, read_tree

_LONGEST = 150
_PLAIN = re.compile(r"-?[\w.(][^#:,\[\]{}]*")
_ELSEWHERE = {"equals", "from", "file", "cases"}


class ExampleValues:
    def __init__(self, packs: Sequence[Pack]) -> None:
        # The items with the most inputs come first, so that the examples of a kind belong together where they can.
        written = [*sorted(_items_of_examples(), key=lambda candidate: -len(candidate[1])), *_items_of_rules(packs)]
        self._written: dict[tuple[str, str], list[Tree]] = {}
        for kind, inputs in written:
            for name, value in inputs.items():
                self._written.setdefault((kind, name), []).append(value)

    def of(self, kind: str, field: Field) -> str:
        """Where there is no example, the form of a value with … for each number."""
        written = self._written.get((kind, field.name), [])
        if field.form == "table":
            written = [_first_row(table) for table in written if isinstance(table, Seq)]
        usable = () if field.form in ("file", "item", "items") else filter(_stands_alone, written)
        return next((text for example in usable if len(text := _one_line(example)) <= _LONGEST), _form_of(field))


def _items_of_examples() -> Iterator[tuple[str, Map]]:
    for folder in bundled_examples().values():
        for file in sorted(folder.rglob("*.yaml")):
            document = read_tree(file, Problems())
            items = document.get("items", {}) if isinstance(document, Map) else {}
            yield from ((item["kind"], item) for item in items.values())


def _items_of_rules(packs: Sequence[Pack]) -> Iterator[tuple[str, Map]]:
    rules = (rule for pack in packs for rule in pack.rules)
    return ((rule.applies_to, example) for rule in rules for example in rule.examples if example["expect"] == "pass")


def _first_row(rows: Seq) -> Seq:
    return Seq(rows[:1])


def _stands_alone(written: Tree) -> bool:
    if isinstance(written, Map):
        return not written.keys() & _ELSEWHERE and all(map(_stands_alone, written.values()))
    return isinstance(written, Text) or all(map(_stands_alone, written))


def _one_line(written: Tree) -> str:
    if isinstance(written, Map):
        return "{" + ", ".join(f"{key}: {_one_line(entry)}" for key, entry in written.items()) + "}"
    return _quoted(written) if isinstance(written, Text) else f"[{', '.join(map(_one_line, written))}]"


def _quoted(text: str) -> str:
    return text if _PLAIN.fullmatch(text) and text.isprintable() else json.dumps(text, ensure_ascii=False)


def _form_of(field: Field) -> str:
    match field.form, field.type:
        case "flag", _:
            return "false"
        case "choice", Words(options=(first, *_)):
            return _quoted(first)
        case "record", _ if field.catalogue:
            return _quoted(next(iter(field.catalogue.entries), "…"))
        case "record", _:
            return "{" + ", ".join(f"{name}: {_form_of(member)}" for name, member in field.members.items()) + "}"
        case "table", _:
            return f"{field.name}.csv"
        case _, ItemType(many=True):
            return "[…]"
    return f"… {unit_of(field.type)}".strip()
