"""Reads each bundled kind and pack once for all trials, and again only where a mutant has changed one of its files."""

from checker.reading.paths import BUNDLED_RULES
from checker.reading.rules import library

_already_read = {}


def share_bundled_rules():
    library.read_kind, library.read_pack = _once(library.read_kind), _once(library.read_pack)


def forget(file):
    library.bundled_library.cache_clear()
    is_catalogue = file.parent.name == "catalogues"  # a kind reads those through its library
    for path, (_, files) in list(_already_read.items()):
        if is_catalogue or file in files:
            del _already_read[path]


def _once(read):
    def read_once(path, read_document, *others):
        is_own_text = read.__name__ == "read_pack" and others[-1] is not None
        if is_own_text or not path.is_relative_to(BUNDLED_RULES):
            return read(path, read_document, *others)
        if path not in _already_read:
            files = set()

            def noting(file, schema):
                files.add(file.resolve())
                return read_document(file, schema)

            _already_read[path] = read(path, noting, *others), files
        return _already_read[path][0]

    return read_once
