"""The reference of the kinds, their rules and the catalogues, in Markdown."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from checker.model.field_text import accepted, when_absent
from checker.model.kinds import Catalogue, Field, Kind
from checker.model.packs import SOURCES, Pack, Rule
from checker.reading.paths import KIND_HEAD
from checker.reading.rules.library import Library

GENERATED = "<!-- Written by `showcomply schema`. Change the source, not this page. -->"
_ABSENT = "An absent input with nothing under *If absent* leaves the rules that need it open."
_SOURCES = (
    "*Source* says what a rule was checked against: the standard's own text, a secondary work that cites it, "
    "or nothing (unconfirmed). `showcomply rules STANDARD` prints each rule's condition and the standard's figures."
)
_CODE_OR_MARKUP = re.compile(r"`[^`]*`|[*<\[\\]|(?<!\w)_")


def reference_page(library: Library) -> str:
    """Everything on one page."""
    kinds, packs = library.kinds(), library.packs()
    contents = " · ".join(f"[{kind.name}](#{kind.name})" for kind in kinds)
    sections = (block for kind in kinds for block in _kind(kind, packs))
    return _page("Kinds", _ABSENT, _SOURCES, contents, *sections, *_catalogues(kinds))


def reference_pages(library: Library) -> dict[str, str]:
    """By file name: an index, a page for each subject, and one for the catalogues."""
    packs, subjects = library.packs(), dict[str, list[Kind]]()
    for kind in library.kinds():
        subjects.setdefault(_subject_of(kind, library), []).append(kind)
    pages = {"kinds.md": _index(subjects, packs), "catalogues.md": _page("Catalogues", *_catalogues(library.kinds()))}
    for subject, kinds in subjects.items():
        sections = (block for kind in kinds for block in _kind(kind, packs))
        pages[f"kinds/{subject}.md"] = _page(subject.capitalize(), _ABSENT, _SOURCES, *sections)
    return pages


def _subject_of(kind: Kind, library: Library) -> str:
    file = library.kind_files[kind.name]
    folder = file.parent.parent if file.name == KIND_HEAD else file.parent
    return "other" if folder.name == "kinds" else folder.name


def _index(subjects: Mapping[str, Sequence[Kind]], packs: Sequence[Pack]) -> str:
    blocks = ["Each item of a case has a kind. The page of a subject lists its kinds' inputs, values and rules."]
    for subject, kinds in sorted(subjects.items()):
        rows = [(f"[{kind.name}](kinds/{subject}.md#{kind.name})", _text(kind.description)) for kind in kinds]
        blocks += [f"## {subject.capitalize()}", _table(("Kind", "What it is"), rows)]
    standards = [
        (f"`{pack.standard}@{pack.edition}`", _text(pack.title), str(len(pack.rules)), *_counts_by_source(pack))
        for pack in packs
    ]
    titles = ("Basis", "Title", "Rules", *(source.capitalize() for source in reversed(SOURCES)))
    return _page("Kinds and rules", *blocks, "## Standards", _SOURCES, _table(titles, standards))


def _counts_by_source(pack: Pack) -> list[str]:
    return [str(sum(rule.source == source for rule in pack.rules)) for source in reversed(SOURCES)]


def _kind(kind: Kind, packs: Sequence[Pack]) -> Iterator[str]:
    yield from (f"## {kind.name}", _text(kind.description))
    topics: dict[str, list[Field]] = {}
    for field in kind.inputs.values():
        topics.setdefault(kind.topics.get(field.name, "Inputs"), []).append(field)
    for topic, fields in topics.items():
        yield from (f"**{_text(topic)}**", _fields("Input", fields))
    if kind.derived:
        yield "**Calculated values**, which links can use"
        yield _table(
            ("Name", "Meaning"),
            [(f"`{definition.name}`", _text(definition.description)) for definition in kind.derived.values()],
        )
    if rows := list(_rule_rows(kind, packs)):
        yield from ("**Rules**", _table(("Rule", "Requirement", "Clause", "Shown by", "Source"), rows))


def _rule_rows(kind: Kind, packs: Sequence[Pack]) -> Iterator[tuple[str, ...]]:
    """The editions of a standard share a row where they agree."""
    editions: dict[tuple[str, ...], list[str]] = {}
    for pack in packs:
        for rule in (rule for rule in pack.rules if rule.applies_to == kind.name):
            key = (rule.id, rule.title, pack.standard, rule.clause, _means_of(rule), rule.source)
            editions.setdefault(key, []).append(pack.edition)
    for (name, title, standard, clause, means, source), own in editions.items():
        is_in_all = len(own) == sum(pack.standard == standard for pack in packs)
        cited = standard if is_in_all else ", ".join(f"{standard}@{edition}" for edition in own)
        yield f"`{name}`", _text(title), _text(f"{cited} {clause}"), means, source


def _means_of(rule: Rule) -> str:
    return f"{rule.means} (advice)" if rule.advice else rule.means


def _catalogues(kinds: Sequence[Kind]) -> Iterator[str]:
    fields = (other for kind in kinds for field in kind.inputs.values() for other in (field, *field.members.values()))
    catalogues: dict[str, Catalogue] = {field.catalogue.name: field.catalogue for field in fields if field.catalogue}
    for name, catalogue in sorted(catalogues.items()):
        sources: dict[str, list[str]] = {}
        for entry in catalogue.entries:
            sources.setdefault(catalogue.source_of(entry), []).append(f"`{entry}`")
        yield f"## Catalogue {name}"
        yield _table(("Entries", "Source"), [(", ".join(entries), _text(name)) for name, entries in sources.items()])
        yield _fields("Field", catalogue.fields.values())


def _fields(title: str, fields: Iterable[Field]) -> str:
    return _table((title, "Takes", "If absent", "Meaning"), [row for field in fields for row in _rows(field, "")])


def _rows(field: Field, owner: str) -> Iterator[tuple[str, ...]]:
    yield f"`{owner}{field.name}`", *map(_text, (accepted(field), when_absent(field), field.description))
    if not (field.catalogue):
        for member in field.members.values():
            yield from _rows(member, f"{owner}{field.name}.")


def _table(titles: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [titles, ["---"] * len(titles), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |" for cells in lines)


def _page(title: str, *blocks: str) -> str:
    return "\n\n".join([f"# {title}", GENERATED, *blocks]) + "\n"


def _text(text: str) -> str:
    """On one line, with no markup but its own code spans."""
    return _CODE_OR_MARKUP.sub(
        lambda match: match[0] if match[0][0] == "`" else f"\\{match[0]}", " ".join(text.split())
    )
