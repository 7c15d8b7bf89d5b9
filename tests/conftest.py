import json
import shutil
import textwrap
from functools import cache
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

import checker
from checker.cli.main import showcomply

settings.register_profile(
    "seeded", derandomize=True, max_examples=25, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.register_profile("fuzz", settings.get_profile("seeded"), derandomize=False, max_examples=500, print_blob=True)
settings.load_profile("seeded")

CASES = Path(__file__).parent.parent / "cases"


class Checked:
    """One case's result, with look-ups that fail unless exactly one entry fits."""

    def __init__(self, result):
        self.result = result
        (self.case,) = result.cases
        self.exit_status = result.exit_status()

    def finding(self, rule, item=None):
        (finding,) = [it for it in self.case.findings if it.rule == rule and item in (None, it.item)]
        return finding

    def value(self, path, standard=None):
        """A value in SI; a column as a dict by row. Without `standard`, under the first that has it."""
        value = next(it.value for it in self.case.values if it.path == path and standard in (None, it.standard))
        return dict(zip(value.rows, value.values, strict=True)) if hasattr(value, "rows") else value


@pytest.fixture(scope="session")
def cases():
    return CASES


@pytest.fixture(scope="session")
def check():
    """`check("radax-joint", "bolts.count=12")` for a bundled example; a path for any other case."""

    def run(case, *changes, **options):
        if (CASES / case).is_relative_to(CASES) and not changes and options.keys() <= {"plots"}:
            return unchanged_example(CASES / Path(CASES / case).relative_to(CASES).parts[0])
        return Checked(checker.check(CASES / case, settings=changes, **options))

    return run


@cache
def unchanged_example(folder):
    return Checked(checker.check(folder))


@pytest.fixture(scope="session")
def cli():
    """Runs the command. The outcome has `exit_code`, `stdout`, `stderr` and `json()`."""

    def run(*arguments):
        outcome = CliRunner().invoke(showcomply, list(map(str, arguments)), catch_exceptions=False)
        outcome.json = lambda: json.loads(outcome.stdout)
        return outcome

    return run


@pytest.fixture
def write(tmp_path):
    def write_file(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write_file


@pytest.fixture
def copy_of(tmp_path):
    """Copies an example, applies `(old, new)` edits to its case file, and gives that file's path."""

    def copy(example, *edits, append=""):
        path = shutil.copytree(CASES / example, tmp_path / example, dirs_exist_ok=True) / "case.yaml"
        text = path.read_text(encoding="utf-8")
        for old, new in edits:
            assert old in text
            text = text.replace(old, new, 1)
        path.write_text(text + textwrap.dedent(append), encoding="utf-8")
        return path

    return copy
