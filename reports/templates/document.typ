#set document(title: [$pagetitle$])
#set text(font: ("Liberation Sans", "DejaVu Sans"), size: 11pt, lang: "$language$", region: "CA", hyphenate: false)
#set par(leading: 0.55em, spacing: 1em)
#let page-number = counter(page)
#set page(
  paper: "us-letter",
  margin: 1in,
  numbering: "$numbering$",
  header: align(center, text(10pt, weight: "bold")[$banner$]),
  footer: context if here().page() > 1 { align(center, text(10pt, page-number.display())) },
)
#show heading: set block(above: 1.4em, below: 0.8em)
#show heading: set text(11pt)
#show heading.where(level: 1): set text(14pt)
#show heading.where(level: 2): set text(12pt)
#show outline.entry.where(level: 1): set block(above: 1em)
#show link: set text(rgb("#004C77"))
#show math.equation: set text(size: 1.05em)

#let shade = rgb("#DDEBF4")
#let horizontalrule = line(length: 100%)
#set table(stroke: (_, y) => if y == 0 { (top: 0.75pt) }, inset: (x: 3.5pt, y: 3.4pt))
#set table.hline(stroke: 0.5pt)
#set table.cell(breakable: false)
#show table: set text(10pt)
#show table.cell.where(y: 0): set align(bottom)
#show table: set par(leading: 0.45em)

#show figure: set block(above: 1.6em, below: 1.6em)
#show figure.where(kind: table): set align(left)
#show figure.where(kind: table): set figure.caption(position: top)
#set figure.caption(separator: [. ])
#show figure.caption: it => block(width: 100%, sticky: it.position == top, align(left, text(10pt, style: "italic", it)))
#let exhibit(kind, word, number, anchor, breakable, caption, body) = [
  #show figure: set block(breakable: breakable)
  #figure(
    body,
    kind: if kind == "table" { table } else { image },
    supplement: word,
    numbering: _ => number,
    caption: caption,
  )#anchor
]
#let spanning(body) = block(width: 100%, stroke: (bottom: 0.4pt), outset: (bottom: 2.5pt), body)
#let spoken(alt, body) = { set math.equation(alt: alt); body }
#let continued(body) = block(sticky: true, above: 1.6em, text(10pt, style: "italic", body))

#let part-cover(body) = { v(2in); align(center, body); pagebreak() }
#let part-title(body) = block(below: 2em, text(18pt, weight: "bold", body))
#let part-author(body) = block(body)
#let part-subtitle(body) = block(above: 3em, text(12pt, body))
#let part-citation-page(body) = { body; pagebreak() }
#let part-contents(body) = {
  text(14pt, weight: "bold", body)
  show link: set text(black)
  outline(title: none, depth: 2, indent: 1.5em)
  pagebreak()
}
#let part-csl-entry(body) = par(hanging-indent: 1.5em, body)

$body$

#context [#metadata(query(heading).filter(it => it.has("label")).map(it => (
  str(it.label),
  numbering(it.location().page-numbering(), ..page-number.at(it.location())),
)).to-dict()) <heading-pages>]
