"""Reads the force tables of a printed Nastran or MYSTRAN run."""

import re
from pathlib import Path
from typing import Any

from checker.importers.nastran.f06_lines import Meaning, layout_titled, meaning_of
from checker.importers.nastran.f06_rows import PrintedRows
from checker.importers.nastran.forces import Collector, ElementType, Forces, Step, Unfit
from checker.importers.nastran.printed import blocks_of, numbers_of
from checker.model.problems import InputRefused, Location, refusal

# The rows of numbers are most of a file. They are taken a run at a time, and only the lines between are looked at.
_NUMBER_ROWS = re.compile(r"^(?:[0 ] *+[0-9]++(?: ++[-+.0-9*][^\n]*+| *+)\n)++", re.MULTILINE)
_FORCE_TABLE = re.compile(
    r"(COMPLEX)?(?:FORCESIN|FORCEDISTRIBUTIONIN|ELEMENTENGINEERINGFORCESFORELEMENTTYPE)"
    r"(?:(BUSH|C?FAST|WELD|BAR|BEAM)(?![0-9])|(.+))"
)
_TYPE_IN_BRACKETS = re.compile(r"\((\w+)\)")
_ONE_SIGMA = re.compile(r"\( *ROOT MEAN SQUARE *(?:; *RMSSF SCALE FACTOR *= *1\.0*(?:E\+0+)? *)?\)")
_LINES_OF_TITLES = 2  # below a page's first line come its subtitle and its label, which are the user's own words
_STRUCTURE = ("BAR", "BEAM")
_NOT_STATIC = {"TIME": "transient", "FREQUENCY": "a frequency response", "RANDOM": "statistical"}


def read_forces(path: Path, is_random: bool) -> Forces:
    """The static forces, or else the root mean squares of a random run."""
    reader = _Reader(path, is_random)
    for block in blocks_of(path):
        done = 0
        for run in _NUMBER_ROWS.finditer(block):
            reader.read_words(block[done : run.start()])
            reader.read_rows(run[0])
            done = run.end()
        reader.read_words(block[done:])
    return reader.forces()


class _Reader:
    def __init__(self, path: Path, is_random: bool) -> None:
        self._is_random = is_random
        self._end_of_titles = 0
        self._path, self._line, self._collector = path, 0, Collector()
        self._rows: dict[ElementType, PrintedRows] = {}
        self._has_ended = self._is_mystran = False
        self._start_page(None)

    def forces(self) -> Forces:
        for rows in self._rows.values():
            rows.flush()
        if not self._has_ended:
            mend = "give the whole file of a finished run"
            raise self._refusal(f"the file stops before END OF JOB, so results may be missing; {mend}")
        return self._collector.forces()

    def read_words(self, text: str) -> None:
        for line in text.split("\n")[:-1]:
            self._line += 1
            if len(line) > 1 or line in ("1", "\f"):
                self._read_line(line)

    def read_rows(self, text: str) -> None:
        if self._heading is None:  # a page's label may start with numbers too
            self.read_words(text)
            return
        count = text.count("\n")
        # A message may list whole numbers of its own.
        if self._table and not (self._is_in_message and "." not in text):
            self._has_ended = False
            if self._is_wanted:
                self._add_rows(text, count)
            elif self._unfit and not self._is_random:
                self._collector.unfit.setdefault(self._step.subcase, Unfit(self._unfit, self._line + 1))
        self._line += count

    @property
    def _is_wanted(self) -> bool:
        return self._is_one_sigma if self._is_random else not self._unfit

    def _add_rows(self, text: str, count: int) -> None:
        if self._type:
            self._collector.reached(self._step)
            if self._type not in self._rows:
                self._rows[self._type] = PrintedRows(self._type, self._collector, self._path)
            self._rows[self._type].add(text, self._line + 1, count, self._step)
        elif self._table in _STRUCTURE:
            self._collector.unread_types.add(f"C{self._table} under unknown titles")
        else:
            mend = "print them SORT1, or give the OP2 or punch file"
            raise self._refusal(f"these forces are not listed by element, under titles that are known; {mend}")

    def _start_page(self, subcase: int | None, unfit: str | None = None) -> None:
        self._step, self._unfit = Step(1 if subcase is None else subcase), unfit
        self._names_subcase = subcase is not None
        self._is_in_message = self._is_one_sigma = False
        self._heading: str | None = None
        self._table: str | None = None
        self._type: ElementType | None = None

    def _read_line(self, line: str) -> None:
        meaning = meaning_of(line)
        match meaning:
            case "page", _:
                self._start_page(None)
                self._end_of_titles = self._line + _LINES_OF_TITLES
            case "subcase", (name, number) if not self._is_mystran:
                self._start_page(int(number), _NOT_STATIC.get(name))
                self._collector.labels.setdefault(int(number), line[1:].rpartition(name)[0].strip())
            case "output for", (name, number):
                self._is_mystran = True
                self._start_page(int(number), None if name == "SUBCASE" else "modal")
            case "heading", (heading,):
                self._read_heading(heading.replace(" ", ""))
            case "state", (name, number) if not self._is_mystran and self._line > self._end_of_titles:
                self._read_state(name, number)
            case "message", _:
                self._is_in_message = True
            case "fatal", _:
                raise self._refusal("the run ended with a fatal message, so results may be missing; rerun it")
            case "end", _:
                self._has_ended, self._table, self._type = True, None, None
            case _ if self._table:
                self._read_line_of_table(meaning)

    def _read_line_of_table(self, meaning: tuple[Meaning, tuple[Any, ...]]) -> None:
        match meaning:
            case "titles", (titles,) if layout := layout_titled(titles):
                self._type = ElementType(layout, self._table not in _STRUCTURE)
            case "history", (name,):
                self._unfit = _NOT_STATIC[name]
            case "remark", (remark,) if self._type is None:
                self._unfit = self._unfit or f"statistical or complex, marked {remark}"
                self._is_one_sigma = bool(_ONE_SIGMA.fullmatch(remark))
            case "row", _ if self._type and self._is_wanted and not self._is_in_message:
                raise self._refusal("this row of forces is not an element's id with numbers; is the file damaged?")

    def _read_heading(self, heading: str) -> None:
        # MYSTRAN names the element type in a second line.
        self._heading = (self._heading or "") + heading if heading.startswith("FORELEMENTTYPE") else heading
        table = _FORCE_TABLE.match(self._heading)
        self._table, self._type, self._is_in_message = table[2] if table else None, None, False
        self._is_one_sigma = False
        if self._names_subcase:
            self._collector.with_results.add(self._step.subcase)
        if table and table[3]:
            in_brackets = _TYPE_IN_BRACKETS.search(table[3])
            self._collector.unread_types.add(in_brackets[1] if in_brackets else table[3])
        if table and table[1]:
            self._unfit = "complex"

    def _read_state(self, name: str, number: str) -> None:
        if name.startswith("LOAD"):
            (load,) = numbers_of(number, self._at())
            self._step = Step(self._step.subcase, load)
            self._collector.reached(self._step)
        else:
            self._unfit = _NOT_STATIC.get(name, "modal")

    def _at(self) -> Location:
        return Location(str(self._path), self._line or None)

    def _refusal(self, message: str) -> InputRefused:
        return refusal(self._at(), message)
