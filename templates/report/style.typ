// The look that the reports share.
#let ink = rgb("#17202b")
#let quiet = rgb("#566273")
#let accent = rgb("#0b5cc4")
#let rule = 0.4pt + rgb("#c9d0d9")
#let colours = (pass: rgb("#14713d"), warn: rgb("#8a5300"), fail: rgb("#b9231c"), not_checked: quiet)
#let small(body) = text(8.5pt, fill: quiet, body)
#let status(key, word) = text(fill: colours.at(key), weight: "bold", word)

// It comes already cut into lines, since Typst finds nowhere to break a query. It stays on one
// page if it can, so that no footer is copied with it.
#let permalink((address, lines)) = block(breakable: lines.len() > 55, link(address, {
  set text(7.5pt, font: "DejaVu Sans Mono")
  lines.map(box).join(linebreak())
}))

#let font-warning(r) = if "unprintable" in r [
  #status("warn", "Warning:") This server has no font for #r.unprintable.len() of the characters typed, which print as boxes:
  #r.unprintable.slice(0, calc.min(12, r.unprintable.len())).join(", "). \
]

#let styled(r, body) = [
  #set text(lang: "en", font: "Libertinus Serif", size: 10pt, fill: ink, number-type: "lining", ligatures: false, hyphenate: false)
  #set page(
    paper: r.paper,
    margin: (x: 18mm, top: 17mm, bottom: 20mm),
    footer: context {
      set text(8pt, fill: quiet)
      grid(columns: (1fr, auto), gutter: 1em)[Screwcalc #r.version · #r.calculator · #r.date][
        Page #counter(page).display("1 of 1", both: true)
      ]
    },
  )
  #set table(stroke: (_, _) => (bottom: rule), inset: (x: 3pt, y: 3.4pt))
  #show heading.where(level: 1): set text(13pt, fill: accent)
  #show heading.where(level: 2): set text(10.5pt)
  #show heading: set block(above: 1.3em, below: 0.65em)
  #show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  #show link: set text(fill: accent)
  #body
]
