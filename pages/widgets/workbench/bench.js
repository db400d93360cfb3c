// Puts Python's markup in place, and routes clicks and keys. Only a part that changed is replaced, so the player plays on.

function newBench(root) {
  const bench = {
    root, shown: {}, queue: [], hits: [],
    find: (selector) => root.querySelector(selector),
    all: (selector) => [...root.querySelectorAll(selector)],
    part: (name) => root.querySelector(`[data-part=${name}]`),
    media: () => root.querySelector("video, audio"),
    play(start) {
      if (!bench.media() || start === undefined) return;
      bench.media().currentTime = Number(start);
      bench.media().play().catch(() => {});
    },
    send(action) {
      bench.queue.push({ ...action, id: Math.random().toString(36).slice(2) });
      bench.setStateValue("actions", [...bench.queue]);
    },
  };
  return bench;
}

const BUTTONS = {
  "next-hit": (bench) => goToHit(bench, 1),
  "previous-hit": (bench) => goToHit(bench, -1),
  correct: (bench) => openEditor(bench, bench.find(".line.active")),
  "save-line": saveLine,
  "cancel-line": closeEditor,
  claim: makeClaim,
  speaker: (bench, { dataset }) => bench.send({ do: "speaker", key: bench.active.key, name: dataset.name }),
  enlarge: enlargeFrame,
  "save-frame": saveFrame,
  "to-panel": () => document.querySelector(".st-key-pinned")?.scrollIntoView({ behavior: "smooth" }),
};

const KEYS = {
  " ": (bench) => (bench.media()?.paused ? bench.media().play().catch(() => {}) : bench.media()?.pause()),
  ",": (bench) => stepFrame(bench.media(), -1),
  ".": (bench) => stepFrame(bench.media(), 1),
  n: (bench) => stepClaim(bench, 1),
  p: (bench) => stepClaim(bench, -1),
  e: (bench) => openEditor(bench, bench.find(".line.active") ?? bench.find(".playing")),
  "/": (bench) => bench.find("[name=search]").focus(),
};

function onClick(bench, { target }) {
  const [button, row, line] = ["[data-do]", ".claim", ".line"].map((selector) => target.closest(selector));
  if (button) return BUTTONS[button.dataset.do](bench, button);
  if (target.dataset.search) return copyFrame(bench.root, bench.media(), target.dataset.search);
  if (target.matches(".star")) return toggleStar(bench, target);
  if (row) return openClaim(bench, row);
  if (target.closest(".shots figure")) bench.media().currentTime = Number(target.closest("figure").dataset.middle);
  target.closest(".frame")?.classList.toggle("enlarged");
  if (!line || target.closest(".editor, a") || selection(bench)) return;
  activate(bench, line);
  bench.play(line.dataset.start);
  if (line.dataset.claims) chooseClaim(bench, line.dataset.claims.split(" ")[0], { inTranscript: false });
}

function onKey(bench, event) {
  const { key, target } = event;
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  const isOurs = bench.root.contains(target);
  if (isOurs && key === "Escape") return closeEditor(bench);
  if (isOurs && key === "Enter") {
    if (target.matches(".editor textarea")) saveLine(bench);
    else if (target.name === "search") goToHit(bench, event.shiftKey ? -1 : 1);
    else if (target.name === "speaker" && target.value.trim()) BUTTONS.speaker(bench, { dataset: { name: target.value } });
    else if (target.matches("[role=button], .line")) onClick(bench, event);
    else return;
    if (target.name === "speaker") target.value = "";
    return event.preventDefault();
  }
  const takesKeys = key === " " ? "input, textarea, select, button, summary, video, audio" : "input, textarea, select";
  if (!KEYS[key.toLowerCase()] || target.closest?.(`${takesKeys}, [role=dialog]`) || (key === " " && !bench.media())) return;
  event.preventDefault();
  KEYS[key.toLowerCase()](bench);
}

function draw(bench, { parts, chosen, starred }) {
  if (bench.shown.shell !== parts.shell) {
    bench.root.innerHTML = parts.shell;
    bench.shown = { shell: parts.shell };
  }
  const changed = Object.keys(parts).filter((name) => bench.shown[name] !== parts[name]);
  const listTop = bench.find(".claim-rows")?.scrollTop ?? 0;
  for (const name of changed) bench.part(name).innerHTML = bench.shown[name] = parts[name];
  bench.root.classList.toggle("plays", Boolean(bench.media()));
  if (changed.includes("shots")) paintShots(bench);
  if (changed.includes("lines")) restoreLines(bench);
  if (!bench.queue.length) {
    bench.all(".saving").forEach((line) => line.classList.remove("saving"));
    bench.all(".star").forEach((star) => drawStar(star, starred.includes(star.closest(".claim").dataset.claim)));
  }
  arrange(bench);
  if (bench.find(".claim-rows")) bench.find(".claim-rows").scrollTop = listTop;
  markChosen(bench, bench.queue.length ? bench.chosen : chosen);
}

export default function ({ data, parentElement, setStateValue }) {
  const root = parentElement.querySelector(".bench");
  const bench = Object.assign((root.bench ??= newBench(root)), { data, setStateValue });
  bench.queue = bench.queue.filter((action) => !data.done.includes(action.id));
  draw(bench, data);

  bench.listening?.abort();
  const { signal } = (bench.listening = new AbortController());
  const listen = (target, type, handle) => target.addEventListener(type, handle, { capture: true, signal });
  listen(root, "click", (event) => onClick(bench, event));
  listen(root, "timeupdate", () => follow(bench));
  listen(root, "change", ({ target }) => target.matches("select") && changeView(bench));
  listen(root, "input", ({ target }) => target.name === "search" && (search(bench), goToHit(bench, 1)));
  // A press on this button would otherwise end the selection before the click.
  listen(root, "mousedown", (event) => event.target.matches("[data-do=claim]") && event.preventDefault());
  for (const type of ["wheel", "touchmove"]) listen(bench.part("lines"), type, () => (bench.readAt = Date.now()));
  listen(document, "keydown", (event) => root.isConnected && onKey(bench, event));
  listen(document, "selectionchange", () => showTools(bench));
  return () => root.isConnected || bench.listening.abort();
}
