// Every string comes from data.json and is set as text.
#let d = json("data.json")
#let accent = rgb("#1f5673")
#let quiet = rgb("#55606c")
#let faint = rgb("#d5dae0")
#let is-rtl(s) = s.contains(regex("^\P{L}*[\p{Arabic}\p{Hebrew}]"))
#let directed(s, body) = if is-rtl(s) { block(width: 100%, align(right, text(dir: rtl, body))) } else { body }
#let words(s) = directed(s, s)
#let picture(name, ..size) = if name in d.images { image(name, fit: "contain", ..size) }

#let styled(body) = {
  set text(font: ("Libertinus Serif",), lang: d.language, fill: rgb("#1c2530"))
  // Lets a very long word, such as a link, break instead of leaving the page.
  show regex("[^\s\u{200b}]{66,}"): it => it.text.clusters().chunks(20).map(part => part.join()).join("\u{200b}")
  body
}

// Shrinks what is too long for the room, instead of cutting it.
#let fitted(body) = layout(room => {
  let fits = range(20, 3, step: -1).map(n => n / 20).find(s => measure(block(width: room.width / s, body)).height * s <= room.height)
  let s = if fits == none { 0.15 } else { fits }
  place(top + left, scale(s * 100%, origin: top + left, block(width: room.width / s, height: room.height / s, body)))
})
