// The square verdict card. A point becomes two pixels.
#import "common.typ": *
#show: styled
#set page(width: 540pt, height: 540pt, margin: 0pt, fill: white)
#set text(size: 17pt)
#set par(leading: 0.5em, spacing: 0.9em)

#grid(rows: (108pt, 1fr, auto), columns: 1fr, inset: (x: 30pt),
  grid.cell(fill: rgb(d.fill), align: horizon, text(fill: white, weight: "bold",
    stack(spacing: 12pt, text(14pt, upper(d.kicker)), text(42pt, upper(d.verdict))))),
  pad(y: 20pt, block(height: 100%, width: 100%, fitted({
    let claim = [#text(13pt, fill: quiet, d.claim_title) \ #text(24pt, style: "italic", words(d.claim))]
    if "frame.jpg" in d.images {
      grid(columns: (1fr, auto), gutter: 16pt, claim, picture("frame.jpg", width: 130pt, height: 130pt))
    } else { claim }
    if d.note != "" { block(above: 20pt)[#text(13pt, fill: quiet, d.note_title) \ #text(20pt, words(d.note))] }
  }))),
  grid.cell(fill: rgb("#f3f5f7"), pad(y: 16pt, grid(columns: (1fr, auto), gutter: 12pt, align: horizon,
    [#strong(d.signature) #if d.address != "" [\ #text(13pt, fill: accent, d.address)]],
    picture("logo.png", width: 100pt, height: 36pt)))))
