// The list of claims: its order, its filter, its stars and the chosen one.

function arrange(bench) {
  const view = JSON.parse(sessionStorage.getItem(`factloom_claims_${bench.data.case}`)) ?? {};
  const value = (name) => {
    const select = bench.find(`select[name=${name}]`);
    if (select && [...select.options].some((option) => option.value === view[name])) select.value = view[name];
    return select?.value;
  };
  const [show, order] = [value("show"), value("order") ?? "rank"];
  const fits = { starred: (row) => row.querySelector("[aria-pressed=true]"), checked: (row) => "checked" in row.dataset };
  const rows = bench.all(".claim"), place = (row) => Number(row.dataset[order] ?? 1e9);
  for (const row of rows) row.hidden = Boolean(show) && !(fits[show]?.(row) ?? show === `by ${row.dataset.speaker}`);
  const sorted = rows.toSorted((a, b) => place(a) - place(b));
  if (sorted.some((row, at) => row !== rows[at])) bench.find(".claim-rows").append(...sorted);
  if (rows.length) bench.find(".nothing").hidden = rows.some((row) => !row.hidden);
}

function changeView(bench) {
  const view = Object.fromEntries(bench.all(".side select").map((select) => [select.name, select.value]));
  sessionStorage.setItem(`factloom_claims_${bench.data.case}`, JSON.stringify(view));
  arrange(bench);
  bench.find(".claim-rows").scrollTop = 0;
}

function drawStar(button, isOn) {
  button.setAttribute("aria-pressed", isOn);
  button.textContent = isOn ? "★" : "☆";
}

function toggleStar(bench, button) {
  const on = button.getAttribute("aria-pressed") !== "true";
  drawStar(button, on);
  bench.send({ do: "star", claim: button.closest(".claim").dataset.claim, on });
}

function markChosen(bench, id, { inTranscript = true } = {}) {
  const isNew = bench.chosen !== id;
  bench.chosen = id;
  bench.all(".chosen").forEach((each) => each.classList.remove("chosen"));
  const row = bench.all(".claim").find((each) => each.dataset.claim === id);
  const line = bench.all(".line[data-claims]").find((each) => each.dataset.claims.split(" ").includes(id));
  for (const each of [row, line]) each?.classList.add("chosen");
  if (isNew) reveal(row, bench.find(".claim-rows"));
  if (isNew && inTranscript) reveal(line, bench.part("lines"));
}

function chooseClaim(bench, id, options) {
  if (id !== bench.chosen) bench.send({ do: "choose", claim: id });
  markChosen(bench, id, options);
}

function openClaim(bench, row) {
  if (!row) return;
  chooseClaim(bench, row.dataset.claim);
  reveal(bench.find(".line.chosen"), bench.part("lines"));
  bench.play(row.dataset.start);
}

function stepClaim(bench, step) {
  const rows = bench.all(".claim:not([hidden])");
  openClaim(bench, rows[rows.findIndex((row) => row.matches(".chosen")) + step]);
}
