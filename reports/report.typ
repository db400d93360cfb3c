// The PDF report. Every string comes from data.json and is set as text.
#let d = json("data.json")
#let accent = rgb("#1f5673")
#let quiet = rgb("#55606c")
#let rule = 0.4pt + rgb("#d5dae0")

#set document(title: "Factloom report: " + d.file)
#set text(font: ("Libertinus Serif",), size: 10.5pt, fill: rgb("#1c2530"))
#set par(leading: 0.58em, spacing: 0.85em)
#set page(paper: "a4", margin: (x: 19mm, top: 17mm, bottom: 21mm), footer: context {
  set text(7.5pt, fill: quiet)
  [Model: #d.model #h(1fr) #counter(page).display("1 / 1", both: true) \ SHA-256: #d.sha256]
})
#set table(stroke: (x, y) => (bottom: rule), inset: (x: 4pt, y: 4pt))
#show heading: it => block(above: 1.3em, below: 0.65em, sticky: true, text(12.5pt, fill: accent, it.body))
// Lets a very long word, such as a link, break instead of leaving the page.
#show regex("[^\s\u{200b}]{66,}"): it => it.text.clusters().chunks(20).map(part => part.join()).join("\u{200b}")

#let small(body) = text(8.5pt, fill: quiet, body)
#let words(s) = if s.contains(regex("^\P{L}*[\p{Arabic}\p{Hebrew}]")) {
  block(width: 100%, align(right, text(dir: rtl, s)))
} else { s }
#let chip(n) = box(width: 26pt, fill: rgb(n.fill), radius: 2pt, inset: (y: 2.5pt), baseline: 2pt,
  align(center, text(8.5pt, fill: rgb(n.ink), n.level)))
#let picture(name, ..size) = if name in d.images { image(name, fit: "contain", ..size) }
#let frames(list, columns, height) = grid(columns: (1fr,) * columns, gutter: 6pt,
  ..list.map(f => block(breakable: false, align(center,
    stack(spacing: 3pt, picture(f.file, width: 100%, height: height), small(f.time))))))

#let front = {
  grid(columns: (1fr, auto), align: horizon, column-gutter: 10pt,
    [#small[#upper(if d.desk == "" { "Factloom" } else { d.desk }) · #d.date] \
     #text(18pt, weight: "bold")[Report on a #d.subject] \ #d.file],
    picture("logo.png", width: 38mm, height: 15mm))
  block(width: 100%, fill: rgb("#f3f5f7"), radius: 4pt, inset: 9pt,
    grid(columns: (auto, 1fr), column-gutter: 12pt, align: horizon,
      box(fill: rgb(d.score.fill), radius: 4pt, inset: 12pt, text(24pt, weight: "bold", fill: rgb(d.score.ink), d.score.level)),
      [#text(13pt, weight: "bold", d.score.band) \ #d.confidence \ #emph(d.caveat)]))
  if d.verdict != none {
    block(width: 100%, stroke: 0.8pt + accent, radius: 4pt, inset: 9pt)[
      #text(13pt, weight: "bold")[Verdict: #d.verdict.name] #h(1fr) #small[Given by the desk on #d.verdict.date]
      #if d.verdict.note != "" [\ #words(d.verdict.note)]
    ]
  }
  [= Summary]
  for paragraph in d.narrative { words(paragraph); parbreak() }
  if d.narrative_note != "" { par(small(d.narrative_note)) }
  for caution in d.cautions { par(emph(caution)) }
  if d.reasons.len() > 0 {
    [= Main reasons]
    table(columns: (auto, 2fr, 3fr), ..d.reasons.slice(0, calc.min(d.reasons.len(), if d.one_page { 4 } else { 8 })).map(r => (
      chip(r), [*#r.title.* #r.sentence], r.evidence.map(e => block(spacing: 5pt)[#small(e.time) #words(e.text)]).join(),
    )).flatten())
  }
  if d.is_still and d.frames.len() > 0 {
    picture(d.frames.first().file, width: 100%, height: 70mm)
  } else if d.frames.len() > 0 {
    [= Key frames]
    if d.one_page { frames(d.frames.slice(0, calc.min(4, d.frames.len())), 4, 24mm) } else { frames(d.frames, 4, 26mm) }
  }
}

#if d.one_page {
  // Shrinks a long summary to fit, instead of cutting it.
  layout(room => {
    let fits = (1.0, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3).find(s => measure(block(width: room.width / s, front)).height * s <= room.height)
    let s = if fits == none { 0.2 } else { fits }
    place(top + left, scale(s * 100%, origin: top + left, block(width: room.width / s, height: room.height / s, front)))
  })
} else {
  front
  if d.origin.len() + d.post.len() > 0 {
    [= Origin]
    if d.post.len() > 0 { table(columns: (auto, 1fr), ..d.post.flatten()) }
    d.origin.join(" ")
    if d.tags.len() > 0 { table(columns: (auto, 1fr), ..d.tags.flatten()); small(d.forgeable) }
  }
  if d.copies.len() + d.claims.len() > 0 {
    [= Seen before]
    for copy in d.copies { par(copy) }
    if d.claims.len() > 0 {
      table(columns: (1fr, 1fr, auto), table.header([*In this #d.subject*], [*Checked before*], [*Rating*]),
        ..d.claims.map(c => (
          [#words("“" + c.passage + "”") \ #small(c.state)],
          [#words(c.claim) \ #small((c.publisher, c.date, c.publisher_rating, c.url).filter(s => s != "").join(" · "))],
          strong(c.rating),
        )).flatten())
    }
  }
  if d.sighting != none {
    block(breakable: false)[
      = Who spread it
      #d.sighting #d.circulation.join(" ")
      #grid(columns: (1fr, 1fr), gutter: 8pt, picture("growth.svg", width: 100%), picture("sharers.svg", width: 100%))
      #if d.pseudonyms { small[People are shown under pseudonyms.] }
    ]
  }
  if "timeline.svg" in d.images { [= Timeline]; picture("timeline.svg", width: 100%) }
  [= What was not measured]
  if d.gaps.len() == 0 [Everything was measured.] else { table(columns: (auto, 1fr), ..d.gaps.flatten()) }

  block(breakable: false)[
    = How the score was reached
    #small[Each box is a node with its level, from 0 (blue, reassuring) to 1 (red, suspicious). Grey was not measured.]
    #layout(room => {
      let natural = measure(image("tree.svg", width: room.width))
      image("tree.svg", width: room.width * calc.min(1, 170mm / natural.height))
    })
  ]
  [= Every node]
  set text(9pt)
  table(columns: (auto, auto, 1fr, auto), align: (left, left, left, right),
    table.header([*Node*], [*Level*], [*Finding*], [*Adds*]),
    ..d.nodes.map(n => (
      pad(left: n.depth * 8pt, if n.branch { strong(n.title) } else { n.title }), chip(n),
      [#n.sentence #if not n.sentence.contains(n.value) { small(n.value) }], n.contribution,
    )).flatten())

  for (source, title) in (("caption", "Caption"), ("speech", "Transcript"), ("screen", "On-screen text")) {
    let rows = d.passages.filter(p => p.source == source)
    if rows.len() > 0 {
      heading(title)
      table(columns: (28pt, 1fr, 95pt), ..rows.map(p => (small(p.time), words(p.text), small(p.cues))).flatten())
    }
  }
  [= The file]
  table(columns: (auto, 1fr), ..d.facts.flatten(), [Model], d.model)
}
