"""Sets a PDF with typst. Data reach it as JSON, so a user's text is never read as markup."""

import json
import logging
import unicodedata
from collections.abc import Iterable, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import matplotlib
import typst
from matplotlib.ft2font import FT2Font

# Only fonts that ship with the dependencies, so that every machine sets the same pages.
_FONT_FOLDER = Path(matplotlib.get_data_path(), "fonts", "ttf")
_FALLBACK_FONTS = ("DejaVuSans.ttf", "DejaVuSerif.ttf", "STIXGeneral.ttf")
_LETTERS_NAMED = 10


class Json(str):
    """Data that are written as JSON already."""


def as_json(data: Any) -> Json:
    """The data as typst reads them."""
    return data if isinstance(data, Json) else Json(json.dumps(data, ensure_ascii=False, separators=(",", ":")))


def typeset(template: bytes, files: Mapping[str, bytes] | None = None, **inputs: Any) -> bytes:
    """`files` are pictures and further templates, under the names by which the template opens them."""
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[_FONT_FOLDER])
    texts: dict[str, str] = {name: as_json(data) for name, data in inputs.items()}
    with TemporaryDirectory() as folder:  # from memory, typst takes only text
        for name, data in {"main.typ": template, **(files or {})}.items():
            Path(folder, name).write_bytes(data)
        compiler = typst.Compiler(Path(folder, "main.typ"), font_paths=fonts, sys_inputs=texts)
        pdf = compiler.compile(format="pdf", pdf_tags=False)
    assert isinstance(pdf, bytes)
    drawings = (data.decode(errors="ignore") for name, data in (files or {}).items() if name.endswith(".svg"))
    _warn_of_missing_letters([*texts.values(), *drawings])
    return pdf


def _warn_of_missing_letters(texts: Iterable[str]) -> None:
    letters = {
        character for text in texts for character in set(text) if not character.isascii() and _is_visible(character)
    }
    for name in _FALLBACK_FONTS:
        if letters:
            font = FT2Font(str(_FONT_FOLDER / name))
            letters = {letter for letter in letters if not font.get_char_index(ord(letter))}
    if letters:
        named = ", ".join(f"{letter} (U+{ord(letter):04X})" for letter in sorted(letters)[:_LETTERS_NAMED])
        more = f" and {len(letters) - _LETTERS_NAMED} more" if len(letters) > _LETTERS_NAMED else ""
        logging.getLogger(__name__).warning(
            "Warning: the fonts of the PDF lack %s, which it shows as empty boxes; the HTML report has every letter",
            named + more,
        )


def _is_visible(letter: str) -> bool:
    return unicodedata.category(letter) not in ("Cf", "Zs") and "VARIATION SELECTOR" not in unicodedata.name(letter, "")
