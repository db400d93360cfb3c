// The PDF report: a fact-check where there is a verdict, else a triage note.
#import "common.typ": *
#let t = d.headings
#let judged = d.rulings.len() > 0
#show: styled
#set document(title: d.title + ": " + d.file)
#set text(size: 10.5pt)
#set par(leading: 0.58em, spacing: 0.85em)
#set page(paper: "a4", margin: (x: 19mm, top: 17mm, bottom: 21mm), footer: context {
  set text(7.5pt, fill: quiet)
  [#d.title #strong(d.draft) #h(1fr) #counter(page).display("1 / 1", both: true) \ SHA-256: #d.sha256 #h(1fr) #d.software]
})
#set table(stroke: (x, y) => (bottom: 0.4pt + rgb("#d5dae0")), inset: (x: 4pt, y: 4pt))
#show heading: it => block(above: 1.3em, below: 0.65em, sticky: true, text(12.5pt, fill: accent, it.body))

#let small(body) = text(8.5pt, fill: quiet, body)
#let chip(n) = box(width: 26pt, fill: rgb(n.fill), radius: 2pt, inset: (y: 2.5pt), baseline: 2pt,
  align(center, text(8.5pt, fill: rgb(n.ink), n.level)))
#let address(s) = if s.match(regex("^https?://\S+$")) != none and s.len() < 2000 { link(s, text(fill: accent, s)) } else { s }
#let facts(pairs) = if pairs.len() > 0 { table(columns: (auto, 1fr), ..pairs.flatten()) }
#let most(list, on-one-page) = if d.one_page { list.slice(0, calc.min(list.len(), on-one-page)) } else { list }

#let head = grid(columns: (1fr, auto), align: horizon, column-gutter: 10pt,
  [#small[#upper(d.desk) · #d.date] \ #text(18pt, weight: "bold", d.title) \ #d.file],
  picture("logo.png", width: 38mm, height: 15mm))

#let ruling(r) = block(width: 100%, stroke: (left: 3pt + rgb(r.fill)), inset: (left: 10pt, y: 3pt), above: 1.2em, {
  block(sticky: true, spacing: 7pt, small(r.about))
  if r.claim != "" { block(sticky: true, spacing: 8pt, text(13pt, words(r.claim))) }
  block(sticky: true, fill: rgb(r.fill), radius: 3pt, inset: (x: 8pt, y: 6pt), text(13pt, weight: "bold", fill: white, r.verdict))
  for paragraph in r.note { words(paragraph); parbreak() }
  for q in r.quotations { block(stroke: (left: 1pt + rgb("#d5dae0")), inset: (left: 8pt, y: 2pt))[#small(q.stance) \ #words(q.text)] }
  if r.sources.len() > 0 { strong(r.sources_title); list(..r.sources.map(address)) }
  par(small(r.signature))
})

#let claims = if d.claims.len() > 0 {
  heading(t.claims)
  table(columns: (auto, 1fr), ..most(d.claims, 3).map(c => (small(c.time), words(c.text))).flatten())
  if d.more_claims != "" and not d.one_page { par(small(d.more_claims)) }
}

#let unsupported(s) = highlight(fill: rgb("#fbe5e2"), underline(stroke: 0.8pt + rgb("#a82a20"), s))
#let run(p) = {
  if p.unsupported { unsupported(p.text) } else { p.text }
  if p.tagged { text(8.5pt, fill: rgb("#a82a20"), " [" + t.unsupported + "]") }
}
#let summary = if d.narrative.len() > 0 {
  heading(t.summary)
  for parts in d.narrative {
    directed(parts.map(p => p.text).join(), parts.map(run).join())
    parbreak()
  }
  par(small(d.narrative_note))
}

#let frames = if d.is_still and d.frames.len() > 0 {
  heading(t.frames)
  picture(d.frames.first().file, width: 100%, height: 62mm)
} else if d.frames.len() > 0 {
  heading(t.frames)
  block(breakable: false, grid(columns: (1fr,) * 4, gutter: 6pt, ..most(d.frames, 4).map(f => align(center,
    stack(spacing: 3pt, picture(f.file, width: 100%, height: 24mm), small(f.time))))))
}

#let origin = if d.origin.len() + d.post.len() + d.copies.len() > 0 {
  heading(t.origin)
  facts(d.post)
  for copy in d.copies { par(copy) }
  d.origin.join(" ")
  if d.tags.len() > 0 { facts(d.tags); small(t.forgeable) }
}

#let earlier = {
  heading(t.earlier)
  if d.checks.len() == 0 { t.no_earlier } else {
    table(columns: (1fr, 1fr, auto), table.header(strong(t.said), strong(t.checked), strong(t.rating)),
      ..d.checks.map(c => (
        [#words(c.passage) \ #small(c.state)],
        [#words(c.claim) \ #small((c.publisher, c.date, c.publisher_rating, c.url).filter(s => s != "").map(address).join(" · "))],
        strong(c.rating),
      )).flatten())
  }
}

#let score = {
  heading(t.score)
  block(width: 100%, fill: rgb("#f3f5f7"), radius: 4pt, inset: 9pt, breakable: false,
    grid(columns: (auto, 1fr), column-gutter: 12pt, align: horizon,
      box(fill: rgb(d.score.fill), radius: 4pt, inset: 10pt, text(18pt, weight: "bold", fill: rgb(d.score.ink), d.score.level)),
      [#strong(d.score.band) \ #d.confidence \ #emph(d.caveat)]))
  for caution in d.cautions { par(emph(caution)) }
  let group(title, rows) = if rows.len() > 0 {
    heading(title)
    table(columns: (auto, 2fr, 3fr), ..rows.map(r => (
      chip(r), [*#r.title.* #r.sentence], r.evidence.map(e => block(spacing: 5pt)[#small(e.time) #words(e.text) #small(e.share)]).join(),
    )).flatten())
  }
  group(t.reasons, d.reasons)
  if d.standing != "" { par(d.standing) }
  group(t.favour, d.favour)
}

#let references = if d.references.len() > 0 {
  heading(t.references)
  grid(columns: (auto, 1fr), gutter: 7pt, ..d.references.map(r => (r.number, [#r.text #address(r.url)])).flatten())
}

#let front = {
  head
  for line in (d.draft, ..d.corrections).filter(s => s != "") { block(width: 100%, fill: rgb("#fdf3d7"), inset: 8pt, line) }
  if judged {
    for r in d.rulings { ruling(r) }
    if d.approved != "" { par(small(d.approved)) }
    references
    summary
  } else {
    block(width: 100%, stroke: 0.8pt + accent, radius: 4pt, inset: 9pt, t.triage)
    claims
    references
    summary
    if d.with_method { score }
  }
}

#if d.one_page { fitted({ front; frames }) } else {
  front
  origin
  if d.with_method or d.checks.len() > 0 { earlier }
  if judged { claims }
  frames
  if d.sighting != none {
    block(breakable: false, above: 1.3em, {
      heading(t.spread)
      par((d.sighting, ..d.circulation).join(" "))
      grid(columns: (1fr, 1fr), gutter: 8pt, picture("growth.svg", width: 100%), picture("sharers.svg", width: 100%))
      if d.pseudonyms { small(t.pseudonyms) }
    })
  }
}

#if d.with_method and not d.one_page {
  block(above: 2em, sticky: true, stroke: (top: 0.8pt + accent), width: 100%, inset: (top: 9pt), text(15pt, weight: "bold", t.method))
  if judged { score }
  if "timeline.svg" in d.images { heading(t.timeline); picture("timeline.svg", width: 100%) }
  heading(t.gaps)
  if d.gaps.len() == 0 { t.no_gaps } else { table(columns: (2fr, 3fr), ..d.gaps.flatten()) }
  block(breakable: false, above: 1.3em, {
    heading(t.tree)
    small(t.legend)
    layout(room => {
      let natural = measure(image("tree.svg", width: room.width))
      image("tree.svg", width: room.width * calc.min(1, 150mm / natural.height))
    })
  })
  heading(t.nodes)
  set text(9pt)
  table(columns: (auto, auto, 1fr, auto), align: (left, left, left, right),
    table.header(..t.node_columns.map(strong)),
    ..d.nodes.map(n => (
      pad(left: n.depth * 8pt, if n.branch { strong(n.title) } else { n.title }), chip(n),
      [#n.sentence #if not n.sentence.contains(n.value) { small(n.value) }], n.contribution,
    )).flatten())
  for source in ("caption", "speech", "screen") {
    let rows = d.passages.filter(p => p.source == source)
    if rows.len() > 0 {
      heading(t.at(source))
      let said(p) = directed(p.words.first().text, p.words.map(w => if w.doubtful { underline(stroke: (dash: "dotted"), w.text) } else { w.text }).join())
      table(columns: (28pt, 1fr, 95pt), ..rows.map(p => (small(p.time), said(p), small(p.cues))).flatten())
      if rows.any(p => p.words.any(w => w.doubtful)) { small(t.doubtful) }
    }
  }
  heading(t.file)
  facts(d.facts)
}
