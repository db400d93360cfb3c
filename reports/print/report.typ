// The PDF report: a fact-check where there is a verdict, else a triage note.
#import "common.typ": *
#import "markdown.typ": formatted
#let (t, a, judged) = (d.headings, d.article, d.judged)
#show: styled
#set document(title: if judged { a.headline } else { d.title + ": " + d.file })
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

#let masthead = block(width: 100%, stroke: (bottom: 1.2pt + accent), inset: (bottom: 7pt), below: 14pt,
  grid(columns: (1fr, auto), align: horizon, column-gutter: 10pt,
    text(11pt, fill: accent)[#strong(d.desk) · #d.title],
    picture("logo.png", width: 38mm, height: 13mm)))
#let headline(s) = block(below: 12pt, { set par(leading: 0.45em); text(21pt, weight: "bold", words(s)) })

// The picture stands under the rating, so that a screenshot of it does not spread the post by itself.
#let rating(r) = block(width: 100%, fill: rgb("#f3f5f7"), breakable: false, above: 12pt, below: 14pt, {
  set block(spacing: 0pt)
  block(width: 100%, fill: rgb(r.fill), inset: (x: 10pt, y: 8pt), text(14pt, weight: "bold", fill: rgb(r.ink), r.word))
  if "post.jpg" in d.images { block(picture("post.jpg", width: 100%, height: 58mm)) }
  if r.definition != "" { block(inset: (x: 10pt, y: 7pt), small(r.definition)) }
})

#let article = {
  set text(11pt)
  headline(a.headline)
  text(13pt, formatted(a.lead))
  par(small(a.byline))
  if a.rating != none { rating(a.rating) }
  formatted(a.body)
}

#let claims = if d.claims.len() > 0 {
  heading(t.claims)
  table(columns: (auto, 1fr), ..most(d.claims, 3).map(c => (small(c.time), words(c.text))).flatten())
  
}

#let summary = if d.narrative.len() > 0 {
  heading(t.summary)
  formatted(d.narrative)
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

#let references = if a.references.len() > 0 {
  heading(a.references_title)
  grid(columns: (auto, 1fr), gutter: 7pt, ..a.references.map(r => (r.label, [#r.words #address(r.address)])).flatten())
}

#let spread = if d.sighting != none {
  block(breakable: false, above: 1.3em, {
    heading(t.spread)
    par((d.sighting, ..d.circulation).join(" "))
    grid(columns: (1fr, 1fr), gutter: 8pt, picture("growth.svg", width: 100%), picture("sharers.svg", width: 100%))
    if d.pseudonyms { small(t.pseudonyms) }
  })
}

#let front = {
  masthead
  for line in a.notices { block(width: 100%, fill: rgb("#fdf3d7"), inset: 8pt, below: 12pt, line) }
  if judged {
    article
    references
  } else {
    headline(d.file)
    par(small(d.date))
    block(width: 100%, stroke: 0.8pt + accent, radius: 4pt, inset: 9pt, t.triage)
    claims
    references
    summary
    if d.with_method { score }
  }
}

#let findings = {
  origin
  if d.with_method or d.checks.len() > 0 { earlier }
  if judged { claims }
  frames
  spread
}

#if d.one_page { fitted({ front; if not judged { frames } else if d.with_method { summary } }) } else {
  front
  if not judged { findings }
}

#if d.with_method and not d.one_page {
  if judged { pagebreak(weak: true) }
  block(above: 2em, sticky: true, stroke: (top: 0.8pt + accent), width: 100%, inset: (top: 9pt), text(15pt, weight: "bold", t.method))
  if judged { summary; score; findings }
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
  set text(9pt)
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
  if d.nodes.len() > 0 {
    heading(t.nodes)
    table(columns: (auto, auto, 1fr, auto), align: (left, left, left, right),
      table.header(..t.node_columns.map(strong)),
      ..d.nodes.map(n => (
        pad(left: n.depth * 8pt, if n.branch { strong(n.title) } else { n.title }), chip(n),
        [#n.sentence #if not n.sentence.contains(n.value) { small(n.value) }], n.contribution,
      )).flatten())
  }
}
