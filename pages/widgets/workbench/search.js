// Finds words in the transcript, whatever their accents and letter case.

// One letter for each, so that a place in the folded text is a place in the real one.
const folded = (text) => text.replace(/[^]/g, (letter) => (/\s/.test(letter) ? " " : letter.normalize("NFD")[0].toLowerCase()[0]));

function rangeIn(element, start, end) {
  const range = new Range(), walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let at = 0, node; (node = walker.nextNode()); at += node.length) {
    if (at <= start && start < at + node.length) range.setStart(node, start - at);
    if (at < end && end <= at + node.length) range.setEnd(node, end - at);
  }
  return range;
}

function search(bench) {
  const query = folded(bench.find("[name=search]").value.trim());
  bench.hits = [];
  bench.hit = -1;
  for (const words of query ? bench.all(".line .words, .line .translation") : []) {
    const text = folded(words.textContent);
    for (let at = text.indexOf(query); at >= 0; at = text.indexOf(query, at + query.length)) {
      bench.hits.push({ line: words.closest(".line"), range: rangeIn(words, at, at + query.length) });
    }
  }
  if (window.Highlight) CSS.highlights.set("hit", new Highlight(...bench.hits.slice(0, 5000).map((hit) => hit.range)));
  const status = bench.find(".hits");
  status.textContent = !query ? "" : bench.hits.length || status.dataset.none;
}

function goToHit(bench, step) {
  const { hits } = bench;
  if (!hits.length) return;
  bench.hit = (Math.max(bench.hit, step < 0 ? 0 : -1) + step + hits.length) % hits.length;
  bench.find(".hits").textContent = `${bench.hit + 1}/${hits.length}`;
  activate(bench, hits[bench.hit].line);
  reveal(hits[bench.hit].line, bench.part("lines"));
  bench.readAt = Date.now();
}
