// What all documents share: the type, the cover, the sections, and the frame around the pages.
#import "blocks.typ": *

#let styled(body) = {
  set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 10pt, fill: ink, lang: "en", ligatures: false)
  set par(spacing: 0.8em, leading: 0.5em)
  set table(stroke: (_, y) => (bottom: if y == 0 { 0.6pt + ink } else { hairline }), inset: (x: 3.2pt, y: 2.4pt))
  show table: set par(leading: 0.4em)
  set table.cell(breakable: false)
  show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif", "DejaVu Sans"))
  show heading: set block(above: 1.25em, below: 0.7em)
  show heading.where(depth: 1): set text(size: 14pt)
  show heading.where(depth: 2): set text(size: 11pt)
  show heading.where(depth: 2): set block(above: 1em, below: 0.55em)
  body
}

#let title(sort, name) = {
  text(size: 13pt, fill: grey, sort)
  block(above: 1em, below: 1.6em, text(size: 24pt, weight: "bold", name))
}

#let title-block(fields) = {
  let field(name, value) = quiet(name) + linebreak() + strong(value + sym.space.nobreak)
  table(
    columns: (1fr, 2fr, 2fr, 1.2fr), stroke: 0.5pt + ink, inset: 6pt,
    table.cell(colspan: 2, field("Document number", fields.number)),
    field("Revision", fields.revision), field("Date", fields.date),
    ..for role in ("Prepared", "Checked", "Approved") {
      let name = field("Name", fields.at(lower(role)))
      (table.cell(align: horizon, strong(role)), name, field("Signature", ""), field("Date", ""))
    }
  )
}

#let cover(case, sort, state, contents) = {
  grid(
    columns: (1fr, auto), align: horizon,
    text(size: 13pt, strong(case.title_block.organisation)), if case.logo != none { fitted(case.logo, 60mm, 20mm) },
  )
  v(1fr)
  title(sort, case.name)
  text(size: 10.5pt, case.basis.join(linebreak()))
  state
  title-block(case.title_block)
  v(1fr)
  contents
}

#let section(it, depth: 1) = {
  [#heading(depth: depth, it.title)#label(it.anchor)]
  // A short description stays with the first figure or part, so that no chapter starts alone at the foot of a page.
  let opening = it.blocks.position(it => it.kind != "Paragraph")
  let opening = if opening == none { it.blocks.len() } else { opening }
  let follows = if opening < it.blocks.len() { it.blocks.at(opening).kind == "Figure" } else { it.parts != () }
  if opening in (1, 2) and follows {
    block(sticky: true, blocks(it.blocks.slice(0, opening)))
    blocks(it.blocks.slice(opening))
  } else { blocks(it.blocks) }
  for part in it.parts { section(part, depth: depth + 1) }
}

#let framed(name, reference, body) = page(
  paper: "a4", margin: (left: 17mm, right: 13mm, top: 17mm, bottom: 16mm),
  foreground: links-of-page,
  header: mark("page-top") + quiet(name + h(1fr) + reference),
  footer: quiet(report.disclaimer + " " + report.tool + h(1fr) + context [Page #counter(page).display("1 of 1", both: true)]),
  body,
)

#let reference-of(case) = {
  let (number, revision, ..) = case.title_block
  (number, if revision != "" { "revision " + revision } else { "" }).filter(it => it != "").join(", ")
}
