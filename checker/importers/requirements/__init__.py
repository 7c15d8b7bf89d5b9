"""Lists of requirements: a standard's PDF, EASA's Easy Access XML, ReqIF, CSV and XLSX."""

from pathlib import Path

from checker.importers.requirements.content import RequirementList
from checker.model.problems import Location, refusal


def read_requirements(path: Path, number_in: str | None = None) -> RequirementList:
    """The paragraphs in a file, as its extension says. `number_in` names the column or attribute with their numbers."""
    if path.suffix.lower() == ".pdf":
        from checker.importers.requirements.pdf import read_pdf

        listed = read_pdf(path)
    elif path.suffix.lower() in (".csv", ".tsv", ".txt", ".xlsx", ".xlsm"):
        from checker.importers.requirements.tables import read_table

        listed = read_table(path, number_in)
    elif path.suffix.lower() in (".xml", ".zip", ".reqif", ".reqifz"):
        from checker.importers.requirements import easa, markup, reqif

        root = markup.parsed(path)
        is_reqif = root.tag.endswith("REQ-IF")
        listed = reqif.read_reqif(root, path, number_in) if is_reqif else easa.read_easy_access(root, path)
    else:
        mend = "give a PDF, EASA's Easy Access XML, or a list as CSV, XLSX or ReqIF"
        raise refusal(Location(str(path)), f"its extension names no list of requirements; {mend}")
    if not listed.paragraphs:
        raise refusal(Location(str(path)), "it holds no requirement; check that it is the right file")
    return listed
