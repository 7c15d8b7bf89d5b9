from pathlib import Path

import pytest

from checker.model.problems import InputRefused, Problems
from checker.reading.cases.values import read_given
from checker.reading.rules.declarations import read_fields
from checker.reading.yaml_files.tree import parse_tree

FIELDS = """
loads:
  type: table
  key: [case, bolt]
  columns:
    case: {type: text}
    bolt: {type: text, optional: true}
    axial: {unit: N}
    shear: {unit: N, may_be_unknown: true}
parts:
  type: table
  columns:
    mass: {unit: kg, above: 0 kg}
    share: {unit: "%", default: 100 %}
    fitted: {type: flag, optional: true}
    side: {type: choice, options: [left, right], optional: true}
coupons:
  type: table
  key: [specimen]
  columns:
    specimen: {type: text}
    strength: {unit: MPa}
log:
  type: table
  columns:
    time: {unit: s}
    load: {unit: N, peak_is_positive: true}
force: {unit: N, default: 0 N}
"""


@pytest.fixture(scope="session")
def fields():
    return read_fields(parse_tree(FIELDS, "kind.yaml", Problems()), None)


@pytest.fixture
def given(fields, tmp_path):
    """Reads a field from a file with this content. Without content, the file must be there."""

    def read(content=None, options="", *, name="loads.csv", field="loads"):
        if content is not None:
            Path(tmp_path, name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_given(parse_tree(f"{{file: {name}, {options}}}", "case.yaml", Problems()), fields[field], tmp_path)

    return read


@pytest.fixture
def table(given):
    def read(*arguments, **options):
        return {name: column.values.tolist() for name, column in given(*arguments, **options).value.fields.items()}

    return read


@pytest.fixture
def refused(given):
    def message(*arguments, **options):
        with pytest.raises(InputRefused) as caught:
            given(*arguments, **options)
        return str(caught.value)

    return message
