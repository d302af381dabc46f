// Lays out the blocks of pdf_blocks.py. Every text comes from the JSON as a string, and is never evaluated.
#let data = json(bytes(sys.inputs.data))
#let (navy, muted, rule, shade) = (rgb("#23364d"), rgb("#4b5563"), rgb("#c9ced6"), rgb("#eef1f5"))
#let margin = 18mm

#set document(title: data.title, date: none)
#set text(font: ("Arial", "Liberation Sans", "Libertinus Serif"), size: 9.5pt, lang: data.language, hyphenate: false)
#set page(paper: "a4", margin: margin, footer: context if here().page() > 1 {
  set text(8pt, muted)
  grid(columns: (1fr, auto), column-gutter: 1em, data.running, counter(page).display("1 / 1", both: true))
})
#set table(stroke: (_, _) => (bottom: 0.5pt + rule), inset: (x: 4pt, y: 4.5pt))
#show heading: it => block(above: 1.6em, below: 0.9em, sticky: true,
  text((18pt, 15pt, 12pt, 10.5pt).at(it.level - 1), navy, it.body))
#show outline.entry.where(level: 1): set block(above: 1.3em)
#show outline.entry.where(level: 1).or(outline.entry.where(level: 2)): strong

#let rich(pieces) = for piece in pieces {
  if type(piece) == str { piece } else {
    let body = rich(piece.body)
    if piece.look == "link" { link(label(piece.target), text(rgb("#1f5fa8"), body)) }
    else if piece.look == "strong" { strong(body) }
    else if piece.look == "small" { text(0.85em, muted, weight: "regular", body) }
    else if piece.look == "badge" { highlight(fill: if piece.fill == none { shade } else { rgb(piece.fill) }, extent: 1.5pt, body) }
    else if piece.look == "line" { block(spacing: 0.65em, body) }
    else { block(spacing: 0.65em, text(muted, style: if piece.look == "why" { "italic" } else { "normal" }, body)) }
  }
}
#let fill-of(it, otherwise) = if it.fill == none { otherwise } else { rgb(it.fill) }
#let cell(it, heads) = table.cell(rowspan: it.rows, colspan: it.columns, fill: fill-of(it, if heads { shade }),
  if heads { strong(rich(it.text)) } else { rich(it.text) })
#let bullets(entries) = list(..entries.map(entry => rich(entry.text) + if entry.under != () { bullets(entry.under) }))
// A drawing's unit is 0.75 pt at most, and less if the page needs it.
#let drawing(it) = layout(room => image(bytes(it.svg), format: "svg", alt: it.alt,
  width: it.width * calc.min(0.75pt, room.width / it.width, (room.height - 45mm) / it.height)))

#let lay-out(it) = if it.kind == "heading" {
  if it.new_page { pagebreak(weak: true) }
  let title = heading(level: it.level, it.text)
  if it.target == none { title } else [#title#label(it.target)]
} else if it.kind == "study" {
  block(above: 2em, text(16pt, it.text))
} else if it.kind == "paragraph" {
  let words = rich(it.text)
  if it.style == "section" { block(above: 1.4em, below: 0.7em, sticky: true, text(navy, strong(words))) }
  else if it.style == "title" { block(below: 0.6em, sticky: true, text(8.5pt, strong(words))) }
  else if it.style == "headline" { block(strong(words)) }
  else if it.style in ("caption", "label") { block(text(8pt, muted, words)) }
  else { block(words) }
} else if it.kind == "verdict" {
  let figure = grid.cell(fill: fill-of(it, shade), align: center + horizon,
    text(15pt, strong(rich(it.figure))) + linebreak() + text(7.5pt, rich(it.caption)))
  let lines = { set block(spacing: 0.65em); for line in it.blocks { lay-out(line) } }
  let cells = if it.figure == () { (lines,) } else { (figure, lines) }
  block(sticky: true, breakable: false, stroke: 0.5pt + muted,
    grid(columns: (auto,) * (cells.len() - 1) + (1fr,), inset: 7pt, align: horizon, ..cells))
} else if it.kind == "facts" {
  set text(8.5pt)
  table(columns: (45mm, 1fr), ..it.rows.map(((name, value)) => (text(muted, rich(name)), rich(value))).flatten())
} else if it.kind == "table" {
  set table(stroke: 0.5pt + rule) if it.grid
  layout(room => {
    // A letter is about 0.6 of the type size wide. The type shrinks until each column holds its longest word.
    let free = room.width - it.least.len() * 8pt
    let size = calc.min(8.5pt, free / (0.6 * it.least.sum()))
    let spare = free - 0.6 * size * it.least.sum()
    let widths = it.least.zip(it.more).map(((least, more)) => 8pt + 0.6 * size * least + spare * more / it.more.sum())
    set text(size)
    let whole = table(columns: widths, table.header(..it.head.flatten().map(heading => cell(heading, true))),
      ..it.rows.flatten().map(given => cell(given, false)))
    // A small grid stays on one page. A tall one would run off it.
    block(breakable: not it.grid or measure(whole).height > 100mm, whole)
  })
} else if it.kind == "bullets" {
  bullets(it.entries)
} else if it.kind == "figure" {
  drawing(it)
} else if it.kind == "legend" {
  grid(columns: (auto, 1fr), column-gutter: 6pt, align: horizon, ..it.entries.map(sample => (
    image(bytes(sample.svg), format: "svg", alt: sample.alt, width: sample.width * 0.6pt), sample.alt,
  )).flatten())
} else if it.kind == "wide" {
  // A4, then A3, then as large as it takes for the labels to be read.
  let (width, height) = (it.width * 0.5pt + 2 * margin, it.height * 0.5pt + 2 * margin + 45mm)
  let size = ((297mm, 210mm), (420mm, 297mm)).find(((w, h)) => width <= w and height <= h)
  if size == none { size = (calc.clamp(width / 1mm, 420, 5000) * 1mm, calc.clamp(height / 1mm, 297, 5000) * 1mm) }
  page(width: size.at(0), height: size.at(1), for inner in it.blocks { lay-out(inner) })
} else if it.kind == "steps" {
  set text(8.5pt)
  for step in it.steps {
    block(inset: (left: calc.min(step.depth, 8) * 10pt), above: if step.depth == 0 { 9pt } else { 6pt }, below: 6pt, {
      text(muted, step.number + " ")
      if step.loss { box(polygon(fill: rgb("#9a5b00"), (0pt, 0pt), (6pt, 0pt), (3pt, 6pt))); [ ] }
      if step.depth == 0 { strong(rich(step.text)) } else { rich(step.text) }
      [ ]; rich(step.source)
      for given in step.inputs {
        block(inset: (left: 12pt), above: 4pt, below: 4pt, text(7.5pt, rich(given)))
      }
    })
  }
}

#v(40mm)
#text(28pt, navy, strong(data.title))
#line(length: 100%, stroke: 2pt + navy)
#for it in data.cover { lay-out(it) }
#v(1fr)
#text(8pt, muted, data.notice)
#pagebreak()
#outline(title: data.contents, depth: 3)
#for it in data.blocks { lay-out(it) }
