// The square verdict card. A point becomes two pixels.
#import "common.typ": *
#show: styled
#set page(width: 540pt, height: 540pt, margin: 0pt, fill: white)
#set text(size: 17pt)
#set par(leading: 0.5em, spacing: 0.9em)

#let has-picture = "frame.jpg" in d.images
// A desk's own rating may be a long one.
#let stamp = context {
  let word(size) = text(size, fill: rgb(d.ink), weight: "bold", upper(d.verdict))
  rotate(-6deg, box(fill: rgb(d.fill), stroke: 3pt + white, radius: 6pt, inset: (x: 22pt, y: 16pt),
    word(44pt * calc.min(1, 400pt / measure(word(44pt)).width))))
}
// Two blocks, so that the space between the large lines follows their own size.
#let titled(title, size, body) = {
  block(below: 0.4 * size, text(13pt, fill: quiet, title))
  text(size, block(above: 0pt, body))
}
#let claim(size) = titled(d.claim_title, size, text(style: "italic", words(d.claim)))
// The post is never shown without the stamp on it.
#let post = if has-picture {
  block(width: 100%, height: 100%, fill: rgb("#1c2530"), {
    picture("frame.jpg", width: 100%, height: 100%)
    place(center + horizon, stamp)
  })
} else {
  block(width: 100%, height: 100%, fill: rgb(d.fill).lighten(88%), inset: (x: 30pt, top: 20pt, bottom: 22pt),
    grid(rows: (1fr, auto), columns: 1fr, gutter: 18pt,
      block(height: 100%, width: 100%, fitted(align(horizon, claim(36pt)))), align(center, stamp)))
}
#let finding = {
  if has-picture and d.claim != "" { block(claim(22pt)) }
  if d.note != "" { block(above: 22pt, titled(d.note_title, 24pt, words(d.note))) }
  if d.correction != "" { block(text(14pt, d.correction)) }
}
#let has-finding = d.note != "" or d.correction != "" or (has-picture and d.claim != "")

#grid(rows: (auto, 3fr, if has-finding { 2fr } else { 0pt }, auto), columns: 1fr,
  grid.cell(fill: rgb(d.fill), inset: (x: 30pt, y: 13pt), text(14pt, fill: rgb(d.ink), weight: "bold", upper(d.kicker))),
  post,
  if has-finding { pad(x: 30pt, y: 16pt, block(height: 100%, width: 100%, fitted(align(horizon, finding)))) },
  grid.cell(fill: rgb("#f3f5f7"), pad(x: 30pt, y: 14pt, grid(columns: (1fr, auto), gutter: 12pt, align: horizon,
    [#strong(d.signature) #if d.address != "" [\ #text(13pt, fill: accent, d.address)]],
    picture("logo.png", width: 100pt, height: 36pt)))))
