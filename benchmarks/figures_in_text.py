"""How many of a pack's figures are found in a copy of its standard, and how many still are once they are moved.

python -m benchmarks.figures_in_text 14-cfr-23.pdf far-23
"""

import random
import sys
from collections import Counter
from dataclasses import replace
from pathlib import Path

from checker.confirming.search import FOUND, Search
from checker.importers.requirements import read_requirements
from checker.model.index import Index
from checker.model.kinds import Constant
from checker.model.problems import Location
from checker.model.units import split_quantity
from checker.reading.rules.library import Library

SAMPLE = 20


def moved(parameter: Constant, factor: float) -> Constant:
    """The parameter with its figure multiplied."""
    number, unit = split_quantity(parameter.text)
    return replace(parameter, text=f"{number * factor:.10g} {unit}".strip())


def main(file: str, standard: str) -> None:
    """Prints the counts, and each figure that is an exception."""
    listed = read_requirements(Path(file))
    index = Index({paragraph.clause: paragraph for paragraph in listed.paragraphs})
    parameters = Library().pack(standard, Location("standard")).parameters
    search = Search(index, parameters)
    states = {name: search.sighting(name).state for name in parameters}
    print(dict(Counter(states.values())), [name for name, state in states.items() if state != FOUND])
    found = [name for name, state in states.items() if state == FOUND and split_quantity(parameters[name].text)[0]]
    for label, names in (("at random", random.Random(0).sample(found, SAMPLE)), ("that were found", found)):
        for factor in (1.1, 0.9):
            search = Search(index, {**parameters, **{name: moved(parameters[name], factor) for name in names}})
            still = [name for name in names if search.sighting(name).state == FOUND]
            print(f"Of {len(names)} {label}, times {factor}, still found: {still}")


if __name__ == "__main__":
    main(*sys.argv[1:])
