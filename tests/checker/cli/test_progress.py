"""Each long command tells a terminal how far it has come."""

import threading

import pytest

from checker.cli import progress
from tests.checker.project import project_fixture  # noqa: F401


class Display:
    def __init__(self):
        self.tasks, self.has_started = [], threading.Event()

    def update(self, _, description, **__):
        self.tasks.append(description)
        self.has_started.set()

    def stop(self):
        self.tasks.append("stopped")


@pytest.fixture
def display(monkeypatch):
    display = Display()
    monkeypatch.setattr(progress, "_started", lambda: display)
    monkeypatch.setattr(progress, "QUIET_SECONDS", 0)
    monkeypatch.setattr(progress, "REFRESH_SECONDS", 0)
    monkeypatch.setattr(progress, "_is_on_terminal", lambda: True)
    return display


@pytest.mark.parametrize(
    ("command", "task"),
    [
        ("seal .", "Sealing evidence"),
        ("todo .", "Weighing evidence"),
        ("checklist . -o list.csv", "Writing the checklist"),
        ("diff old.json .", "Comparing cases"),
        ("check . --baseline old.json", "Comparing cases"),
        ("verify old.json", "Verifying cases"),
    ],
)
def test_a_command_reports_its_progress(project, display, command, task):
    project.report("old.json")
    assert project.cli(*command.split()).exit_code == 0
    assert task in display.tasks


def test_work_that_reports_nothing_is_still_announced(display):
    with progress.progress_bar("Writing reports"):
        assert display.has_started.wait(30)
    assert display.tasks == ["Writing reports", "stopped"]
