// Designs side by side. All text arrives as strings in `r`.
#import "style.typ": *
#let r = json(bytes(sys.inputs.report))
#set document(title: "Comparison of designs")
#show: styled.with(r)

#text(19pt, weight: "bold")[Comparison of designs]

#font-warning(r)
#let count = r.designs.len()
#let cell(it) = {
  if it.tone != "" { status(it.tone, it.text) } else if it.text == "" { "–" } else { it.text }
  if it.remark != "" [ #small(it.remark)]
}
#set text(9pt)
#table(
  columns: (36mm, ..(1fr,) * count),
  inset: (x: 4pt, y: 4pt),
  table.header([], ..r.designs.map(design => text(11pt, link(design.permalink.address, strong(design.title))))),
  ..r.blocks.map(((title, lines)) => (
    table.cell(colspan: count + 1, inset: (x: 4pt, top: 9pt, bottom: 4pt), strong(title)),
    ..lines.map(((label, cells)) => (text(fill: quiet, label), ..cells.map(cell))),
  )).flatten(),
)

= Permalinks
Each design's own report has its checks in full, and its working.
#for design in r.designs {
  block(sticky: true, below: 0.6em, strong(design.title))
  permalink(design.permalink)
}
