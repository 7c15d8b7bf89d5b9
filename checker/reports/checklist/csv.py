"""The checklist as CSV, with one line for each paragraph."""

from checker.reports.checklist.contents import Checklist
from checker.reports.checklist.records import fields_of
from checker.reports.csv import csv_bytes


def render(checklist: Checklist) -> bytes:
    """The checklist as CSV."""
    return csv_bytes([fields_of(line) for line in checklist.lines])
