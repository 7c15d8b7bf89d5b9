import re
from pathlib import Path

import pytest

from checker.authoring.reference import GENERATED
from checker.cli.main import COMMANDS
from checker.reading.paths import bundled_examples

ROOT = Path(__file__).parent.parent
REFERENCE = ROOT / "docs/reference"
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted(ROOT.glob("docs/**/*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_every_link_leads_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


def test_the_generated_pages_are_those_of_todays_kinds_rules_and_commands(cli, tmp_path):
    assert cli("schema", "--pages", tmp_path).exit_code == 0
    fresh = {page.relative_to(tmp_path): page.read_text(encoding="utf-8") for page in tmp_path.rglob("*.md")}
    kept = {page.relative_to(REFERENCE): page.read_text(encoding="utf-8") for page in REFERENCE.rglob("*.md")}
    generated = {name for name, text in kept.items() if GENERATED in text}
    assert [name for name in generated | fresh.keys() if kept.get(name) != fresh.get(name)] == [], "run: make reference"


@pytest.mark.parametrize(("page", "names"), [("README.md", COMMANDS), ("docs/examples.md", bundled_examples())])
def test_every_command_and_every_example_is_listed(page, names):
    text = (ROOT / page).read_text(encoding="utf-8")
    assert [name for name in names if not re.search(rf"`{name}\b", text)] == []


def test_the_manuals_front_page_leads_to_every_page():
    front = (ROOT / "docs/README.md").read_text(encoding="utf-8")
    pages = (page.relative_to(ROOT / "docs").as_posix() for page in ROOT.glob("docs/*/*.md"))
    assert [it for it in pages if f"({it})" not in front and not it.startswith("verification/")] == []
