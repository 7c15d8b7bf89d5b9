// Draws the blocks of checker/reports/document/parts.py.
#let (document: report, signs, targets) = json(bytes(sys.inputs.report))

#let ink = rgb("#1b2430")
#let grey = rgb("#566170")
#let blue = rgb("#0b5cad")
#let hairline = 0.4pt + rgb("#c4cad3")
#let wash = rgb("#eef1f5")
#let tones = (good: rgb("#14683c"), bad: rgb("#a81f17"), doubt: rgb("#7a4f00"), waived: rgb("#11597a"), neutral: grey)
#let text-width = 180mm

// ---- Text

#let quiet(body) = text(size: 8.5pt, fill: grey, body)
#let mark(anchor) = [#metadata(none)#label(anchor)]
#let maths(source) = eval("$" + source + "$")
#let code(name) = text(font: "DejaVu Sans Mono", size: 0.78em, name)
#let badge(it) = text(
  fill: tones.at(it.tone), weight: "bold",
  signs.at(it.tone) + sym.space.nobreak + if it.text == "not applicable" { "n/a" } else { it.text },
)
#let runs(it) = "F" + it.runs.map(((first, last)) => str(first) + if last > first { "–" + str(last) }).join(", ")

// Typst sets a block again once it knows where a link in it leads. That would be most of the report, so the text
// only notes its links and the pages that it cites, and they are laid over the finished page.
#let jump(it) = if it.target in targets or it.target.ends-with("summary") {
  box([#metadata(it)<link>#text(fill: blue, it.text)])
} else { it.text }
#let page-number-width = 18pt
#let page-of(it) = box(width: page-number-width, height: 6pt, place(top + left, [#metadata(it.target)<page-of>]))
#let links-of-page = context {
  let page-top = query(selector(<page-top>).before(here())).last(default: none)
  if page-top == none { return }
  for it in query(selector(<link>).after(page-top.location()).before(here())) {
    let (x, y, ..) = it.location().position()
    let area = box(width: 4.4pt * it.value.text.len(), height: 9pt)
    place(top + left, dx: x, dy: y - 7pt, link(label(it.value.target), area))
  }
  for it in query(selector(<page-of>).after(page-top.location()).before(here())) {
    let (x, y, ..) = it.location().position()
    let number = link(label(it.value), text(size: 9pt, str(locate(label(it.value)).page())))
    place(top + left, dx: x, dy: y, box(width: page-number-width, align(right, number)))
  }
}

#let span(it) = {
  let body = if it.is_literal { code(it.text) } else { it.text }
  if it.is_italic { body = emph(body) }
  if it.is_bold { strong(body) } else { body }
}

#let inlines(parts) = for (index, it) in parts.filter(it => it != "").enumerate() {
  if type(it) == str { it }
  else if it.kind == "Link" { jump(it) }
  else if it.kind == "Maths" { maths(it.box) }
  else if it.kind == "Badge" { badge(it) }
  else if it.kind == "Span" { span(it) }
  else if it.kind == "PageOf" { page-of(it) }
  else if it.kind == "Drives" { if it.runs == () [—] else { quiet(runs(it)) } }
  else if it.style == "code" { code(it.text) }
  else { if index > 0 { linebreak() }; text(size: 8pt, fill: grey, it.text) }
}

// ---- Tables and lists

// The head of a column of figures has a line for each word, so that it does not widen the column.
#let head(it) = {
  let stacked(part) = if it.is_numeric and type(part) == str { part.replace(regex("(\S{3,}) (\S{3,})"), found => found.captures.join("\n")) } else { part }
  table.cell(align: bottom, strong(inlines(it.text.map(stacked))))
}

#let listing(it) = {
  let count = it.headers.len()
  set text(size: if count > 8 { 8.5pt } else { 9pt })
  set table(inset: (x: 3.2pt, y: 5.5pt), stroke: hairline) if it.is_form
  block(above: 0.6em, below: 0.8em, breakable: it.lines.len() > if it.is_form or it.headers.all(header => header.share == 0) { 16 } else { 3 }, table(
    columns: it.headers.map(header => if header.share > 0 { header.share * 1fr } else { auto }),
    align: it.headers.map(header => if header.is_numeric { right } else { left }),
    table.header(..it.headers.map(head)),
    ..for line in it.lines {
      let cells = line.cells.map(inlines)
      if line.anchor != "" { cells.at(0) = mark(line.anchor) + cells.at(0) }
      if cells.len() < count {
        (table.header(level: 2, table.cell(colspan: count, fill: wash, strong(cells.first()))),)
      } else { cells }
    }
  ))
}

// It is as wide as the page. The caption is a row of its head, so that each page of a long table says what it holds.
#let captioned-listing(it) = {
  let count = it.headers.len()
  let is-even = it.headers.all(header => header.share == 0)
  set text(size: if count > 8 { 8.5pt } else { 9pt })
  set table(inset: (x: if count > 10 { 3.2pt } else { 4.4pt }, y: 2.4pt), stroke: (_, y) => (bottom: if y < 2 { 0.6pt + ink } else { hairline }))
  set table(inset: (x: 3.2pt, y: 5.5pt), stroke: hairline) if it.is_form
  let width(header) = if header.share > 0 { header.share * 1fr } else if is-even and header.is_numeric { 1fr } else { auto }
  // Where a column is as wide as its content, the words of its head fill short lines.
  let narrow(words) = words.split(" ").fold((), (lines, word) => {
    if lines != () and lines.last().len() + word.len() < 9 { (..lines.slice(0, -1), lines.last() + " " + word) } else { (..lines, word) }
  }).join("\n")
  let head(header) = table.cell(align: bottom, inset: (top: 3.4pt), strong(inlines(header.text.map(part => {
    if header.is_numeric and type(part) == str and not is-even { narrow(part) } else { part }
  }))))
  let caption = table.cell(colspan: count, align: left, inset: (x: 0pt, y: 4pt), stroke: (x: none, top: none), text(size: 9pt, it.caption))
  block(above: 0.9em, below: 1em, sticky: it.is_form, breakable: it.lines.len() > if is-even or it.is_form { 26 } else { 10 }, table(
    columns: it.headers.map(width),
    align: it.headers.map(header => if header.is_numeric { right } else { left }),
    table.header(caption, ..it.headers.map(head)),
    ..for line in it.lines {
      let cells = line.cells.map(inlines)
      if line.anchor != "" { cells.at(0) = mark(line.anchor) + cells.at(0) }
      if cells.len() < count {
        (table.header(level: 2, table.cell(colspan: count, fill: wash, strong(cells.first()))),)
      } else { cells }
    }
  ))
}

#let facts(it) = grid(
  columns: (auto, 1fr), column-gutter: 1em, row-gutter: 0.5em,
  ..for (name, value) in it.pairs { (text(fill: grey, name), inlines(value)) }
)

#let glossary(it) = columns(2, gutter: 5mm, text(size: 8.5pt, grid(
  columns: (4.8em, 1fr), column-gutter: 0.4em, inset: (y: 2.2pt),
  ..for (term, meaning) in it.entries { (inlines(term), grid.cell(breakable: false, inlines(meaning))) }
)))

// ---- Figures

#let captioned(body, caption) = block(
  breakable: false, width: 100%, above: 1em, below: 1.2em,
  align(center, body + block(above: 0.5em, text(size: 8.5pt, caption))),
)

// At its own size, unless that is larger than the room.
#let fitted(it, width, height) = context {
  let natural = measure(image(it.picture))
  let scale = calc.min(1, width / natural.width, height / natural.height)
  image(it.picture, width: scale * natural.width, alt: it.caption)
}

// ---- Calculations

#let term(it) = {
  let name = (if it.symbol != none { maths(it.symbol) }, if it.name != "" { it.name }).filter(it => it != none)
  (..name, ..it.sources.map(jump)).join(if it.name == "" and it.symbol != none { sym.space.nobreak } else { " " })
}
#let is-remark(it) = it.kind == "Legend" or (it.kind == "Paragraph" and it.style == "quiet")
#let remark(it) = if it.kind == "Legend" {
  // A legend follows a full stop, so words that open it start a sentence.
  let opening(first) = if first.name in ("as", "from") { (..first, name: upper(first.name.first()) + first.name.slice(1)) } else { first }
  it.terms.enumerate().map(((at, one)) => term(if at == 0 { opening(one) } else { one })).join(", ")
} else { inlines(it.text) }

#let equation(it) = for (index, line) in it.lines.enumerate() {
  if index > 0 { linebreak(); h(1.5em) }
  let room = if "frac(" in line or "cases(" in line { 3pt } else if it.lines.len() > 1 { 1.5pt } else { 0pt }
  box(inset: (y: room), maths("display(" + line + ")"))
}

// Roughly, in letters.
#let length(remark) = if remark.kind == "Legend" { remark.terms.map(it => 4 + 5 * it.sources.len()).sum(default: 0) } else {
  remark.text.map(it => if type(it) == str { it.len() } else { 6 }).sum(default: 0)
}

#let is-short(parts) = parts.map(it => it.at("lines", default: (0,)).len()).sum(default: 0) < 7

#let blocks(parts) = {
  // A margin stands beside its requirement if there is room. Remarks have lines of their own.
  let working(parts, lead: ()) = {
    let (line, remarks) = (lead, ())
    for it in (..parts, none) {
      if it != none and is-remark(it) { remarks.push(remark(it)); continue }
      let is-equation = it != none and it.kind == "Equation"
      if is-equation and it.role in ("margin", "requirement") and line != () and it.lines.len() == 1 {
        line.push(equation(it))
        continue
      }
      if line != () { par(line.join(h(1.2em, weak: true) + " ")) }
      if remarks != () { par(text(size: 8pt, fill: grey, remarks.join(" "))) }
      (line, remarks) = ((), ())
      if it == none { break }
      if is-equation { line.push(equation(it)) }
      else if it.kind == "Paragraph" and it.style == "plain" { line.push(inlines(it.text)) }
      else { blocks((it,)) }
    }
  }

  // The title stands to the left of a narrow equation, and above a wide one or a table.
  let step(it) = block(breakable: not is-short(it.blocks), spacing: 0.8em, {
    set text(size: 9pt)
    set par(spacing: 0.5em, leading: 0.42em)
    let label = mark(it.anchor) + strong(it.label)
    let title = it.title + " " + text(size: 8pt, fill: grey, it.at("context") + " " + code(it.location))
    let first = it.blocks.first(default: (kind: none))
    let shown = it.blocks.filter(it => not is-remark(it))
    let remarks = it.blocks.filter(is-remark)
    let is-one-line = first.kind == "Equation" and first.lines.len() == 1 and shown.len() == 1
    let titled(body) = grid(columns: (11mm, 1fr), label, block(sticky: true, below: 0.5em, title) + body)
    let is-narrow = it.blocks.all(it => it.kind == "Legend") or (is-one-line and first.width < 11.5)
    if is-narrow and remarks.map(length).sum(default: 0) < 80 {
      grid(
        columns: (11mm, 73mm, 35mm, 1fr), column-gutter: (0pt, 4mm, 1mm),
        label, title, shown.map(equation).join(), text(size: 8pt, fill: grey, remarks.map(remark).join(" ")),
      )
    } else if is-one-line and first.width < 37 {
      grid(columns: (11mm, 53mm, 1fr), column-gutter: (0pt, 4mm), label, title, working(it.blocks))
    } else if first.kind == "Equation" or first.at("style", default: none) == "plain" {
      titled(working(it.blocks))
    } else {
      titled(working((..remarks, ..shown)))
    }
  })

  let sheet(it) = {
    block(sticky: true, width: 100%, above: 0.9em, below: 0.55em, fill: wash, inset: (x: 2pt, y: 3pt), text(size: 9pt, grid(
      columns: (11mm - 2pt, 1fr, auto, auto), column-gutter: (0pt, 1em, 1em),
      mark(it.anchor) + strong("F" + str(it.number)), strong(it.title), it.citation, badge(it.status),
    )))
    for facts in it.facts {
      let pairs = facts.pairs.map(((name, value)) => if name != "" { text(fill: grey, name + ": ") } + inlines(value))
      block(sticky: true, above: 0.6em, below: 0.9em, inset: (left: 11mm), text(size: 9pt, pairs.join(linebreak())))
    }
    for each in it.steps { step(each) }
    if it.check != () {
      block(breakable: not is-short(it.check), spacing: 0.7em, inset: (left: 7mm), block(
        width: 100%, inset: (left: 3mm, y: 1.5pt), stroke: (left: 1.5pt + tones.at(it.status.tone)),
        { set text(size: 9pt); set par(spacing: 0.6em, leading: 0.65em); working(it.check) },
      ))
    }
  }

  // A remark on a small table stands beside it.
  let stands-beside(at) = at >= 0 and at + 1 < parts.len() and {
    let (remark, next) = parts.slice(at, at + 2)
    let is-small = next.kind == "Table" and next.caption == "" and next.headers.len() <= 7 and next.lines.len() <= 16
    is-small and next.headers.all(header => header.share == 0) and remark.kind == "Paragraph" and remark.style == "quiet"
  }

  // What introduces a table stays with it.
  let leads-to-a-table(at) = {
    let next = parts.slice(at, calc.min(at + 6, parts.len())).find(it => it.kind != "Paragraph")
    next != none and next.kind == "Table" and (next.caption != "" or parts.at(at + 1) == next)
  }

  for (at, it) in parts.enumerate() {
    if stands-beside(at - 1) { continue }
    if stands-beside(at) {
      let (remark, table) = (quiet(inlines(it.text)), listing(parts.at(at + 1)))
      block(breakable: false, spacing: 1em, grid(columns: (62mm, 1fr), column-gutter: 5mm, pad(top: 2.4pt, remark), table))
    }
    else if it.kind == "Step" { step(it) }
    else if it.kind == "Table" and it.caption != "" { captioned-listing(it) }
    else if it.kind == "Paragraph" and it.style in ("plain", "quiet") and leads-to-a-table(at) {
      block(sticky: true, if it.style == "quiet" { quiet(inlines(it.text)) } else { inlines(it.text) })
    }
    else if it.kind == "Sheet" { sheet(it) }
    else if it.kind == "Table" { listing(it) }
    else if it.kind == "Names" { text(size: 8pt, grid(columns: (1fr,) * 3, gutter: 0.5em, ..it.entries)) }
    else if it.kind == "Facts" { text(size: 0.93em, facts(it)) }
    else if it.kind == "Glossary" { glossary(it) }
    else if it.kind == "Heading" { block(sticky: true, above: 1.1em, below: 0.7em, strong(it.text)) }
    else if it.kind == "Figure" { captioned(image(bytes(it.svg), format: "svg", width: 76%, alt: it.description), it.caption) }
    else if it.kind == "Image" { captioned(fitted(it, text-width, 125mm), it.caption) }
    else if it.kind == "Bullets" {
      if it.start == none { list(..it.entries.map(blocks)) } else { enum(start: it.start, ..it.entries.map(blocks)) }
    }
    else if it.style == "quiet" { block(quiet(inlines(it.text))) }
    else if it.style == "result" { par(text(size: 9pt, inlines(it.text))) }
    else if it.style == "warning" { block(stroke: (left: 1.5pt + tones.doubt), inset: (left: 6pt, y: 2pt), inlines(it.text)) }
    else if it.style == "plain" { par(inlines(it.text)) }
    else { block(stroke: (left: hairline), inset: (left: 8pt, y: 2pt), inlines(it.text)) }
  }
}
