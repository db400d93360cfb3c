// What Streamlit does not do for a form: it runs once on each page, and again whenever `data` changes.
const DOUBLE_CLICK_MS = 500, NEAR_PIXELS = 6, TYPING_PAUSE_MS = 600;

// Streamlit hears of a text only when its field is left. This tells the server as it is typed, and keeps
// what the server has not acknowledged in the browser, from where the next page load hands it in.
function keepTyping({ owner, heard }, setStateValue, listen, isNewPage) {
  const store = `factloom_unsent_${owner}`;
  const read = () => JSON.parse(localStorage.getItem(store) || "{}");
  const write = (texts) => localStorage.setItem(store, JSON.stringify(texts));
  write(Object.fromEntries(Object.entries(read()).filter(([key, text]) => heard[key] !== text)));

  const page = window.factloom;
  page.send = (isLeftOver = false) => {
    clearTimeout(page.timer);
    const texts = read();
    if (Object.keys(texts).length) setStateValue("typed", { texts, isLeftOver, at: Date.now() });
  };
  const sendSoon = () => {
    clearTimeout(page.timer);
    page.timer = setTimeout(() => page.send(), TYPING_PAUSE_MS);
  };
  const keyOf = (event) => event.target.closest?.('[class*="st-key-typed_"]')?.className.match(/st-key-(typed_\S+)/)[1];
  listen("input", (event) => {
    if (!keyOf(event) || event.target.type === "file") return;
    write({ ...read(), [keyOf(event)]: event.target.value });
    sendSoon();
  });
  // Streamlit can lose a click that comes just after the text was sent, so the text waits for the click.
  listen("pointerdown", sendSoon);
  if (isNewPage) page.send(true);
}

// The second click of two would land on whatever the first had put in its place.
function dropSecondClicks(listen) {
  const page = window.factloom;
  const isSecond = ({ timeStamp, clientX, clientY }) =>
    page.click && timeStamp - page.click.timeStamp < DOUBLE_CLICK_MS &&
    Math.hypot(clientX - page.click.clientX, clientY - page.click.clientY) < NEAR_PIXELS;
  for (const type of ["pointerdown", "mousedown", "pointerup", "mouseup", "click"]) {
    listen(type, (event) => {
      if (type === "pointerdown") page.isDropping = isSecond(event);
      if (page.isDropping && (type !== "click" || event.detail)) {
        event.preventDefault();
        event.stopImmediatePropagation();
      } else if (type === "click" && event.detail && event.target.closest?.("button, [data-pick]")) {
        if (!event.target.closest('[data-testid="stNumberInput"]')) page.click = event;
      }
    });
  }
}

function submitOnEnter(listen) {
  listen("keydown", ({ key, target, isComposing }) => {
    if (key !== "Enter" || isComposing || !target.matches?.('[data-testid="stTextInput"] input')) return;
    const form = target.closest('[class*="st-key-form_"]');
    // After Streamlit has taken the field's text.
    setTimeout(() => form?.querySelector('[class*="st-key-submit_"] button')?.click(), 50);
  });
}

// Streamlit makes a step in the browser's history of every change to the address, so Back would never leave.
function keepHistoryShort() {
  const push = history.pushState.bind(history);
  history.pushState = (state, title, address) => {
    const [from, to] = [location.href, address].map((each) => new URL(each, location.href));
    const minor = ["view", "claim", "node", ...(from.searchParams.has("id") ? [] : ["id"])];
    for (const each of [from, to]) minor.forEach((name) => each.searchParams.delete(name));
    (from.href === to.href ? history.replaceState.bind(history) : push)(state, title, address);
  };
}

export default function ({ data, setStateValue }) {
  const isNewPage = !window.factloom;
  const page = (window.factloom ??= {});
  page.listening?.abort();
  page.listening = new AbortController();
  const listen = (type, handle) => window.addEventListener(type, handle, { capture: true, signal: page.listening.signal });
  for (const [name, value] of Object.entries(data.cookies)) {
    if (value) document.cookie = `${name}=${encodeURIComponent(value)}; path=/; max-age=31536000; samesite=strict`;
  }
  keepTyping(data, setStateValue, listen, isNewPage);
  dropSecondClicks(listen);
  submitOnEnter(listen);
  if (isNewPage) keepHistoryShort();
}
