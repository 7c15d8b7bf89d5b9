"""Slips each number of a case, and lists the slips that raise an item's lowest margin while nothing objects.

python -m tests.slips cases/two-seater [--only ITEM[.INPUT]] [--first-code]
"""

import argparse
from collections import Counter
from pathlib import Path

from tests.slips.judging import RAISED_BY, Design


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("case", type=Path)
    parser.add_argument("--only", nargs="*", default=[], help="slip only these items or inputs")
    parser.add_argument(
        "--first-code", action="store_true", help="judge under the first standard alone, which is faster"
    )
    options = parser.parse_args()
    outcomes = Counter()
    for slip, outcome, raised in Design(options.case, first_code=options.first_code).slips(options.only):
        outcomes[outcome] += 1
        if raised:
            print(f"{slip}: {raised}", flush=True)
    share = outcomes["unnoticed"] / max(outcomes.total(), 1)
    print(f"{outcomes.total()} slips: {', '.join(f'{count} {outcome}' for outcome, count in outcomes.most_common())}.")
    print(f"{share:.1%} raise a lowest margin, as a reserve factor, by more than {RAISED_BY:.0%} unnoticed.")


main()
