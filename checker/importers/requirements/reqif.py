"""A list of requirements in ReqIF, in the order of its specifications."""

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element

from checker.importers.requirements.content import (
    RequirementList,
    describes_documents,
    fields_named,
    likely_id,
    paragraphs_from,
)
from checker.model.problems import Location, refusal

_CHAPTER = "ReqIF.ChapterName"
_BLOCKS = ("p", "div", "li", "br", "tr")
_HEADING_TYPE = re.compile(r"heading|chapter|section|folder|überschrift", re.IGNORECASE)


class _Object(NamedTuple):
    identifier: str
    name: str
    type: str
    values: Mapping[str, str]
    has_children: bool


def read_reqif(root: Element, path: Path, number_in: str | None = None) -> RequirementList:
    """The requirements. Every other object is named among what is passed over."""
    everything = list(_objects(root))
    objects = [entry for entry in everything if not describes_documents(entry.values)]
    unused = {"the document register"} if len(objects) < len(everything) else set()
    number_in = number_in or _attribute_of_numbers(objects, path)
    has_heading_type = any(_HEADING_TYPE.search(entry.type) for entry in objects)
    titles_are_chapters = any(_CHAPTER in entry.values and "wording" in fields_named(entry.values) for entry in objects)
    records, headings, chapter = [], [], ""
    for entry in objects:
        columns = fields_named((name for name in entry.values if name != _CHAPTER), number_in)
        record = {"title": entry.values.get(_CHAPTER) or entry.name, "subpart": chapter}
        record |= {field: entry.values[name] for field, name in columns.items()}
        if _is_heading(entry, record, has_heading_type=has_heading_type, titles_are_chapters=titles_are_chapters):
            chapter = record["title"]
            headings.append(f"the heading '{chapter}'" + (" with its text" if "wording" in record else ""))
        else:
            unused |= {f"the attribute '{name}'" for name in entry.values.keys() - {*columns.values(), _CHAPTER}}
            records.append((Location(f"{path}:{entry.identifier}"), record))
    title = root.findtext(".//{*}REQ-IF-HEADER/{*}TITLE", "").strip()
    return RequirementList(paragraphs_from(records), title, passed_over=[*sorted(unused), *headings])


def _objects(root: Element) -> Iterator[_Object]:
    names = {element.get("IDENTIFIER", ""): element.get("LONG-NAME", "") for element in root.iter()}
    elements = {element.get("IDENTIFIER", ""): element for element in root.iterfind(".//{*}SPEC-OBJECT")}
    has_children = {
        place.findtext("{*}OBJECT/{*}SPEC-OBJECT-REF", "").strip(): place.find("{*}CHILDREN/*") is not None
        for place in root.iterfind(".//{*}SPEC-HIERARCHY")
    }
    for identifier in dict.fromkeys([*has_children, *elements]):
        if (element := elements.get(identifier)) is not None:
            type_name = names.get(element.findtext("{*}TYPE/*", "").strip(), "")
            values = dict(_values(element, names))
            yield _Object(identifier, names[identifier], type_name, values, has_children.get(identifier, False))


def _attribute_of_numbers(objects: Sequence[_Object], path: Path) -> str | None:
    """None where the numbers are in an attribute of a known name."""
    attributes = list(dict.fromkeys(name for entry in objects for name in entry.values))
    if not objects or "clause" in fields_named(attributes):
        return None
    requirements = [entry.values for entry in objects if not _HEADING_TYPE.search(entry.type)]
    if found := likely_id(requirements):
        return found
    mend = f"name it with --number-in, as one of {', '.join(attributes)}"
    raise refusal(Location(str(path)), f"no attribute is known to hold the number of a requirement; {mend}")


def _is_heading(
    entry: _Object, record: Mapping[str, str], *, has_heading_type: bool, titles_are_chapters: bool
) -> bool:
    """What has a number and a text is a requirement. Some tools write a requirement's title as a chapter's name."""
    if "clause" in record and "wording" in record:
        return False
    if has_heading_type:
        return bool(_HEADING_TYPE.search(entry.type))
    may_be_requirement = titles_are_chapters or "requirement" in entry.type.lower()
    is_requirement = may_be_requirement and "clause" in record and not entry.has_children
    return _CHAPTER in entry.values and "wording" not in record and not is_requirement


def _values(spec_object: Element, names: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    for value in spec_object.iterfind("{*}VALUES/*"):
        name = names.get(value.findtext("{*}DEFINITION/*", "").strip(), "")
        chosen = [
            names.get((element.text or "").strip(), "") for element in value.iterfind("{*}VALUES/{*}ENUM-VALUE-REF")
        ]
        if (marked_up := value.find("{*}THE-VALUE")) is not None:
            text = _lines(marked_up)
        else:
            text = value.get("THE-VALUE") or ", ".join(chosen)
        if text.strip():
            yield name, text


def _lines(xhtml: Element) -> str:
    for element in xhtml.iter():
        element.text, element.tail = ((text or "").replace("\n", " ") for text in (element.text, element.tail))
        if element.tag.rpartition("}")[2] in _BLOCKS:
            element.text, element.tail = f"\n{element.text}", f"\n{element.tail}"
    return "\n".join(filter(None, (" ".join(line.split()) for line in "".join(xhtml.itertext()).split("\n"))))
