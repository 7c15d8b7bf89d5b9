"""A LabVIEW measurement file (.lvm): a header for the file, and one for each segment of samples or for all."""

from dataclasses import dataclass, field
from pathlib import Path

from checker.importers import ImportedTable, Reading, TableFile
from checker.reading.numbers import number_in

_SIGNATURE = "LabVIEW Measurement"
_X = "X_Value"


@dataclass
class _Segment:
    """`header` has the cells of each row above the titles, by its first. They stand over their channels."""

    header: dict[str, list[str]]
    line: int
    titles: list[str]
    rows: list[tuple[int, list[str]]] = field(default_factory=list)

    def stated(self, key: str, column: int) -> str:
        return "".join(self.header.get(key, [])[column : column + 1]).strip()

    @property
    def units(self) -> list[str]:
        def of_x(channel: int) -> str:
            return self.stated("X_Unit_Label", channel) or (
                "s" if self.stated("X_Dimension", channel) == "Time" else ""
            )

        return [
            of_x(index + 1) if title == _X else self.stated("Y_Unit_Label", index)
            for index, title in enumerate(self.titles)
        ]


def recognises(path: Path, start: bytes) -> bool:
    """Whether a file that starts with these bytes has this format."""
    return _SIGNATURE.encode() in start[:48].replace(b"\0", b"")


def read_table(file: TableFile) -> Reading[ImportedTable]:
    """The file's measured channels, as a table."""
    segments = _segments(file.lines())
    if not segments:
        raise file.refusal(f"it has no row of titles that starts with {_X}; save the file again with its headers")
    first = segments[0]
    mark = "," if first.stated("Decimal_Separator", 1) == "," else "."
    for segment in segments:
        if (segment.titles, segment.units) != (first.titles, first.units):
            raise file.refusal("this segment has other channels or units than the first; split the file", segment.line)
        if segment.stated("X_Columns", 1) == "No":
            _add_times(segment, mark, file)
    rows = [row for segment in segments for row in segment.rows]
    return Reading(file.table_of(_told_apart(first.titles), first.units, rows, first.line, mark))


def _segments(lines: list[str]) -> list[_Segment]:
    separator = lines[0].partition(_SIGNATURE)[2][:1].strip(" ") or "\t"
    segments: list[_Segment] = []
    header: dict[str, list[str]] = {}
    is_in_header = True
    for number, line in enumerate(lines, start=1):
        cells = line.split(separator)
        if cells[0] == _X:
            segments.append(_Segment(dict(header), number, cells))
            is_in_header = False
        elif is_in_header or cells[0] in ("Channels", "Notes"):
            header[cells[0]], is_in_header = cells, True
        elif any(cells):
            segments[-1].rows.append((number, cells))
    return segments


def _add_times(segment: _Segment, mark: str, file: TableFile) -> None:
    """Without a column of times, only a header of its own shows that no pause lies inside a segment."""
    start, step, count = (number_in(segment.stated(key, 1), mark) for key in ("X0", "Delta_X", "Samples"))
    if start is None or step is None or count != len(segment.rows):
        mend = "save the file with a column of X values, or with a header for each segment"
        raise file.refusal(f"the samples have no times, and the header gives them for only some; {mend}", segment.line)
    for index, (_, cells) in enumerate(segment.rows):
        cells[0] = f"{start + index * step:.15g}".replace(".", mark)


def _told_apart(titles: list[str]) -> list[str]:
    """Where each channel has its own times, those after the first are named after their channels."""
    after = [*titles[1:], ""]
    return [f"{_X} {after[index]}" if index and title == _X else title for index, title in enumerate(titles)]
