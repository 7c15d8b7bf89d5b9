"""Which killers a mutant meets, and in what order. Most of the time goes on those that fail to notice it."""

from collections import Counter, defaultdict

_START = 0.002  # seconds that any killer takes in a fresh process, beyond what the survey measured
_SLOW_FIXTURES = 0.03  # seconds


class Queue:
    def __init__(self, killers, seconds):
        self._seconds = seconds
        self._by_site, self._kills = defaultdict(list), Counter()
        for killer in killers:
            for site in killer.sites:
                self._by_site[site].append(killer)
        self._reaching = {}

    def for_mutant(self, mutant):
        """Those that reach its site and fit the time. Quick ones come first, and those that have killed near it."""

        def seconds_for_a_kill(killer):
            odds = 1 + 30 * self._kills[killer[:2], mutant.site] + self._kills[killer[:2], mutant.file]
            return (_START + killer.seconds + killer.fixture_seconds) / odds

        reaching = (it for it in self._reaching_site(mutant.site) if mutant.pack in (None, it.group))
        batches, spent = defaultdict(list), 0.0
        for killer in sorted(reaching, key=seconds_for_a_kill):
            if mutant.pack or spent < self._seconds:
                # The tests of a file run together where they share slow fixtures.
                batch = batches[killer.group if killer.fixture_seconds > _SLOW_FIXTURES else killer[:2]]
                spent += _START + killer.seconds + (0 if batch else killer.fixture_seconds)
                batch.append(killer)
        return [killer for batch in batches.values() for killer in batch]

    def credit(self, killer, mutant):
        self._kills.update([(killer[:2], mutant.site), (killer[:2], mutant.file)])

    def _reaching_site(self, site):
        if site not in self._reaching:
            # A condition is worked as a part of its rule's whole requirement.
            wholes = [it for it in self._by_site if it[0] == site[0] == "expression" and site[1] in it[1]]
            found = {killer[:2]: killer for it in (site, *wholes) for killer in self._by_site.get(it, ())}
            self._reaching[site] = list(found.values())
        return self._reaching[site]
