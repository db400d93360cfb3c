// Streamlit hears of a text only when its field is left. This tells the server as it is typed, and keeps
// what the server has not acknowledged in the browser, from where the next page load hands it in.
export default function ({ data, setStateValue }) {
  const store = `factloom_unsent_${data.person}`;
  const read = () => JSON.parse(localStorage.getItem(store) || "{}");
  const write = (texts) => localStorage.setItem(store, JSON.stringify(texts));
  const isNewPage = !window.factloomTyping;
  const typing = (window.factloomTyping ??= { timer: null });

  const waiting = read();
  for (const [key, text] of Object.entries(data.heard)) {
    if (waiting[key] === text) delete waiting[key];
  }
  write(waiting);

  typing.send = (isLeftOver = false) => {
    clearTimeout(typing.timer);
    const texts = read();
    if (Object.keys(texts).length) setStateValue("typed", { texts, isLeftOver, at: Date.now() });
  };
  const keyOf = (event) => event.target.closest?.('[class*="st-key-typed_"]')?.className.match(/st-key-(typed_\S+)/)[1];
  const onInput = (event) => {
    const key = keyOf(event);
    if (!key) return;
    write({ ...read(), [key]: event.target.value });
    clearTimeout(typing.timer);
    typing.timer = setTimeout(() => typing.send(), 600);
  };
  const onLeave = (event) => keyOf(event) && typing.send();

  typing.listening?.abort();
  typing.listening = new AbortController();
  document.addEventListener("input", onInput, { signal: typing.listening.signal });
  document.addEventListener("focusout", onLeave, { signal: typing.listening.signal });
  if (isNewPage) typing.send(true);
}
