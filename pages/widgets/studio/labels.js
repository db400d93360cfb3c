// Lets the handles on a chart of labels be dragged, or moved with the arrow keys. Python redraws after each move.
const NEEDS_ORDER = ["triangle", "trapezoid", "s", "z"];

export default function ({ data, parentElement, setTriggerValue }) {
  const root = parentElement.querySelector(".view");
  // Python's answer to an earlier move must not take a handle from under the hand.
  if (!root.isHeld) {
    const focused = root.contains(document.activeElement) && document.activeElement.getAttribute("aria-label");
    root.innerHTML = data.markup;
    if (focused) [...root.querySelectorAll("circle")].find((each) => each.getAttribute("aria-label") === focused)?.focus();
  }
  const svg = root.querySelector("svg");
  const [left, right, low, high] = svg.dataset.scale.split(" ").map(Number);
  const unit = 10 ** Math.floor(Math.log10((high - low) / 100));
  const tidy = (value) => Number((Math.round(Math.min(Math.max(value, low), high) / unit) * unit).toPrecision(12));
  const xOf = (handle) => Number(handle.getAttribute("cx"));
  const valueOf = (handle) => Number(handle.getAttribute("aria-valuenow"));
  const ofLabel = (selector, { dataset }) => [...svg.querySelectorAll(selector)].filter((each) => each.dataset.label === dataset.label);

  // A straight label joins its handles. A curve is stretched between its two, which gives its true new shape.
  function preview(handle, value) {
    const [handles, [line]] = [ofLabel("circle", handle), ofLabel("polyline", handle)];
    const [index, x] = [handles.indexOf(handle), left + ((value - low) / (high - low)) * (right - left)];
    const start = (line.start ??= { xs: handles.map(xOf), points: [...line.points].map((p) => [p.x, p.y]) });
    const isOrdered = NEEDS_ORDER.includes(handle.dataset.shape);
    const xs = start.xs.map((own, at) => {
      if (at === index) return x;
      if (isOrdered) return at < index ? Math.min(own, x) : Math.max(own, x);
      return index ? own : own + x - start.xs[0];
    });
    handles.forEach((each, at) => each.setAttribute("cx", xs[at]));
    handle.setAttribute("aria-valuenow", value);
    const scale = (xs[1] - xs[0]) / (start.xs[1] - start.xs[0] || 1);
    const points = handles.length > 2
      ? handles.map((each, at) => [xs[at], each.getAttribute("cy")])
      : start.points.map(([px, py]) => [xs[0] + (px - start.xs[0]) * scale, py]);
    line.setAttribute("points", points.join(" "));
    root.isHeld = true;
  }

  function report(handle) {
    root.isHeld = false;
    setTriggerValue("move", { label: handle.dataset.label, index: Number(handle.dataset.index), to: valueOf(handle) });
  }

  root.onpointerdown = (down) => {
    const handle = down.target.closest("[data-label]");
    if (!handle) return;
    if (!handle.matches("circle")) return setTriggerValue("move", { label: handle.dataset.label });
    const before = valueOf(handle);
    root.isHeld = true;
    handle.setPointerCapture(down.pointerId);
    handle.onpointermove = (event) => {
      const { x } = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
      preview(handle, tidy(low + ((x - left) / (right - left)) * (high - low)));
    };
    handle.onlostpointercapture = () => {
      handle.onpointermove = null;
      root.isHeld = false;
      if (valueOf(handle) === before) setTriggerValue("move", { label: handle.dataset.label });
      else report(handle);
    };
  };

  root.onkeydown = (event) => {
    const handle = event.target.closest("circle");
    const step = ((high - low) / 100) * (event.shiftKey ? 10 : 1);
    const moves = { ArrowLeft: -step, ArrowDown: -step, ArrowRight: step, ArrowUp: step, Home: -Infinity, End: Infinity };
    if (!handle || !(event.key in moves)) return;
    event.preventDefault();
    preview(handle, tidy(valueOf(handle) + moves[event.key]));
    clearTimeout(handle.timer);
    handle.timer = setTimeout(() => report(handle), 300);
  };
}
