// The transcript's lines: following the player, correcting one, and making a claim of a selection.
const FOLLOW_AGAIN_MS = 5000;

// Scrolls the pane alone, where scrollIntoView would move the whole page.
function reveal(element, pane) {
  if (!element || !pane) return;
  const [inner, outer] = [element.getBoundingClientRect(), pane.getBoundingClientRect()];
  if (inner.top < outer.top || inner.bottom > outer.bottom) pane.scrollTop += inner.top - outer.top - outer.height / 4;
}

const lineWithKey = (bench, key) => bench.all(".line").find((line) => line.dataset.key === key);

function follow(bench) {
  const now = bench.media().currentTime + 0.05;
  const line = bench.all(".line.speech[data-start], .line.unheard").findLast((each) => each.dataset.start <= now);
  if (!line || line.matches(".playing")) return;
  bench.find(".playing")?.classList.remove("playing");
  line.classList.add("playing");
  const isBusy = Date.now() - (bench.readAt ?? 0) < FOLLOW_AGAIN_MS || bench.find(".editing") || selection(bench);
  if (!isBusy) reveal(line, bench.part("lines"));
}

function activate(bench, line) {
  bench.find(".line.active")?.classList.remove("active");
  line?.classList.add("active");
  bench.active = line && { key: line.dataset.key, index: bench.all(".line").indexOf(line) };
  showTools(bench);
}

function showTools(bench) {
  const line = bench.find(".line.active"), tools = bench.part("tools").dataset;
  tools.on = selection(bench) ? "selection" : !line ? "" : line.matches(".unheard") ? "unheard" : line.matches(".speech") ? "speech" : "other";
  tools.opens = Boolean(line?.previousElementSibling?.matches(".speaker"));
}

// The selected words without times and notes, widened to whole words.
function selection(bench) {
  const selected = getSelection();
  if (selected.isCollapsed || !bench.part("lines").contains(selected.anchorNode)) return null;
  const range = selected.getRangeAt(0), parts = [];
  for (const words of bench.all(".line:not(.uncounted) .words").filter((each) => range.intersectsNode(each))) {
    const offset = (node, at) => {
      const before = new Range();
      before.setStart(words, 0);
      before.setEnd(node, at);
      return before.toString().length;
    };
    const text = words.textContent, inWord = (at) => /^[\p{L}\p{N}]{2}$/u.test(text.slice(Math.max(at - 1, 0), at + 1));
    let start = words.contains(range.startContainer) ? offset(range.startContainer, range.startOffset) : 0;
    let end = words.contains(range.endContainer) ? offset(range.endContainer, range.endOffset) : text.length;
    while (text.includes(" ") && inWord(start)) start--;
    while (text.includes(" ") && inWord(end)) end++;
    if (text.slice(start, end).trim()) parts.push({ line: words.closest(".line"), text: text.slice(start, end).trim() });
  }
  const kept = parts.filter(({ line }) => line.matches(".speech") === parts[0].line.matches(".speech"));
  return kept.length ? { first: kept[0].line.dataset.key, last: kept.at(-1).line.dataset.key, text: kept.map((part) => part.text).join(" ") } : null;
}

function makeClaim(bench) {
  const line = bench.find(".line.active");
  const whole = line && { first: line.dataset.key, last: line.dataset.key, text: line.querySelector(".words").textContent };
  const words = selection(bench) ?? whole;
  if (words) bench.send({ do: "claim", ...words });
  getSelection().removeAllRanges();
}

// What is typed waits in the browser until it is saved, so a reload brings the editor back.
const draftStore = (bench) => `factloom_line_${bench.data.case}`;

function openEditor(bench, line, text) {
  if (!line?.matches(".speech, .unheard") || line.matches(".editing")) return;
  if (bench.find(".editing")) saveLine(bench);
  const editor = bench.find("template").content.firstElementChild.cloneNode(true);
  const words = line.querySelector(".words"), field = editor.querySelector("textarea"), save = editor.querySelector("button");
  line.classList.add("editing");
  words.after(editor);
  field.value = text ?? words.textContent;
  field.oninput = () => {
    localStorage.setItem(draftStore(bench), JSON.stringify({ key: line.dataset.key, text: field.value }));
    save.textContent = field.value.trim() || !words.textContent ? save.dataset.full : save.dataset.empty;
  };
  field.focus({ preventScroll: true });
  reveal(line, bench.part("lines"));
}

function closeEditor(bench) {
  const line = bench.find(".editing");
  localStorage.removeItem(draftStore(bench));
  line?.classList.remove("editing");
  line?.querySelector(".editor").remove();
  line?.focus({ preventScroll: true });
}

function saveLine(bench) {
  const line = bench.find(".editing"), text = line.querySelector("textarea").value.trim();
  if (text !== line.querySelector(".words").textContent) {
    bench.send({ do: "correct", key: line.dataset.key, start: line.dataset.start ?? null, text });
    line.classList.add("saving");
  }
  closeEditor(bench);
}

// After the server has sent other lines.
function restoreLines(bench) {
  const { key, index } = bench.active ?? {};
  activate(bench, lineWithKey(bench, key) ?? bench.all(".line")[index]);
  const draft = JSON.parse(localStorage.getItem(draftStore(bench)));
  if (draft) openEditor(bench, lineWithKey(bench, draft.key), draft.text);
  search(bench);
}
