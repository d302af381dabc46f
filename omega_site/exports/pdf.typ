// Sets the blocks of exports/paper. Every text comes from the JSON as a string, and is never evaluated.
#let data = json("document.json")
#let (navy, muted, rule, shade) = (rgb("#23364d"), rgb("#4b5563"), rgb("#c9ced6"), rgb("#eef1f5"))

#set document(title: data.title, date: none)
#set text(font: ("Arial", "Liberation Sans", "Libertinus Serif"), size: 9.5pt, lang: data.language, hyphenate: false)
#set page(
  paper: "a4",
  margin: data.margins.pairs().map(((side, length)) => (side, length * 1pt)).to-dict(),
  header: if data.marking != none { align(center, text(8.5pt, rgb("#b4231a"), weight: "bold", data.marking)) },
  footer: context if here().page() > 1 or not data.cover {
    set text(8pt, muted)
    grid(columns: (1fr, auto), column-gutter: 1em, data.running, counter(page).display("1 / 1", both: true))
  },
)
#set table(stroke: (_, _) => (bottom: 0.5pt + rule), inset: (x: 4pt, y: 4.5pt))
// Behind a cover, the first level is that of a whole study.
#let heading-sizes = if data.cover { (18pt, 15pt, 12pt, 10.5pt) } else { (15pt, 12pt, 11pt, 10.5pt) }
#show heading: it => block(above: 1.6em, below: 0.9em, sticky: true, text(heading-sizes.at(it.level - 1), navy, it.body))
#show outline.entry: it => if it.level < data.depth { block(above: 1em, strong(it)) } else { it }

#let loss-mark = box(polygon(fill: rgb("#9a5b00"), (0pt, 0pt), (6pt, 0pt), (3pt, 6pt))) + [ ]

#let rich(pieces) = for piece in pieces {
  if type(piece) == str { piece } else {
    let (look, body) = (piece.look, rich(piece.body))
    if look == "link" { link(label(piece.target), text(rgb("#1f5fa8"), body)) }
    else if look == "strong" { strong(body) }
    else if look == "small" { text(0.85em, muted, weight: "regular", body) }
    else if look == "badge" { highlight(fill: if piece.fill == none { shade } else { rgb(piece.fill) }, extent: 1.5pt, body) }
    else if look == "line" { if body == none { linebreak() } else { block(spacing: 0.65em, body) } }
    else if look == "label" { text(muted, body) }
    else if look == "loss" { loss-mark + body }
    else if look == "emphasis" { emph(body) }
    else if look == "struck" { strike(body) }
    else if look == "above" { super(typographic: false, body) }
    else if look == "below" { sub(typographic: false, body) }
    else { block(spacing: 0.65em, text(muted, style: if look == "why" { "italic" } else { "normal" }, body)) }
  }
}
#let fill-of(it, otherwise) = if it.fill == none { otherwise } else { rgb(it.fill) }
#let cell(it, heads) = table.cell(rowspan: it.rows, colspan: it.columns, fill: fill-of(it, if heads { shade }),
  breakable: not (heads or it.whole), if heads { strong(rich(it.text)) } else { rich(it.text) })
#let captioned(it) = text(8.5pt, navy, weight: "bold", {
  if it.label != none { it.label + " " + str(it.number) + " – " }
  rich(it.text)
})

#let lay-out(it) = if it.kind == "heading" {
  if it.new_page { pagebreak(weak: true) }
  [#heading(level: it.level, it.text)#label(it.target)]
} else if it.kind == "subheading" {
  if it.minor { block(above: 1.3em, below: 0.6em, sticky: true, text(8.5pt, strong(rich(it.text)))) }
  else { block(above: 1.5em, below: 0.7em, sticky: true, text(10pt, navy, strong(rich(it.text)))) }
} else if it.kind == "study" {
  block(above: 1.6em, text(16pt, it.text))
} else if it.kind == "paragraph" {
  let words = rich(it.text)
  if it.style == "title" { block(below: 0.6em, sticky: true, text(8.5pt, strong(words))) }
  else if it.style == "headline" { block(strong(words)) }
  else if it.style in ("caption", "label") { block(text(8pt, muted, words)) }
  else { block(inset: (left: calc.min(it.depth, 8) * 16pt), words) }
} else if it.kind == "item" {
  let mark = if it.number != none { str(it.number) + "." } else if calc.odd(it.depth) { "•" } else { "–" }
  block(above: 0.7em, inset: (left: calc.min(it.depth - 1, 8) * 16pt),
    grid(columns: (auto, 1fr), column-gutter: 4pt, box(inset: (right: if it.number == none { 8pt } else { 3pt }), mark), rich(it.text)))
} else if it.kind == "verdict" {
  let figure = grid.cell(fill: fill-of(it, shade), align: center + horizon,
    text(15pt, strong(rich(it.figure))) + linebreak() + text(7.5pt, rich(it.caption)))
  let lines = { set block(spacing: 0.65em); for line in it.blocks { lay-out(line) } }
  let cells = if it.figure == () { (lines,) } else { (figure, lines) }
  block(sticky: true, breakable: false, stroke: 0.5pt + muted,
    grid(columns: (auto,) * (cells.len() - 1) + (1fr,), inset: 7pt, align: horizon, ..cells))
} else if it.kind == "table" {
  if it.caption != none { block(above: 1.4em, below: 0.6em, sticky: true, captioned(it.caption)) }
  set table(stroke: 0.5pt + rule) if it.grid
  set text(it.size * 1pt)
  let head = if it.head == () { () } else { (table.header(..it.head.flatten().map(entry => cell(entry, true))),) }
  let rows = it.rows.flatten().map(entry => cell(entry, false))
  block(breakable: not it.whole, table(columns: it.widths.map(width => width * 1pt), ..head, ..rows))
} else if it.kind == "figure" {
  block(breakable: false, width: 100%, {
    set align(center)
    block(below: 0.6em, image(it.picture, alt: it.alt, width: it.width * 1pt, height: it.height * 1pt, fit: "contain"))
    if it.caption != none { captioned(it.caption) }
  })
} else if it.kind == "steps" {
  set text(8.5pt)
  for step in it.steps {
    block(inset: (left: calc.min(step.depth, 8) * 10pt), above: if step.depth == 0 { 9pt } else { 6pt }, below: 6pt, {
      text(muted, step.number + " ")
      if step.loss { loss-mark }
      if step.depth == 0 { strong(rich(step.text)) } else { rich(step.text) }
      [ ]; rich(step.source)
      for cited in step.inputs {
        block(inset: (left: 12pt), above: 4pt, below: 4pt, text(7.5pt, rich(cited)))
      }
    })
  }
}

#v(if data.cover { 40mm } else { 10mm })
#block(below: 14pt, text(if data.cover { 28pt } else { 22pt }, navy, strong(data.title)))
#line(length: 100%, stroke: 2pt + navy)
#for it in data.front { lay-out(it) }
#if data.cover { v(1fr) }
#for it in data.notices { lay-out(it) }
#if data.cover { pagebreak() }
#outline(title: data.contents, depth: data.depth)
#for run in data.runs { page(width: run.width * 1pt, height: run.height * 1pt, for it in run.blocks { lay-out(it) }) }
