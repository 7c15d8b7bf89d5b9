"""`showcomply import`"""

import re
from dataclasses import replace
from pathlib import Path

import click

from checker.authoring.own_copy import differences, pack_file, renumbered, text_file
from checker.cli.options import PATH
from checker.importers.requirements import read_requirements
from checker.model.packs import Pack
from checker.model.problems import Location, refusal
from checker.reading.rules.library import OWN_TEXTS, Library
from checker.reports.terminal.console import indented, plain, show
from checker.system.files import write_together

_TAKEN_NAMES = ("kinds", "catalogues", OWN_TEXTS)


@click.command("import")
@click.argument("file", type=PATH)
@click.argument("folder", type=PATH, metavar="DIR")
@click.option("--standard", metavar="NAME[@EDITION]", help="The standard that it is, if the file does not say.")
@click.option("--complete", is_flag=True, help="State that the list holds every paragraph of the standard.")
def import_(file: Path, folder: Path, standard: str | None, complete: bool) -> None:
    """Read your own copy of a standard into DIR, a folder of rules.

    FILE is EASA's Easy Access XML, or a list of requirements as CSV, XLSX or ReqIF.
    """
    listed = read_requirements(file)
    listed = replace(listed, is_whole=listed.is_whole or complete)
    named = standard or re.sub(r"[\W_]+", "-", (listed.standard or file.stem).lower(), flags=re.ASCII).strip("-")
    name, _, edition = named.partition("@")
    if not re.fullmatch(r"[A-Za-z0-9][\w.-]*", name, re.ASCII) or name in _TAKEN_NAMES:
        raise refusal(Location("--standard"), f"'{name}' cannot name a standard; give a name such as cs-22")
    bundled = Library()
    ours = bundled.pack(named, Location("--standard")) if name in bundled.standards else None
    files = {}
    if ours:
        listed = replace(listed, paragraphs=renumbered(listed.paragraphs, ours.index))
        _refuse_another_standard(file, [paragraph.clause for paragraph in listed.paragraphs], ours)
        stem = f"{name}@{ours.edition}" if len(bundled.standards[name]) > 1 else name
    else:
        stem = name
        if not any((folder / name).glob("**/pack.yaml")):
            files[folder / name / "pack.yaml"] = pack_file(name, edition or listed.edition or "1", listed.title or name)
    target = folder / OWN_TEXTS / f"{stem}.yaml"
    write_together(files | {target: text_file(listed, file.name)})
    worded = sum(bool(paragraph.wording) for paragraph in listed.paragraphs)
    lines = [plain(f"{target}: {len(listed.paragraphs)} requirements of {name}, {worded} with their wording.", "bold")]
    lines += [plain(f"Not imported: {', '.join(listed.passed_over)}.")] if listed.passed_over else []
    found = list(differences(ours.index, listed)) if ours else []
    if ours and listed.edition.startswith("Amendment") and listed.edition != ours.edition:
        found.insert(0, f"our rules are for {ours.edition}, and yours is {listed.edition}")
    lines += [plain("Where our index differs:" if found else "Our index agrees with it.")] if ours else []
    usage = f"Use it with `rules: [{folder.as_posix()}]` and `basis: [{name}]` in a case."
    show([*lines, *map(indented, found), plain(usage)])


def _refuse_another_standard(file: Path, clauses: list[str], ours: Pack) -> None:
    shared = sum(clause in ours.index.paragraphs for clause in clauses)
    if 2 * shared < min(len(clauses), len(ours.index.paragraphs)):
        mend = "if it is another standard or edition, give it a new name with --standard"
        raise refusal(
            Location(str(file)), f"only {shared} of its {len(clauses)} numbers are in {ours.standard}; {mend}"
        )
