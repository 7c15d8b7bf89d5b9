"""Clock times: `10:00:02.5`, `2020-02-01T10:00:02Z`, `01.02.2020 10:00:02,5`, `2/1/2020 1:00:02 PM`."""

import datetime
import re
from contextlib import suppress

from checker.model.units import UnitError

_STAMP = re.compile(
    r"(?:(?P<date>[0-9]{1,4}[-./] ?[0-9]{1,2}[-./] ?[0-9]{1,4})(?:T|,? +))?"
    r"(?:(?P<hours>[0-9]{1,4}):|(?=[0-9]+:[0-9]{2}[.,]))(?P<minutes>[0-5]?[0-9]):(?P<seconds>[0-5][0-9](?:[.,][0-9]+)?)"
    r" *(?P<half>[AP]M)? *(?:Z|UTC|(?P<zone>[+-][0-9]{2}):?(?P<zone_minutes>[0-9]{2}))?",
    re.IGNORECASE,
)
_DAY = 86400
_PAST_MIDNIGHT = 3600  # a log that seems to go back by nearly a day has passed midnight


class Clock:
    """Reads one column, in order. In a log, times count from its first row. Elsewhere `1:30:00` is a duration."""

    def __init__(self, is_log: bool) -> None:
        self._is_log = is_log
        self._start: float | None = None
        self._latest, self._days = 0.0, 0
        self._dates: list[datetime.date | None] = []

    def seconds(self, text: str) -> float:
        stamp = _STAMP.fullmatch(text)
        if not stamp or (stamp["date"] and not self._is_log):
            raise UnitError(f"'{text[:40]}' is not a number, nor a time with hours, minutes and seconds like 1:30:00")
        time = _time_of_day(stamp)
        if not self._is_log:
            return time
        if stamp["date"]:
            self._days += self._days_since_last(stamp["date"])
        elif _DAY - _PAST_MIDNIGHT < self._latest - time <= _DAY:
            self._days += 1
        self._latest = time
        if self._start is None:
            # Without a date, a column of durations looks the same, and it must keep its values.
            self._start = time if stamp["date"] else 0
        return round(self._days * _DAY + time - self._start, 9)

    def _days_since_last(self, text: str) -> int:
        """Day and month may be in either order. Only the step matters, and a log's is the shorter."""
        first, second, third = map(int, re.findall("[0-9]+", text))
        orders = [(first, second, third)] * 2 if first > 31 else [(third, second, first), (third, first, second)]
        before, self._dates = self._dates, [_date(*order) for order in orders]
        steps = [(new - old).days for old, new in zip(before or self._dates, self._dates, strict=True) if old and new]
        if not steps:
            raise UnitError(f"'{text}' is no date, or not in the order of the row above; write year-month-day")
        return min(steps, key=abs)


def _time_of_day(stamp: re.Match[str]) -> float:
    hours = int(stamp["hours"] or 0)
    if stamp["half"]:
        hours = hours % 12 + 12 * (stamp["half"].upper() == "PM")
    zone = 60 * int(stamp["zone"]) + int(stamp["zone"][0] + stamp["zone_minutes"]) if stamp["zone"] else 0
    return 60 * (60 * hours + int(stamp["minutes"]) - zone) + float(stamp["seconds"].replace(",", "."))


def _date(year: int, month: int, day: int) -> datetime.date | None:
    with suppress(ValueError):
        return datetime.date(year + 2000 * (year < 100), month, day)
    return None
