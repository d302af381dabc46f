// Lays out the blocks of blocks.py. Every text comes from the JSON as a string, and is never evaluated.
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
#show table: set text(8.5pt)
#show heading: it => block(above: 1.6em, below: 0.9em, sticky: true,
  text((18pt, 15pt, 12pt, 10.5pt).at(it.level - 1), navy, it.body))
#show outline.entry.where(level: 1): set block(above: 1.3em)
#show outline.entry.where(level: 1).or(outline.entry.where(level: 2)): strong

#let rich(pieces) = for piece in pieces {
  if type(piece) == str { piece } else { link(label(piece.at(1)), text(rgb("#1f5fa8"), piece.at(0))) }
}
#let why(words) = if words != "" { [ ]; text(muted, emph(words)) }
#let header(names) = table.header(..names.map(name => table.cell(fill: shade, strong(name))))
// A drawing's unit is 0.75 pt at most, and less if the page needs it.
#let drawing(it) = layout(room => image(bytes(it.svg), format: "svg", alt: it.alt,
  width: it.width * calc.min(0.75pt, room.width / it.width, (room.height - 30mm) / it.height)))

#let lay-out(it) = if it.kind == "heading" {
  if it.new_page { pagebreak(weak: true) }
  let title = heading(level: it.level, it.text)
  if it.target == none { title } else [#title#label(it.target)]
} else if it.kind == "title" {
  block(above: 2em, text(16pt, it.text))
} else if it.kind == "paragraph" {
  let words = rich(it.text)
  if it.style == "verdict" { block(width: 100%, fill: shade, inset: 7pt, stroke: (left: 2pt + navy), sticky: true, words) }
  else if it.style == "caption" { par(text(8pt, muted, words)) }
  else if it.style == "strong" { block(sticky: true, strong(words)) }
  else { par(words) }
} else if it.kind == "facts" {
  table(columns: (45mm, 1fr), ..it.rows.map(row => (text(muted, row.at(0)), rich(row.at(1)) + why(row.at(2)))).flatten())
} else if it.kind == "table" {
  table(columns: it.widths.map(share => share * 1fr), header(it.headings), ..it.rows.map(row => row.map(rich)).flatten())
} else if it.kind == "matrix" {
  table(columns: (1.3fr,) + (1fr,) * 5, stroke: 0.5pt + muted, header(it.headings), ..it.rows.map(((name, cells)) => (
    strong(name),
    ..cells.map(((colour, verdict, placed)) => table.cell(fill: rgb(colour),
      text(7pt, verdict) + linebreak() + strong(rich(placed)) + v(8pt))),
  )).flatten())
} else if it.kind == "figure" {
  drawing(it)
} else if it.kind == "legend" {
  grid(columns: (auto, 1fr), column-gutter: 6pt, align: horizon, ..it.entries.map(((sample, name)) => (
    image(bytes(sample.svg), format: "svg", alt: name, width: sample.width * 0.6pt), name,
  )).flatten())
} else if it.kind == "wide" {
  // A4, then A3, then as large as it takes for the labels to be read.
  let (width, height) = (it.width * 0.5pt + 2 * margin, it.height * 0.5pt + 2 * margin + 30mm)
  let size = ((297mm, 210mm), (420mm, 297mm)).find(((w, h)) => width <= w and height <= h)
  if size == none { size = (calc.clamp(width / 1mm, 420, 5000) * 1mm, calc.clamp(height / 1mm, 297, 5000) * 1mm) }
  page(width: size.at(0), height: size.at(1), for one in it.blocks { lay-out(one) })
} else if it.kind == "steps" {
  set text(8.5pt)
  for step in it.steps {
    block(inset: (left: calc.min(step.depth, 8) * 10pt), above: if step.depth == 0 { 9pt } else { 6pt }, below: 6pt, {
      text(muted, step.number + " ")
      if step.loss { box(polygon(fill: rgb("#9a5b00"), (0pt, 0pt), (6pt, 0pt), (3pt, 6pt))); [ ] }
      if step.depth == 0 { strong(rich(step.text)) } else { rich(step.text) }
      text(7pt, muted, " [" + step.source + "]")
      for (given, place, reason) in step.inputs {
        block(inset: (left: 12pt), above: 4pt, below: 4pt, text(7.5pt, given + text(muted, " (" + place + ")") + why(reason)))
      }
    })
  }
}

#v(40mm)
#text(28pt, navy, strong(data.title))
#line(length: 100%, stroke: 2pt + navy)
#for one in data.cover { lay-out(one) }
#v(1fr)
#text(8pt, muted, data.notice)
#pagebreak()
#outline(title: data.contents, depth: 3)
#for one in data.blocks { lay-out(one) }
