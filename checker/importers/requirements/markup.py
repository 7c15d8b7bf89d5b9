"""Opens an XML file, or the one in an archive, without expanding entities."""

import io
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from checker.model.problems import Location, refusal
from checker.reading.archives import opened_archive
from checker.reading.text import read_bytes

_MAX_BYTES = 2**28


def parsed(path: Path) -> Element:
    """The root element."""
    data = read_bytes(path, _MAX_BYTES)
    try:
        root: Element = fromstring(_unpacked(data, path) if data.startswith(b"PK") else data)
    except ParseError as error:
        at = Location(str(path), error.position[0])
        raise refusal(at, f"this is not valid XML ({error}); download or export it again") from None
    except (DefusedXmlException, LookupError, ValueError):
        mend = "export it again as plain UTF-8"
        raise refusal(Location(str(path)), f"it declares entities or an encoding that are not read; {mend}") from None
    return root


def _unpacked(data: bytes, path: Path) -> bytes:
    at = Location(str(path))
    damaged = "the archive is damaged or has a password; unpack it, and name the file"
    not_one = "the archive must hold one list, of at most 256 MiB; unpack it, and name the file"
    with opened_archive(io.BytesIO(data), at, _MAX_BYTES, if_damaged=damaged, if_too_large=not_one) as archive:
        parts = [info for info in archive.infolist() if info.filename.lower().endswith((".xml", ".reqif"))]
        if len(parts) != 1:
            raise refusal(at, not_one)
        return archive.read(parts[0])
