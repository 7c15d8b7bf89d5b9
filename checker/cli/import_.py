"""`showcomply import`"""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import click
from rich.console import RenderableType

from checker.authoring.own_copy import differences, numbering_file, pack_file, text_file, without_prefix
from checker.cli.options import PATH
from checker.cli.progress import progress_bar
from checker.confirming.search import DIFFERS, FOUND, NOT_FOUND, Search
from checker.importers.requirements import read_requirements
from checker.importers.requirements.content import RequirementList
from checker.model.index import PICTURE, Index
from checker.model.packs import Pack
from checker.model.problems import Location, refusal
from checker.reading.rules.library import OWN_CONFIRMATIONS, OWN_NUMBERING, OWN_TEXTS, Library
from checker.reports.terminal.console import indented, plain, show
from checker.system.files import write_together

_TAKEN_NAMES = ("kinds", "catalogues", OWN_TEXTS, OWN_NUMBERING, OWN_CONFIRMATIONS)


@click.command("import")
@click.argument("file", type=PATH)
@click.argument("folder", type=PATH, metavar="DIR")
@click.option("--standard", metavar="NAME[@EDITION]", help="The standard that it is, if the file does not say.")
@click.option("--complete", is_flag=True, help="State that the list holds every paragraph of the standard.")
@click.option("--number-in", metavar="NAME", help="The column or attribute that holds each requirement's number.")
@click.option(
    "--own-numbering", is_flag=True, help="Your copy has other numbers than our pack. Write a map to fill in."
)
def import_(
    file: Path, folder: Path, standard: str | None, complete: bool, number_in: str | None, own_numbering: bool
) -> None:
    """Read your own copy of a standard into DIR, a folder of rules.

    FILE is a PDF, EASA's Easy Access XML, or a list of requirements as CSV, XLSX or ReqIF.
    """
    with progress_bar():
        listed = read_requirements(file, number_in)
    listed = replace(listed, is_whole=listed.is_whole or complete)
    named = standard or re.sub(r"[\W_]+", "-", (listed.standard or file.stem).lower(), flags=re.ASCII).strip("-")
    name, _, edition = named.partition("@")
    if not re.fullmatch(r"[A-Za-z0-9][\w.-]*", name, re.ASCII) or name in _TAKEN_NAMES:
        raise refusal(Location("--standard"), f"'{name}' cannot name a standard; give a name such as cs-22")
    if name in Library().standards:
        lines = _beside_our_pack(file, folder, named, listed, own_numbering=own_numbering)
    else:
        target = folder / OWN_TEXTS / f"{name}.yaml"
        files = {target: text_file(listed, file)}
        if not any((folder / name).glob("**/pack.yaml")):
            files[folder / name / "pack.yaml"] = pack_file(name, edition or listed.edition or "1", listed.title or name)
        write_together(files)
        lines = list(_summary(target, name, listed))
        if not standard:
            lines.append(plain("It is taken for a new standard. For one that we bundle, name it with --standard."))
    show([*lines, plain(f"Use it with `rules: [{folder.as_posix()}]` and `basis: [{named}]` in a case.")])


def _beside_our_pack(
    file: Path, folder: Path, named: str, listed: RequirementList, *, own_numbering: bool
) -> list[RenderableType]:
    bundled = Library()
    ours = bundled.pack(named, Location("--standard"))
    listed = without_prefix(listed, ours.index)
    target, numbering = (folder / subfolder / bundled.file_name(ours) for subfolder in (OWN_TEXTS, OWN_NUMBERING))
    files = {target: text_file(listed, file)}
    advice: list[RenderableType]
    if numbering.exists():
        advice = [plain(f"Our paragraphs take your numbers from {numbering}.")]
    elif own_numbering:
        files[numbering] = numbering_file(ours, listed)
        advice = [plain(f"Write your number beside each of ours in {numbering}.")]
    else:
        _refuse_another_standard(file, [paragraph.clause for paragraph in listed.paragraphs], ours)
        advice = [*_index_compared(ours, listed), *_figures_compared(ours, listed)]
    write_together(files)
    return [*_summary(target, ours.standard, listed), *advice]


def _summary(target: Path, name: str, listed: RequirementList) -> Iterator[RenderableType]:
    worded = sum(bool(paragraph.wording) for paragraph in listed.paragraphs)
    yield plain(f"{target}: {len(listed.paragraphs)} requirements of {name}, {worded} with their wording.", "bold")
    if pictured := [paragraph.clause for paragraph in listed.paragraphs if PICTURE in paragraph.wording]:
        yield plain(f"With a formula or figure that only the original shows: {', '.join(pictured)}.")
    if listed.passed_over:
        yield plain(f"Not imported: {', '.join(listed.passed_over)}.")


def _index_compared(ours: Pack, listed: RequirementList) -> Iterator[RenderableType]:
    found = list(differences(ours.index, listed))
    if listed.edition.startswith("Amendment") and listed.edition != ours.edition:
        found.insert(0, f"our rules are for {ours.edition}, and yours is {listed.edition}")
    yield plain("Where our index differs:" if found else "Our index agrees with it.")
    yield from map(indented, found)


def _figures_compared(ours: Pack, listed: RequirementList) -> Iterator[RenderableType]:
    theirs = Index({paragraph.clause: paragraph for paragraph in listed.paragraphs}, pages=listed.pages)
    search = Search(theirs, ours.parameters)
    sightings = {name: search.sighting(name) for name in ours.parameters}
    counts = Counter(sighting.state for sighting in sightings.values())
    if counts[FOUND] or counts[DIFFERS]:
        tally = f"{counts[FOUND]} found, {counts[DIFFERS]} differ, {counts[NOT_FOUND]} not found"
        yield plain(f"Our figures in their paragraphs: {tally}. This confirms nothing; `showcomply confirm` does that.")
    for name, sighting in sightings.items():
        if sighting.state == DIFFERS:
            parameter = ours.parameters[name]
            yield indented(f"{parameter.clause}: {name} is {parameter.text}, and {sighting.summary}")


def _refuse_another_standard(file: Path, clauses: list[str], ours: Pack) -> None:
    shared = sum(clause in ours.index.paragraphs for clause in clauses)
    if 2 * shared < min(len(clauses), len(ours.index.paragraphs)):
        mend = "if it is another standard or edition, give it a new name with --standard, or else add --own-numbering"
        raise refusal(
            Location(str(file)), f"only {shared} of its {len(clauses)} numbers are in {ours.standard}; {mend}"
        )
