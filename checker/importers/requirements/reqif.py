"""A list of requirements in ReqIF, in the order of its specifications."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.etree.ElementTree import Element

from checker.importers.requirements.content import RequirementList, describes_documents, fields_named, paragraphs_from
from checker.model.problems import Location

_CHAPTER = "ReqIF.ChapterName"
_BLOCKS = ("p", "div", "li", "br", "tr")


def read_reqif(root: Element, path: Path) -> RequirementList:
    names = {
        element.get("IDENTIFIER", ""): element.get("LONG-NAME", "")
        for element in root.iter()
        if "IDENTIFIER" in element.attrib
    }
    objects = {element.get("IDENTIFIER", ""): element for element in root.iterfind(".//{*}SPEC-OBJECT")}
    placed = [
        (element.text or "").strip() for element in root.iterfind(".//{*}SPEC-HIERARCHY/{*}OBJECT/{*}SPEC-OBJECT-REF")
    ]
    records, unused, chapter = [], set[str](), ""
    for identifier in dict.fromkeys(identifier for identifier in (*placed, *objects) if identifier in objects):
        values = dict(_values(objects[identifier], names))
        columns = fields_named(name for name in values if name != _CHAPTER)
        record = {field: values[name] for field, name in columns.items()}
        if describes_documents(values):
            unused.add("the document register")
        elif _CHAPTER in values and not record.get("wording"):  # a heading, which requirements tools number too
            chapter = values[_CHAPTER]
        else:
            unused |= {f"the attribute '{name}'" for name in values.keys() - {*columns.values(), _CHAPTER}}
            title = values.get(_CHAPTER) or names[identifier]
            records.append((Location(f"{path}:{identifier}"), {"title": title, "subpart": chapter} | record))
    return RequirementList(
        paragraphs_from(records),
        root.findtext(".//{*}REQ-IF-HEADER/{*}TITLE", "").strip(),
        passed_over=sorted(unused),
    )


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
