"""Reads the engineer's own text and figures, and the front matter of the report."""

from collections.abc import Mapping
from pathlib import Path

from checker.model.content import Content, FrontMatter, Picture, Prose, Revision
from checker.model.problems import Location, Problems
from checker.reading.cases.content.pictures import read_picture
from checker.reading.paths import file_named
from checker.reading.schemas import CONTENT, keys
from checker.reading.yaml_files.tree import Map, Text, Tree, map_at, read_text
from checker.reading.yaml_files.validation import validate


def read_content(written: Mapping[str, Tree], at: Location, folder: Path, problems: Problems) -> Content:
    """`written` may have the keys `text` and `figures`."""
    own = map_at({key: value for key, value in written.items() if key in CONTENT}, at)
    if not own or validate(own, keys({}, CONTENT), problems):
        return Content()
    files: list[Path] = []
    text: tuple[Prose, ...] = ()
    if "text" in own:
        with problems.gathering():
            text = _read_text(own["text"], folder, files)
    figures = []
    for entry in own.get("figures", ()):
        with problems.gathering():
            figures.append(read_picture(entry["file"], folder, str(entry["caption"])))
    return Content(text, tuple(figures), (*files, *(figure.file for figure in figures)))


def read_front_matter(written: Map, folder: Path, problems: Problems) -> FrontMatter:
    """`written` is the case's `document`, already held to its schema."""
    logo = None
    if "logo" in written:
        with problems.gathering():
            logo = read_picture(written["logo"], folder, "Logo")
    entries = written.get("revisions", ())
    revisions = tuple(Revision(*(str(entry.get(key, "")) for key in Revision._fields)) for entry in entries)
    if revisions and "revision" in written and written["revision"] not in (revision.revision for revision in revisions):
        problems.add(written["revision"].at, f"revision {written['revision']} is not among the revisions; add it there")
    references = tuple(map(str, written.get("references", ())))
    return FrontMatter(logo, revisions, references, read_content(written, written.at, folder, problems))


def _read_text(written: Map | Text, folder: Path, files: list[Path]) -> tuple[Prose, ...]:
    """Adds the files that it reads to `files`. A picture in a Markdown file is named as seen from that file."""
    from checker.reading.cases.content.markdown import read_markdown

    source, at = str(written), written.at
    if isinstance(written, Map):
        files.append(file := file_named(written["file"], folder))
        source, at, folder = read_text(file), Location(str(file), 1), file.parent

    def picture(name: Text, caption: str) -> Picture:
        found = read_picture(name, folder, caption)
        files.append(found.file)
        return found

    return read_markdown(source, at, picture)
