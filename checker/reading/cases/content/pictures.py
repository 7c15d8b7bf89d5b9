"""Reads a PNG, JPEG or SVG file. A picture must be whole in itself, so that its hash covers all that it shows."""

import re
from pathlib import Path

from checker.model.content import Picture
from checker.model.problems import refusal
from checker.reading.paths import file_named
from checker.reading.text import read_bytes
from checker.reading.yaml_files.tree import Text

_LARGEST = 20 * 2**20
_SVG = "{http://www.w3.org/2000/svg}svg"
_ADDRESS = re.compile(r"[A-Za-z][A-Za-z0-9+.-]+:")


def read_picture(name: Text, folder: Path, caption: str) -> Picture:
    """The picture in this file, once it is known to be one that reports can show."""
    if _ADDRESS.match(name):
        raise refusal(name.at, f"a figure is a file of the project, not an address; save '{name[:60]}' beside the case")
    file = file_named(name, folder)
    data = read_bytes(file, _LARGEST)
    if data.startswith(b"\x89PNG\r\n\x1a\n"):
        return Picture(file, "png", data, caption, name.at)
    if data.startswith(b"\xff\xd8\xff"):
        return Picture(file, "jpeg", data, caption, name.at)
    if file.suffix.lower() != ".svg":
        raise refusal(name.at, f"'{file}' is no PNG, JPEG or SVG picture; save it as one of these")
    return Picture(file, "svg", _plain_svg(data, file, name), caption, name.at)


def _plain_svg(data: bytes, file: Path, name: Text) -> bytes:
    """As UTF-8, whatever it was saved in."""
    from xml.etree.ElementTree import tostring

    from defusedxml.ElementTree import ParseError, fromstring

    def refused(fault: str, mend: str = "export it again as plain SVG, or as PNG") -> Exception:
        return refusal(name.at, f"'{file}' {fault}; {mend}")

    try:
        root = fromstring(data)
    except (ParseError, ValueError, LookupError) as error:
        raise refused(f"cannot be read as SVG ({error})") from None
    if root.tag != _SVG:
        raise refused("is no SVG picture")
    for element in root.iter():
        tag = element.tag.rpartition("}")[2]
        attributes = {key.rpartition("}")[2]: value.strip() for key, value in element.attrib.items()}
        target = attributes.get("href", "#")
        if (
            tag == "script"
            or any(key.startswith("on") for key in attributes)
            or target.lower().startswith("javascript")
        ):
            raise refused("holds a script")
        if tag != "a" and not target.startswith(("#", "data:image/")):
            raise refused(f"draws on another file, '{target[:60]}'", "embed that in it, or export it as PNG")
    is_utf8 = b"\0" not in data and data.decode(errors="ignore").encode() == data
    return data if is_utf8 else bytes(tostring(root, encoding="utf-8"))
