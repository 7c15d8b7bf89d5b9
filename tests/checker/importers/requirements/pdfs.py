"""PDFs of made-up standards, set with Typst."""

import io

import typst
from PIL import Image

FILLER = "The owner keeps a record of each inspection and shows it to the inspector on request. "


def pdf(path, body, *, columns=1, language="en", head="Sling Code, issue 2"):
    picture = io.BytesIO()
    Image.new("L", (60, 20), 90).save(picture, "PNG")
    (path.parent / "formula.png").write_bytes(picture.getvalue())
    page = (
        f'#set page(paper: "a5", margin: (x: 14mm, y: 20mm), columns: {columns}, header: [{head}], '
        "footer: context [Page #counter(page).display()])\n"
        f'#set text(size: 9pt, lang: "{language}")\n#set par(justify: true)\n'
    )
    source = path.with_suffix(".typ")
    source.write_text(page + body, encoding="utf-8")
    path.write_bytes(typst.compile(str(source), ignore_system_fonts=True))
    return path
