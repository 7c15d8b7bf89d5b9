"""Reads a case file, and reports everything wrong with it at once."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from checker.expressions.links import check_links
from checker.expressions.program import Program
from checker.model.cases import CONSTANTS_ITEM, Case, Item
from checker.model.packs import Pack
from checker.model.problems import Problems, refusal
from checker.reading.cases.assemblies import join_assemblies
from checker.reading.cases.confirmed import SharedRecords
from checker.reading.cases.constants import read_constants, with_settings
from checker.reading.cases.content import read_front_matter
from checker.reading.cases.item_tables import ItemTableReader
from checker.reading.cases.items import check_references, read_item
from checker.reading.cases.load_cases import with_files_read
from checker.reading.cases.records import RecordReader
from checker.reading.cases.settings import apply_setting
from checker.reading.checklist.entries import ChecklistReader
from checker.reading.importing import sharing_files
from checker.reading.offers import offered_case
from checker.reading.rules.library import Library
from checker.reading.schemas import CASE, CASE_FORMAT, TITLE_BLOCK
from checker.reading.yaml_files.tree import Map, map_at, parse_tree, read_text
from checker.reading.yaml_files.validation import validate

_Record = TypeVar("_Record")


def read_case(
    path: Path, library: Library, settings: Sequence[str] = (), text: str | None = None
) -> tuple[Case, Program]:
    """The case, and the checked definitions that evaluate it. `text` stands in for the file's own.

    Another program's file is checked in the case that its importer offers.
    """
    with sharing_files():
        text = (offered_case(path) or read_text(path)) if text is None else text
        return _CaseReader(path, text, library).read(settings)


class _CaseReader:
    def __init__(self, path: Path, text: str, library: Library) -> None:
        self._path, self._text, self._problems = path, text, Problems()
        tree = parse_tree(text, str(path), self._problems)
        if not isinstance(tree, Map):
            raise refusal(tree.at, "a case is keys with values; `showcomply new` writes one to start from")
        if str(version := tree.get("format")).isdecimal() and str(version) != str(CASE_FORMAT):
            mend = "upgrade showcomply, or write format: 1"
            raise refusal(tree["format"].at, f"this release reads case format {CASE_FORMAT}, not {version}; {mend}")
        self._document, self._included = tree, join_assemblies(tree, path, self._problems)
        self._broken = validate(tree, CASE, self._problems)
        self._library = library.with_folders([path.parent / folder for _, folder in self._entries("rules")])
        self._program = self._library.program

    def read(self, settings: Sequence[str]) -> tuple[Case, Program]:
        basis = self._basis()
        constants = Map() if ("constants",) in self._broken else self._document.get("constants", Map())
        constants, of_items = with_settings(constants, settings, self._problems)
        written_items, tables = self._written_items(of_items)
        kinds = {str(name): str(written["kind"]) for name, written in written_items.items()}
        items = self._items(written_items, kinds, basis)
        if constants:
            items[CONSTANTS_ITEM] = read_constants(constants, kinds, self._problems)
        item_tables = tuple(table.table(items) for table in tables)
        records = RecordReader(basis, kinds, self._path.parent)
        is_whole = not any(path[:1] == ("checklist",) for path in self._broken)
        checklist = ChecklistReader(
            basis,
            self._path.parent,
            lambda name, written: replace(records, folder=self._folder_of(written)).evidence(name, written),
            self._problems,
        )
        entries, evidence = checklist.read(
            self._document.get("checklist", {}) if is_whole else {}, self._entries("evidence")
        )
        waivers = self._records("waivers", lambda _, written: records.waiver(written))
        confirmations = self._records("confirmations", lambda _, written: records.confirmation(written))
        overrides = self._records("overrides", lambda _, written: records.override(written))
        shared = SharedRecords(records, self._library, self._problems)
        confirmations += tuple(shared.confirmations(confirmations))
        overrides += tuple(shared.overrides(overrides))
        renames = self._records("renames", lambda _, written: records.rename(written))
        accepted_changes = self._records("accepted_changes", lambda _, written: records.accepted_change(written))
        if len({(override.standard, override.published.name) for override in overrides}) < len(overrides):
            self._problems.add(overrides[-1].replacement.location, "a parameter is overridden twice; keep one")
        if kinds.keys() <= items.keys():
            check_links(items, evidence, basis, self._program, self._problems)
        is_readable = "document" in self._document and not any(path[:1] == ("document",) for path in self._broken)
        document = self._document["document"] if is_readable else map_at({}, self._document.at)
        front_matter = read_front_matter(document, self._path.parent, self._problems)
        self._problems.refuse_if_any()
        case = Case(
            str(self._document["name"]),
            str(self._document.get("description", "")).strip(),
            self._path,
            self._text,
            tuple(settings),
            {str(key): str(value) for key, value in document.items() if key in TITLE_BLOCK},
            basis,
            items,
            {entry.id: entry for entry in evidence},
            waivers,
            confirmations,
            overrides,
            renames=renames,
            accepted_changes=accepted_changes,
            item_tables=item_tables,
            entries=entries,
            rule_folders=self._library.folders,
            included=self._included,
            front_matter=front_matter,
        )
        return case, self._program

    def _folder_of(self, written: Map) -> Path:
        """What the file names in this entry are relative to."""
        return next((file for file in self._included if str(file) == written.at.file), self._path).parent

    def _entries(self, section: str) -> Iterator[tuple[Any, Any]]:
        """The entries of a section that are whole enough to read."""
        if section in self._document and (section,) not in self._broken:
            broken = {path[1] for path in self._broken if path[:1] == (section,)}
            entries = self._document[section]
            for key, entry in entries.items() if isinstance(entries, Map) else enumerate(entries):
                if key not in broken:
                    yield key, entry

    def _records(self, section: str, read: Callable[[Any, Any], _Record]) -> tuple[_Record, ...]:
        records = []
        for key, written in self._entries(section):
            with self._problems.gathering():
                records.append(read(key, written))
        return tuple(records)

    def _basis(self) -> tuple[Pack, ...]:
        basis = self._records("basis", lambda _, name: self._library.pack(name, name.at))
        standards = [pack.standard for pack in basis]
        ids = [rule.id for pack in basis for rule in pack.rules]
        if len(set(standards)) < len(standards):
            self._problems.add(self._document["basis"].at, "a standard is listed twice; keep one edition of each")
        elif len(set(ids)) < len(ids):
            shared = next(evidence_id for evidence_id in ids if ids.count(evidence_id) > 1)
            self._problems.add(self._document["basis"].at, f"two packs have a rule {shared}; rename it in your own")
        return basis

    def _written_items(self, settings: Sequence[str]) -> tuple[Map, list[ItemTableReader]]:
        if not self._document.keys() & {"items", "item_tables"}:
            self._problems.add(self._document.at, "the file lacks the key 'items'; add it")
        written, written_tables = Map(self._entries("items")), Map(self._entries("item_tables"))
        of_tables = [
            setting for setting in settings if setting.strip().startswith(tuple(f"{name}." for name in written_tables))
        ]
        self._apply(of_tables, written_tables)
        tables = []
        for name, entry in written_tables.items():
            with self._problems.gathering():
                tables.append(table := ItemTableReader(name, entry, self._folder_of(entry), self._problems))
                for taken in written.keys() & {*table.items, name}:
                    self._problems.add(written[taken].at, f"the name '{taken}' is taken in {name} too; rename one")
                written.update(table.items)
        self._apply([setting for setting in settings if setting not in of_tables], written)
        return written, tables

    def _apply(self, settings: Sequence[str], written: Map) -> None:
        for setting in settings:
            with self._problems.gathering():
                apply_setting(written, setting, self._problems)

    def _items(self, written_items: Map, kinds: dict[str, str], basis: tuple[Pack, ...]) -> dict[str, Item]:
        items: dict[str, Item] = {}
        for name, written in written_items.items():
            with self._problems.gathering():
                kind = self._library.kind(kinds[name], written["kind"].at)
                self._program.check(kind, basis)
                item = read_item(str(name), written, kind, self._folder_of(written), self._program, self._problems)
                check_references(item, kinds, self._problems)
                read = {other.name: other for other in with_files_read(item, self._problems)}
                if taken := sorted(read.keys() & kinds.keys() - {item.name}):
                    raise refusal(
                        written.at, f"a load case of {name} is called {taken[0]}; rename the item of that name"
                    )
                items |= read
        return items
