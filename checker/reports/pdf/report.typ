// The compliance report.
#import "pages.typ": *

#let has-several = report.cases.len() > 1

#set document(title: report.title + ": compliance report", date: none)
#show: styled

#let verdict(it) = block(
  width: 100%, inset: 9pt, above: 1.2em, below: 1.2em,
  fill: tones.at(it.verdict.tone).lighten(91%), stroke: (left: 3pt + tones.at(it.verdict.tone)),
  text(size: 13pt, strong[Verdict:] + h(0.5em) + upper(badge(it.verdict))) + h(1.2em) + it.tally + linebreak() + it.scope,
)

// A case among several is the first level of the bookmarks, and has no number.
#let numbered(pattern) = (..levels) => numbering(pattern, ..levels.pos().slice(int(has-several)))

#let case-report(case) = {
  let (start, end) = (case.prefix + "summary", case.prefix + "end")
  let level = 1 + int(has-several)
  let restart = counter(heading).update(if has-several { (1, 0) } else { 0 })
  let contents = {
    block(sticky: true, strong[Contents])
    outline(title: none, indent: 0pt, target: heading.where(level: level).after(label(start)).before(label(end)))
  }
  let has-room = case.items.len() <= 10
  if has-several { place(hide(heading(case.name))) }
  set heading(offset: int(has-several))
  mark(start)
  cover(case, "Compliance report", verdict(case), if has-room { contents })
  pagebreak()
  section(case.revisions)
  if not has-room {
    // Typst fills the first column before the second, so they get the height of half the lines.
    let lines = case.items.len() + 14
    block(above: 2em, height: if lines < 110 { calc.ceil(lines / 2) * 1.17em } else { auto }, columns(2, contents))
    pagebreak()
  }
  restart
  set heading(numbering: numbered("1.1"))
  for it in (case.introduction, ..case.conclusions) { section(it) }
  for it in case.items { section(it) }
  for it in case.records { section(it) }
  restart
  set heading(numbering: numbered("A.1"))
  for it in (case.matrix, case.paragraphs, ..case.appendices).filter(it => it.blocks != ()) { section(it) }
  mark(end)
}

#if has-several {
  framed(report.title, "", {
    title("Compliance report", report.title)
    verdict(report)
    blocks(report.overview)
    outline(depth: 1)
  })
}

#for case in report.cases { framed(case.name, reference-of(case), case-report(case)) }
