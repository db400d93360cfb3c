// Shows markup that Python has escaped. data-seek plays; data-pick and data-tick are reported back.
const player = () => document.querySelector("video, audio");

function seek(seconds, play) {
  const media = player();
  if (!media) return;
  media.currentTime = seconds;
  if (play) media.play().catch(() => {});
  media.scrollIntoView({ block: "nearest", behavior: "smooth" });
}

function axisOf(svg) {
  const [left, span, duration] = svg.dataset.axis.split(" ").map(Number);
  return { left, span, duration };
}

// Unlike navigator.clipboard, this works on a page that is not served over HTTPS too.
function copyFormatted(root, markup) {
  const blocks = new DOMParser().parseFromString(markup, "text/html").querySelectorAll("h1, h2, h3, h4, p, li, tr, pre");
  const fill = (event) => {
    event.preventDefault();
    event.clipboardData.setData("text/html", markup);
    event.clipboardData.setData("text/plain", [...blocks].map((block) => block.textContent).join("\n\n"));
    const status = root.querySelector(".copied");
    status.textContent = status.dataset.done;
  };
  document.addEventListener("copy", fill);
  document.execCommand("copy");
  document.removeEventListener("copy", fill);
}

export default function ({ data, parentElement, setStateValue, setTriggerValue }) {
  const root = parentElement.querySelector(".view");
  const boxes = () => [...root.querySelectorAll("[data-tick]")];
  if (root.shown !== data) {
    const ticked = boxes().filter((box) => box.checked).map((box) => box.dataset.tick);
    root.innerHTML = root.shown = data;
    boxes().forEach((box) => (box.checked = ticked.includes(box.dataset.tick)));
  }

  root.onclick = (event) => {
    if (event.target.dataset.tick) return setStateValue("ticked", boxes().filter((box) => box.checked).map((box) => box.dataset.tick));
    if (event.target.dataset.search) return copyFrame(root, root.querySelector(".frame img"), event.target.dataset.search);
    if (event.target.dataset.copy) return copyFormatted(root, event.target.dataset.copy);
    event.target.closest(".frame")?.classList.toggle("enlarged");
    const target = event.target.closest("[data-seek], [data-pick], [data-axis]");
    if (!target) return;
    if ("seek" in target.dataset) seek(Number(target.dataset.seek), true);
    if ("pick" in target.dataset) setTriggerValue("pick", target.dataset.pick);
    // On a narrow screen a node's details lie below the whole tree.
    const details = target.closest(".tree") && document.querySelector(".st-key-details");
    if (details && details.getBoundingClientRect().top >= target.closest(".tree").getBoundingClientRect().bottom) {
      details.scrollIntoView({ behavior: "smooth", block: "start" });
    }
    if ("axis" in target.dataset) {
      const { left, span, duration } = axisOf(target);
      const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(target.getScreenCTM().inverse());
      seek((Math.max(at.x - left, 0) / span) * duration);
    }
  };
  root.onkeydown = (event) => event.key === "Enter" && root.onclick(event);

  const timeline = root.querySelector("[data-axis]");
  if (!timeline) return;
  const follow = ({ target }) => {
    const { left, span, duration } = axisOf(timeline);
    const playhead = timeline.querySelector(".playhead");
    playhead.setAttribute("x", left + Math.min(target.currentTime / duration, 1) * span);
    playhead.setAttribute("opacity", 1);
  };
  document.addEventListener("timeupdate", follow, true);
  return () => document.removeEventListener("timeupdate", follow, true);
}
