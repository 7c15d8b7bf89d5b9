// Draws the checklist of contents.py.
#let checklist = json(bytes(sys.inputs.checklist))
#let identity = checklist.identity

#let ink = rgb("#1b2430")
#let grey = rgb("#566170")
#let hairline = 0.4pt + rgb("#b4bcc7")
#let wash = rgb("#e6eaf0")
#let tones = (
  shown: rgb("#14683c"), failed: rgb("#a81f17"), open: rgb("#7a4f00"), waived: rgb("#11597a"), "not applicable": grey,
)

#let filled(..parts) = parts.pos().filter(it => it != "" and it != none)
#let quiet(body) = text(size: 7.5pt, fill: grey, body)
#let sentence(it) = if it == "" { it } else { upper(it.first()) + it.slice(it.first().len()) }
#let state(it) = text(fill: tones.at(it), weight: "bold", sentence(it))
// A reference or a path may have no space to break at.
#show regex("\S{28,}"): it => it.text.clusters().chunks(14).map(chunk => box(chunk.join())).join()

#set document(title: checklist.name + ": compliance checklist", date: none)
#set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 10pt, fill: ink, lang: "en", ligatures: false)
#set par(spacing: 0.75em, leading: 0.45em)
#set heading(numbering: (..levels) => numbering("1.1", ..levels) + h(0.5em))
#show heading: set block(above: 1.3em, below: 0.7em)
#set table(stroke: hairline, inset: 4pt)
#set page(
  paper: "a4", flipped: true, margin: (x: 15mm, top: 20mm, bottom: 17mm),
  header: context if here().page() > 1 {
    let started = query(heading.where(level: 1, outlined: true)).filter(it => it.location().page() <= here().page())
    let reference = filled(identity.number, if identity.revision != "" { "revision " + identity.revision })
    quiet(checklist.name + h(1fr) + started.map(it => it.body).at(-1, default: none) + h(1fr) + reference.join(", "))
  },
  footer: quiet(checklist.footer + h(1fr) + context [Page #counter(page).display("1 of 1", both: true)]),
)

#let head(..titles) = table.header(..titles.pos().map(it => table.cell(fill: wash, strong(it))))
#let counts(numbers) = (..numbers, numbers.sum()).map(str)
#let progress(first, rows) = table(
  columns: (1fr, ..(19mm,) * 4, 28mm, 16mm), align: (left, ..(right,) * 6),
  head(first, ..checklist.states.map(sentence), "All"), ..rows.flatten(),
)

// ---- The cover

#if checklist.logo != none { place(top + right, image(bytes(checklist.logo), width: 50mm, height: 18mm, fit: "contain")) }
#v(6mm)
#text(size: 24pt, weight: "bold")[Compliance checklist]
#v(-2mm)
#block(width: 78%, text(size: 16pt, checklist.name))

#checklist.description
#v(2mm)
#table(
  columns: (2fr, 1fr, 1fr, 1fr), rows: (auto, auto), inset: 6pt,
  head("Applicant", "Document", "Revision", "Date"),
  ..("organisation", "number", "revision", "date").map(key => identity.at(key) + hide[X]),
)
#let tone = if checklist.is_complete { tones.shown } else { tones.open }
#block(width: 100%, inset: 8pt, fill: tone.lighten(91%), stroke: (left: 3pt + tone))[
  #text(size: 12pt, strong(checklist.state)) \ #checklist.scope
]
#progress("Certification basis", checklist.standards.map(it => (it.title + linebreak() + quiet(it.index), counts(it.counts))))
#if checklist.revisions != () {
  table(columns: (20mm, 24mm, 1fr, 50mm), head("Revision", "Date", "Change", "By"), ..checklist.revisions.flatten())
}

#pagebreak()
#grid(
  columns: (1fr, 1fr), gutter: 14mm,
  { set text(size: 9pt); outline(title: text(size: 12pt)[Contents], depth: 2) },
  [
    #heading(numbering: none, outlined: false, level: 2)[Means of compliance]
    #table(columns: (auto, 1fr), ..checklist.means.flatten())
    #heading(numbering: none, outlined: false, level: 2)[States]
    #table(
      columns: (auto, 1fr),
      state("shown"), [All of the paragraph is answered by current documents, or by rules that are met.],
      state("failed"), [A rule is not met or cannot be calculated, or a document records a failure.],
      state("open"), [Something is still to be shown. A row without a remark has not been started.],
      state("waived"), [A failure is accepted for a limited time. The paragraph is not shown.],
      state("not applicable"), [The design or the applicant rules it out, for the reason given.],
    )
    A margin is the margin of safety of the worst item. A rule is unconfirmed until it has been checked against the
    standard, or against a work that quotes it.
  ],
)

// ---- The paragraphs

#let remarks(line) = filled(
  line.entry.statement,
  if line.entry.replaces != "" { "In place of " + line.entry.replaces + "." },
  if line.has_remark { quiet(sentence(line.reason)) },
  if line.entry.note != "" { quiet("Note: " + line.entry.note) },
).join(linebreak())

// A rule's id is not broken at its hyphens.
#let in-report(places) = if places == () { () } else {
  let numbers = places.map(array.first)
  let named = if numbers.len() > 8 { (..numbers.slice(0, 7), "…", numbers.last()) } else { numbers }
  (par(text(size: 0.9em, ("Report", checklist.report_number).join(" ").trim() + ": " + named.join(", "))),)
}
#let finding(it) = { show regex("\([A-Z][A-Z0-9-]+\):"): box; par(hanging-indent: 2mm, quiet(it)) }

#let row(line) = {
  let is-long = (line.entry.statement + line.entry.note).len() > 1200 or line.documents.len() + line.brief_findings.len() > 20
  (
    strong(line.clause), line.title, line.means, remarks(line),
    { set par(spacing: 0.55em); (..line.documents.map(par), ..line.brief_findings.map(finding), ..in-report(line.places)).join() },
    filled(line.entry.verified_by, line.entry.verified_on).join(linebreak()), state(line.state),
  ).map(it => table.cell(breakable: is-long, it))
  for it in line.accepted {
    let cells = (h(2mm) + it.standard + " " + it.clause, it.full_title, it.means, none, it.documents.join(linebreak()), none)
    (..cells.map(cell => table.cell(breakable: false, quiet(cell))), text(size: 7.5pt, state(it.state)))
  }
}

#for standard in checklist.standards {
  pagebreak(weak: true)
  heading(standard.title)
  par(standard.index)
  progress("Subpart", standard.subparts.map(it => (it.title, counts(it.counts))) + (strong[All], counts(standard.counts).map(strong)))
  for subpart in standard.subparts {
    heading(level: 2, subpart.title)
    set text(size: 8.5pt)
    table(
      columns: (20mm, 1fr, 24mm, 1.2fr, 1.6fr, 24mm, 23mm), inset: (x: 3.5pt, y: 3.2pt),
      head("Paragraph", "Title", "Means", "Statement and remarks", "Documents and findings", "Verified by", "State"),
      ..for (index, line) in subpart.lines.enumerate() {
        if line.group != "" and (index == 0 or subpart.lines.at(index - 1).group != line.group) {
          (table.header(level: 2, table.cell(colspan: 7, fill: wash.lighten(55%), emph(line.group))),)
        }
        row(line)
      }
    )
  }
}

// ---- The records

#pagebreak(weak: true)
= Document register
#if checklist.register == () [No document is on record.] else {
  set text(size: 8.5pt)
  let titles = ("Reference", "Revision", "Date", "Title", "Type", "Outcome", "State", "Paragraphs", "Id")
  table(
    columns: (1fr, 16mm, 19mm, 1.5fr, 18mm, 17mm, 17mm, 1.5fr, 0.7fr),
    head(..titles), ..checklist.register.map(it => titles.map(title => it.at(title))).flatten(),
  )
}

#if checklist.notes != () [
  == Waivers, overrides and conditions
  #list(..checklist.notes)
]

== What this checklist was made from
#{
  set text(size: 7.5pt)
  show regex("\S{28,}"): it => box(it.text)
  table(
    columns: (1fr, auto), inset: 2.5pt,
    ..checklist.hashes.map(((label, hash)) => (label, text(font: "DejaVu Sans Mono", size: 6.5pt, hash))).flatten(),
  )
}

#pagebreak(weak: true)
= Declaration
#for it in checklist.declaration { block(width: 75%, par(it)) }
#v(5mm)
#table(
  columns: (1fr, 1fr, 1fr, 35mm), rows: (auto, 18mm), align: horizon,
  head("Role", "Name", "Signature", "Place and date"), ..checklist.signatories.map(it => (it, [], [])).flatten(),
)
