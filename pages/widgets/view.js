// Shows markup that Python has escaped. data-seek moves the player; data-pick is reported back.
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

async function copyFrame(root, address) {
  const image = root.querySelector(".frame img");
  const canvas = Object.assign(document.createElement("canvas"), { width: image.naturalWidth, height: image.naturalHeight });
  canvas.getContext("2d").drawImage(image, 0, 0);
  const status = root.querySelector(".copied");
  try {
    // The clipboard takes only PNG, and only while this tab has the focus.
    await navigator.clipboard.write([new ClipboardItem({ "image/png": new Promise((done) => canvas.toBlob(done)) })]);
    status.textContent = status.dataset.done;
  } catch {
    status.textContent = status.dataset.refused;
  }
  window.open(address, "_blank", "noopener,noreferrer");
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

export default function ({ data, parentElement, setTriggerValue }) {
  const root = parentElement.querySelector(".view");
  if (root.shown !== data) root.innerHTML = root.shown = data;
  const line = root.querySelector(".lines .chosen");
  if (line) line.parentElement.scrollTop = line.offsetTop - 70;

  root.onclick = (event) => {
    if (event.target.dataset.search) return copyFrame(root, event.target.dataset.search);
    if (event.target.dataset.copy) return copyFormatted(root, event.target.dataset.copy);
    event.target.closest(".frame")?.classList.toggle("enlarged");
    const target = event.target.closest("[data-seek], [data-pick], [data-axis]");
    if (!target) return;
    if ("seek" in target.dataset) seek(Number(target.dataset.seek), target.matches(".claim, .line"));
    if ("pick" in target.dataset) setTriggerValue("pick", target.dataset.pick);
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
