"""The XML of an .ork, with bounds on what a small file can grow into."""

import io
import re
import zlib
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

from checker.importers.flight.recording import SIZE_LIMIT
from checker.model.problems import Location, refusal
from checker.reading.archives import opened_archive

ZIP, GZIP = b"PK\x03\x04", b"\x1f\x8b"

# A tag or an attribute takes far more memory than its few bytes.
_MARKUP_LIMIT = 300_000
_TEXT_LIMIT = 2**18
_TOO_LARGE = "delete the simulations that you do not need, or export one as CSV"
_BEYOND_THE_LIMIT = f"it unpacks to more than the limit of {SIZE_LIMIT // 2**20} MiB; {_TOO_LARGE}"
_DAMAGED = "it cannot be unpacked ({error}); save it again from OpenRocket"


def is_design(data: bytes) -> bool:
    """Whether this is an OpenRocket design, packed or not."""
    return data.startswith((ZIP, GZIP)) or re.match(rb"[\s\0\xef\xbb\xbf\xfe\xff]*<", data[:1000]) is not None


def parse_design(data: bytes, path: Path) -> Element:
    """The root of its XML."""
    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import fromstring

    at = Location(str(path))
    try:
        xml = _unzipped(data, at) if data.startswith(ZIP) else _gunzipped(data) if data.startswith(GZIP) else data
    except (zlib.error, EOFError) as error:
        raise refusal(at, _DAMAGED.format(error=error)) from None
    if len(xml) > SIZE_LIMIT:
        raise refusal(at, _BEYOND_THE_LIMIT)
    if xml.count(b"<") + xml.count(b"=") > _MARKUP_LIMIT:
        raise refusal(at, f"it has more than the limit of {_MARKUP_LIMIT} tags and attributes; {_TOO_LARGE}")
    if any(xml.find(b"<", end - _TEXT_LIMIT, end) < 0 for end in range(_TEXT_LIMIT, len(xml), _TEXT_LIMIT)):
        raise refusal(at, "it holds a text that is too long for a design; save it again from OpenRocket")
    try:
        root = fromstring(xml, forbid_dtd=True)
    except DefusedXmlException:
        raise refusal(at, "a DTD or an XML entity is not allowed; save it again from OpenRocket") from None
    except (ParseError, LookupError, ValueError) as error:
        raise refusal(at, f"its XML is damaged ({error}); save it again from OpenRocket") from None
    if root.tag != "openrocket":
        raise refusal(at, "this XML is no OpenRocket design; name an .ork file or a CSV export")
    return root


def _gunzipped(data: bytes) -> bytes:
    unpacker = zlib.decompressobj(wbits=zlib.MAX_WBITS | 16)
    xml = unpacker.decompress(data, SIZE_LIMIT + 1)
    if len(xml) <= SIZE_LIMIT and not unpacker.eof:
        raise EOFError("it is cut short")
    return xml


def _unzipped(data: bytes, at: Location) -> bytes:
    with opened_archive(
        io.BytesIO(data), at, SIZE_LIMIT, if_damaged=_DAMAGED, if_too_large=_BEYOND_THE_LIMIT
    ) as archive:
        designs = [info for info in archive.infolist() if info.filename.lower().endswith(".ork")]
        if len(designs) != 1:
            mend = "name the .ork itself, or save a spreadsheet as CSV"
            raise refusal(at, f"this archive holds {len(designs)} OpenRocket designs, not one; {mend}")
        return archive.read(designs[0])
