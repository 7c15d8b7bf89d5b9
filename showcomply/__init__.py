"""Checks design cases against certification standards. `docs/python.md` names the public surface."""

from checker.model.findings import Status
from checker.model.problems import InputRefused
from checker.model.result import CaseResult
from checker.model.version import VERSION as __version__
from checker.scripting.findings import Finding
from checker.scripting.results import Result, check
from checker.scripting.tables import Table, Value

__all__ = ["CaseResult", "Finding", "InputRefused", "Result", "Status", "Table", "Value", "__version__", "check"]
