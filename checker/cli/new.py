"""`showcomply new`"""

from pathlib import Path

import click

from checker.authoring.template import case_template, offered_template
from checker.checking import open_library
from checker.cli.options import PATH, library_options
from checker.model.problems import Location, refusal, suggestion
from checker.reading.offers import Offer, offer_for
from checker.reading.paths import bundled_examples
from checker.system.files import write_atomically

_GIT_ATTRIBUTES = """\
# Evidence and tables are sealed by their bytes, so git must not rewrite line endings.
* -text
# Each line of a lock file stands by itself, so a merge keeps those of both sides.
case.lock merge=union
*.case.lock merge=union
"""


@click.command()
@click.argument("name", metavar="KIND|EXAMPLE")
@click.argument("folder", type=PATH, metavar="DIR")
@click.option("--from", "source", type=PATH, metavar="FILE", help="Take what this file of another program knows.")
@click.option("--basis", "standards", multiple=True, metavar="STANDARD", help="Ask only for what this standard needs.")
@click.option("--all", "in_full", is_flag=True, help="Explain the optional inputs too.")
@library_options
def new(
    name: str,
    folder: Path,
    source: Path | None,
    standards: tuple[str, ...],
    in_full: bool,
    rule_folders: tuple[Path, ...],
    functions: tuple[Path, ...],
) -> None:
    """Start a case in DIR, from a kind's template or as a copy of an example. `showcomply rules` lists both."""
    library, examples = open_library(rule_folders, functions), bundled_examples()
    basis = list(
        {pack.standard: pack for pack in (library.pack(each, Location("--basis")) for each in standards)}.values()
    )
    if source is not None:
        text = offered_template(source.resolve().stem, _offer(source, name), folder, library, basis, in_full=in_full)
        files = {folder / "case.yaml": text.encode()}
    elif name in examples:
        if basis or in_full:
            raise refusal(Location("new"), f"the example {name} is copied as it is; leave --basis and --all out")
        sources = sorted(path for path in examples[name].rglob("*") if path.is_file() and path.suffix != ".pyc")
        files = {folder / path.relative_to(examples[name]): path.read_bytes() for path in sources}
    elif name in library.kind_files:
        text = case_template(library.kind(name, Location("new")), library, basis, in_full=in_full)
        files = {folder / "case.yaml": text.encode()}
    else:
        known = [*examples, *library.kind_files]
        raise refusal(Location("new"), f"there is no kind or example '{name}'; {suggestion(name, known)}")
    for path in files:
        if path.exists():
            raise refusal(Location(str(path)), "it exists already and is left as it is; choose another folder")
    attributes = folder / ".gitattributes"
    if not attributes.exists():
        files[attributes] = _GIT_ATTRIBUTES.encode()
    elif b"-text" not in attributes.read_bytes():
        click.echo(f"{attributes} is left as it is. Evidence needs these lines in it:\n{_GIT_ATTRIBUTES}", err=True)
    for path, content in files.items():
        write_atomically(path, content)
    click.echo(f"Wrote {folder / 'case.yaml'}. Check it with: showcomply check {folder}", err=True)


def _offer(source: Path, kind: str) -> Offer:
    at = Location(str(source))
    if not source.exists():
        raise refusal(at, "there is no such file or folder; check the path")
    if (offer := offer_for(source)) is None:
        raise refusal(at, "no importer offers a case for this file; leave --from out")
    if kind not in (kinds := [str(item["kind"]) for item in offer.items.values()]):
        raise refusal(at, f"this file gives no {kind}; ask for {' or '.join(kinds)}")
    return offer
