"""`showcomply confirm`"""

import datetime
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import click
from rich.console import RenderableType

from checker import checking
from checker.cli.options import PATH, library_options, one_case
from checker.cli.progress import progress_bar
from checker.confirming.answers import Answers
from checker.confirming.page import page_of
from checker.confirming.recording import Record, Recording, checked_figures
from checker.confirming.sheet import FIGURE, RULE, TO_CHECK, Sheet, sheet_of
from checker.confirming.workbook import workbook_of
from checker.model.cases import Case
from checker.model.problems import InputRefused, Location, refusal
from checker.reading.paths import BUNDLED_RULES
from checker.reading.rules.library import OWN_CONFIRMATIONS, Library
from checker.reports.terminal.console import indented, plain, show
from checker.system.files import write_together

_WRITERS = {".xlsx": workbook_of, ".html": page_of}
_USUAL_OUTPUTS = (Path("confirm.xlsx"), Path("confirm.html"))


@click.command()
@click.argument("path", type=PATH)
@click.option(
    "--output", "-o", "outputs", multiple=True, type=PATH, metavar="FILE",
    help="Write the sheet as .xlsx or .html, in place of confirm.xlsx and confirm.html.",
)  # fmt: skip
@click.option("--read", "filled_in", type=PATH, metavar="FILE.xlsx", help="Record the answers in this workbook.")
@click.option("--into", type=PATH, metavar="DIR", help="The folder of rules that takes them, if the case has several.")
@library_options
def confirm(
    path: Path,
    outputs: tuple[Path, ...],
    filled_in: Path | None,
    into: Path | None,
    rule_folders: tuple[Path, ...],
    functions: tuple[Path, ...],
) -> None:
    """Write a sheet for checking a case's rules against your copy of the standard, or read it back."""
    if filled_in and outputs:
        raise click.UsageError("--read and --output are two steps; give one of them")
    with progress_bar():
        [result] = checking.check(one_case(path), rules=rule_folders, functions=functions, plots=False).cases
    case = result.case
    library = Library(case.rule_folders)
    records = {pack.standard: Record.of(library.confirmed(pack)) for pack in case.basis}
    sheet = sheet_of(result, checked_figures(records))
    if filled_in:
        _read_back(case, sheet, records, _answers_in(filled_in), into)
    else:
        _write(case, sheet, outputs or _USUAL_OUTPUTS)


def _write(case: Case, sheet: Sheet, outputs: Sequence[Path]) -> None:
    for output in outputs:
        if output.suffix.lower() not in _WRITERS:
            raise refusal(Location(str(output)), f"its extension names no format; use {' or '.join(_WRITERS)}")
        if output.resolve() in {file.resolve() for file in case.input_files} or _has_entries(output):
            raise refusal(Location(str(output)), "it has entries and is left as it is; name another file with --output")
    write_together({output: _WRITERS[output.suffix.lower()](sheet) for output in outputs})
    left = Counter(row.sort for row in sheet.rows if row.state == TO_CHECK)
    differing = [row for row in sheet.rows if row.search.startswith("differs")]
    lacking = ", ".join(standard for standard, copy in sheet.copies.items() if not copy)
    show([
        plain(f"{', '.join(map(str, outputs))}: {left[RULE]} rules and {left[FIGURE]} figures to check.", "bold"),
        *(indented(f"{row.standard} {row.clause}: {row.name} = {row.figures} {row.search}") for row in differing),
        *([plain(f"No copy is imported of {lacking}, so those rows have no wording.")] if lacking else []),
        plain("Fill in the yellow cells of the workbook, and then run this command again with --read."),
    ])  # fmt: skip


def _has_entries(output: Path) -> bool:
    try:
        return output.suffix.lower() == ".xlsx" and output.is_file() and bool(Answers(output).rows)
    except InputRefused:  # another workbook, or answers that cannot be read yet
        return True


def _answers_in(workbook: Path) -> Answers:
    answers = Answers(workbook)
    if not answers.rows:
        raise refusal(Location(str(workbook)), "no row has an answer; type yes or no under Agrees, and save it")
    return answers


def _read_back(case: Case, sheet: Sheet, records: dict[str, Record], answers: Answers, into: Path | None) -> None:
    before = {standard: record.file() for standard, record in records.items()}
    recording = Recording(case, sheet, records, answers)
    recording.enter(datetime.date.today())
    library, files = Library(case.rule_folders), {}
    for pack in case.basis:
        if (content := records[pack.standard].file()) != before[pack.standard]:
            known = library.confirmed(pack)
            files[Path(known.at.file) if known else _folder(case, into) / library.file_name(pack)] = content
    write_together(files)
    counts = f"{len(recording.confirmed)} rules confirmed, {len(recording.corrected)} figures corrected"
    lines: list[RenderableType] = [plain(f"{', '.join(map(str, files)) or 'Nothing changed'}: {counts}.", "bold")]
    lines += map(indented, recording.corrected)
    if recording.doubted:
        lines += [plain("Recorded as agreeing, but read these again:"), *map(indented, recording.doubted)]
    if recording.left:
        lines += [plain("Not confirmed:"), *map(indented, recording.left)]
    if into and into.resolve() not in {folder.resolve() for folder in case.rule_folders}:
        lines.append(plain(f"Add {into.as_posix()} to `rules` in each case that shares them."))
    show([*lines, plain("They count in each case once it is sealed: run `showcomply seal --confirmations` on it.")])


def _folder(case: Case, into: Path | None) -> Path:
    own = [into] if into else [folder for folder in case.rule_folders if folder.resolve() != BUNDLED_RULES]
    folders = [folder / OWN_CONFIRMATIONS for folder in own]
    fitting = [folder for folder in folders if folder.is_dir()] or folders
    if len(fitting) != 1:
        raise refusal(Location(str(case.path)), "it names no single folder of rules; say with --into DIR where they go")
    if into and any(fitting[0].glob("*.yaml")) and into.resolve() not in map(Path.resolve, case.rule_folders):
        raise refusal(Location(str(into)), "it has confirmations that this case does not read; add it to `rules` first")
    return fitting[0]
