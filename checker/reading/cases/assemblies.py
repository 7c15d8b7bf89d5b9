"""A case may be split over several files, one for each assembly. This joins them into one tree."""

from pathlib import Path

from checker.model.problems import Problems, refusal
from checker.reading.paths import file_named
from checker.reading.yaml_files.tree import Map, Seq, Text, Tree, read_tree
from checker.reading.yaml_files.validation import check_keys

# The rest, such as the name and the basis, is said once for the whole case.
_SECTIONS = ("items", "item_tables", "constants", "evidence", "waivers", "confirmations")


def join_assemblies(case: Map, path: Path, problems: Problems) -> tuple[Path, ...]:
    """Adds to `case` what the files under `include` hold, and gives those files. Every entry keeps its location."""
    files = {path.resolve(): path}

    def include_from(document: Map) -> None:
        for name in _names(document):
            file = file_named(name, Path(document.at.file).parent)
            if file.resolve() in files:
                raise refusal(name.at, f"'{name}' is part of the case already; include each file once")
            files[file.resolve()] = file
            part = read_tree(file, problems)
            if not isinstance(part, Map):
                raise refusal(part.at, "an included file is keys with values; put its items under `items:`")
            check_keys(part, [*_SECTIONS, "include"], problems)
            for section in (section for section in _SECTIONS if section in part):
                _add(case, section, part[section], problems)
            include_from(part)

    include_from(case)
    return tuple(files.values())[1:]


def _names(document: Map) -> list[Text]:
    names = document.get("include", Seq())
    if not isinstance(names, Seq) or not all(isinstance(name, Text) for name in names):
        raise refusal(names.at, "include is a list of files; write it as [wing.yaml, tail.yaml]")
    return names


def _add(case: Map, section: str, entries: Tree, problems: Problems) -> None:
    whole = case.setdefault(section, entries)
    if whole is entries:
        return
    if isinstance(whole, Seq) and isinstance(entries, Seq):
        whole.extend(entries)
    elif isinstance(whole, Map) and isinstance(entries, Map):
        for name, entry in entries.items():
            if name in whole:
                problems.add(entries.key_at(name), f"'{name}' is already given at {whole.key_at(name)}; rename one")
            whole.setdefault(name, entry)
    else:
        problems.add(entries.at, f"'{section}' has another shape than at {whole.at}; write both alike")
