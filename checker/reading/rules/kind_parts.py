"""The files that make up a kind: its own, and the shared parts that it includes."""

from pathlib import Path

from checker.reading.paths import KIND_HEAD
from checker.reading.rules.parts import ReadDocument, gather, with_neighbours
from checker.reading.schemas import KIND, KIND_PART
from checker.reading.yaml_files.tree import Map, map_at

_SECTIONS = ("inputs", "constants", "from_standard", "derived")


def parts_of_kind(path: Path, read_document: ReadDocument) -> list[Map]:
    """The kind's own files, its head first, and then its shared parts without the names that it declares itself.

    A kind that fixes the input after which a part is named, as a frame fixes `casting`, goes without that part.
    """
    files = with_neighbours(path) if path.name == KIND_HEAD and path.parent.name != "kinds" else [path]
    (_, head), *others = gather(files, read_document, KIND, KIND_PART).items()
    own = [head, *(part for file, part in others if not _is_shared(file, part))]
    shared = [part for file, part in others if _is_shared(file, part)]
    fixed = _names_in([*own, *shared], ("constants", "derived"))
    parts, taken = own, _names_in(own, _SECTIONS)
    for part in shared:
        if part.get("part") not in fixed:
            parts.append(_without(taken, part))
            taken |= _names_in([part], _SECTIONS)
    return parts


def _is_shared(file: Path, part: Map) -> bool:
    return "part" in part or file.parent.name == "common"


def _names_in(parts: list[Map], sections: tuple[str, ...]) -> set[str]:
    return {name for part in parts for section in sections for name in part.get(section, ())}


def _without(names: set[str], part: Map) -> Map:
    sections = {
        key: map_at({name: entry for name, entry in part[key].items() if name not in names}, part[key].at)
        for key in _SECTIONS
        if key in part
    }
    return map_at({**part, **sections}, part.at)
