"""Checks design cases against certification standards. `docs/python.md` names the public surface."""

from checker.checking import check
from checker.model.findings import Finding, Status
from checker.model.problems import InputRefused
from checker.model.result import CaseResult, Result
from checker.model.version import VERSION as __version__

__all__ = ["CaseResult", "Finding", "InputRefused", "Result", "Status", "__version__", "check"]
