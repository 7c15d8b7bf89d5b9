"""Reads the force tables of an OP2 file. pyYeti finds its tables and records."""

import struct
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from checker.importers.nastran.forces import ELEMENT_TYPES, Collector, Forces, Layout, Step, Unfit, name_of_type
from checker.model.problems import Location, refusal
from checker.reading.text import opened

# Each record of results follows one of this many words that describes it. These are places in that one.
_DESCRIPTION_WORDS = 146
_APPROACH, _TABLE, _ELEMENT_TYPE, _SUBCASE, _LOAD_STEP, _ROW_WORDS, _IS_THERMAL = 0, 1, 2, 3, 4, 9, 22
# Its last 32 words are the subcase's label. The solver puts notes of its own after a wide gap, such as "SUBCASE 1".
_LABEL_WORDS, _LONGEST_LABEL, _GAP = slice(114, 146), 72, "    "
_FORCES = 4
_STATIC, _PRELOAD_OF_BUCKLING, _NONLINEAR = 1, 7, 10
_NOT_STATIC = {2: "modal", 5: "a frequency response", 6: "transient", 8: "those of a buckling mode", 9: "modal"}
_STATIC_TABLES = ("OEF1", "OEF1X")
_ONE_SIGMA_TABLE = "OEFRMS1"


def read_forces(path: Path, is_random: bool) -> Forces:
    """The static forces, or else the root mean squares of a random run."""
    at = Location(str(path))
    with opened(path) as file:
        start = file.read(4)
    try:
        from checker.importers.nastran.op2_file import Op2File
    except ImportError:
        mend = "install it with `pip install 'showcomply[op2]'`, or give the F06 or punch file"
        raise refusal(at, f"reading an OP2 file needs pyYeti; {mend}") from None
    collector = Collector()
    try:
        with Op2File(str(path)) as op2:
            # A finished file has an end mark after its last table.
            if not op2.dblist or op2.dblist[-1].stop >= path.stat().st_size:
                raise EOFError
            for name, description, data in _results(op2):
                _collect(name, description, data, ">" if start[0] == 0 else "<", is_random, collector)
    except (struct.error, ValueError, RuntimeError, EOFError, OSError, OverflowError, MemoryError):
        raise refusal(
            at, "this is no OP2 file, or it stops before its end; give the whole file of a finished run"
        ) from None
    return collector.forces()


def _results(op2: Any) -> Iterator[tuple[str, bytes, bytes | None]]:
    """Of displacements only the descriptions are read, which tell how far the run came."""
    for table in op2.dblist:
        has_forces = table.name.startswith(("OEF", "DOEF"))
        if table.dbtype == 0 and (has_forces or table.name.startswith("OUG")):
            op2.set_position(table.start)
            op2.rdop2nt()
            while op2.file_handle().tell() < table.stop and (description := op2.rdop2record("bytes")) is not None:
                yield table.name, description, op2.rdop2record("bytes") if has_forces else op2.skipop2record()


def _label(description: bytes, size: int) -> str:
    """In a file of 64-bit words, one solver fills each word with text, and another only its first half."""
    words = [description[at : at + size] for at in range(0, len(description), size)][_LABEL_WORDS]
    letters = size if any(word[4:].strip(b" \0") for word in words) else 4
    text = b"".join(word[:letters] for word in words)[:_LONGEST_LABEL].replace(b"\0", b" ")
    return text.decode("latin-1").strip().partition(_GAP)[0]


def _collect(
    name: str, description: bytes, data: bytes | None, byte_order: str, is_random: bool, collector: Collector
) -> None:
    size = 8 if len(description) >= 8 * _DESCRIPTION_WORDS else 4
    whole, real = f"{byte_order}i{size}", f"{byte_order}f{size}"
    if len(words := np.frombuffer(description, whole).tolist()) <= _IS_THERMAL:
        raise ValueError(name)
    approach, (sorting, content) = words[_APPROACH] // 10, divmod(words[_TABLE], 1000)
    step = Step(words[_SUBCASE], float(np.frombuffer(description, real)[_LOAD_STEP]) if approach == _NONLINEAR else 1)
    collector.reached(step)
    if label := _label(description, size):
        collector.labels.setdefault(step.subcase, label)
    if not data or content % 100 != _FORCES or words[_IS_THERMAL] == 1:
        return
    element_type, row_words = ELEMENT_TYPES.get(words[_ELEMENT_TYPE]), words[_ROW_WORDS]
    if element_type is None:
        collector.unread_types.add(name_of_type(words[_ELEMENT_TYPE]))
        return
    if is_random and name != _ONE_SIGMA_TABLE:
        return
    is_static = approach in (_STATIC, _PRELOAD_OF_BUCKLING, _NONLINEAR) and not sorting and name in _STATIC_TABLES
    if not is_random and not is_static:
        why = "statistical" if "RMS" in name else _NOT_STATIC.get(approach, f"those of the table {name}")
        collector.unfit.setdefault(step.subcase, Unfit(why, None))
        return
    layout = element_type.layout
    if layout is not Layout.BEAM_STATION and row_words != layout.width + 1:
        collector.unread_types.add(name_of_type(words[_ELEMENT_TYPE]))  # another solver's element of that number
        return
    elements = np.frombuffer(data, whole).reshape(-1, row_words)[:, 0] // 10  # the last digit is the output device
    numbers = np.frombuffer(data, real).reshape(-1, row_words)[:, 1:].reshape(-1, layout.width)
    stations = len(numbers) // len(elements)
    in_use = (numbers[:, 1] != 0) | (np.arange(len(numbers)) % stations == 0)  # by its distance from the first end
    collector.add(element_type, step, np.repeat(elements, stations)[in_use], numbers[in_use])
