import re
import shutil

import pytest


@pytest.fixture(scope="session")
def low_six_seater(cases, tmp_path_factory):
    """The six-seater up to 12 000 ft and without compressibility, for which we have an independent calculation."""
    path = shutil.copytree(cases / "six-seater", tmp_path_factory.mktemp("low") / "six-seater") / "case.yaml"
    text = re.sub(r" +\w+_mach: .*\n", "", path.read_text(encoding="utf-8"))
    path.write_text(text.replace("18000 ft", "12000 ft"), encoding="utf-8")
    return path
