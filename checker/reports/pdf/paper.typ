// A load report or a test plan.
#import "pages.typ": *

#set document(title: report.name + ": " + lower(report.sort), date: none)
#show: styled

#framed(report.name + ": " + lower(report.sort), reference-of(report), {
  let contents = { block(sticky: true, strong[Contents]); outline(title: none, indent: 0pt, depth: 1) }
  let warnings = report.warnings.map(it => (kind: "Paragraph", style: "warning", text: (it,)))
  cover(report, report.sort, { v(1em); blocks(warnings); v(1em) }, contents)
  pagebreak()
  set heading(numbering: "1.1")
  for it in report.sections {
    if it.starts_a_page { pagebreak(weak: true) }
    section(it)
  }
  counter(heading).update(0)
  set heading(numbering: "A.1")
  for it in report.appendices { section(it) }
})
