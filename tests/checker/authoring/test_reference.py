from checker.reading.rules.library import Library


def test_the_pages_and_the_single_page_list_every_rule_and_every_input(cli, tmp_path):
    assert cli("schema", "--pages", tmp_path).exit_code == 0
    library = Library()
    names = {rule.id for pack in library.packs() for rule in pack.rules}
    names |= {name for kind in library.kinds() for name in kind.inputs}
    pages = "".join(page.read_text(encoding="utf-8") for page in tmp_path.glob("kinds/*.md"))
    for text in (pages, cli("schema", "--reference").stdout):
        assert names - set(text.split("`")) == set()
    assert "`ECSS-GAPPING`" in (tmp_path / "kinds/bolts.md").read_text(encoding="utf-8")


def test_your_own_kinds_get_a_page_in_which_their_text_is_no_markup(cli, write, tmp_path):
    write("rules/kinds/hook.yaml", "kind: hook\ndescription: A <b>|*hook*\ninputs: {load: {unit: N}}")
    assert cli("schema", "--pages", tmp_path / "pages", "--rules", tmp_path / "rules").exit_code == 0
    assert r"| A \<b>\|\*hook\* |" in (tmp_path / "pages/kinds.md").read_text(encoding="utf-8")
    assert "`load`" in (tmp_path / "pages/kinds/other.md").read_text(encoding="utf-8")


def test_a_page_of_your_own_is_not_written_over(cli, write, tmp_path):
    mine = write("kinds.md", "mine")
    assert cli("schema", "--pages", tmp_path).exit_code == 2
    assert [*tmp_path.iterdir(), mine.read_text()] == [mine, "mine"]
