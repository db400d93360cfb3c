// Sets the tree of a parsed text. Nothing in it is read as Typst's own markup.
#import "common.typ": *
#let alarm = rgb("#a82a20")
#let bare(nodes) = nodes.map(n => n.text + bare(n.children)).join(default: "")

#let formatted(nodes) = for n in nodes {
  let inner = formatted(n.children)
  if n.kind == "text" and n.value != none {
    if n.value.unsupported { highlight(fill: rgb("#fbe5e2"), underline(stroke: 0.8pt + alarm, n.text)) } else { n.text }
    if n.value.tagged { text(8.5pt, fill: alarm, " [" + d.headings.unsupported + "]") }
  } else if n.kind in ("text", "cite") { n.text }
  else if n.kind == "p" { directed(bare(n.children), inner); parbreak() }
  else if n.kind == "h2" { heading(inner) }
  else if n.kind in ("h3", "h4") { block(sticky: true, strong(inner)) }
  else if n.kind == "strong" { strong(inner) }
  else if n.kind == "em" { emph(inner) }
  else if n.kind == "s" { strike(inner) }
  else if n.kind == "a" and n.value.len() < 2000 { link(n.value, text(fill: accent, inner)) }
  else if n.kind in ("code", "pre") { raw(n.text, block: n.kind == "pre") }
  else if n.kind == "br" { linebreak() }
  else if n.kind == "hr" { line(length: 100%, stroke: 0.4pt + faint) }
  else if n.kind == "blockquote" { block(stroke: (left: 2pt + faint), inset: (left: 10pt, y: 3pt), inner) }
  else if n.kind == "ul" { list(..n.children.map(item => formatted(item.children))) }
  else if n.kind == "ol" { enum(start: if n.value == none { 1 } else { n.value }, ..n.children.map(item => formatted(item.children))) }
  else if n.kind == "table" {
    let cell(c) = if c.kind == "th" { strong(formatted(c.children)) } else { [#formatted(c.children)] }
    table(columns: n.children.first().children.len(), ..n.children.map(row => row.children.map(cell)).flatten())
  } else { inner }
}
