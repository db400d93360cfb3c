// Taking a frame to a reverse image search.

function canvasOf(picture) {
  const size = { width: picture.videoWidth ?? picture.naturalWidth, height: picture.videoHeight ?? picture.naturalHeight };
  const canvas = Object.assign(document.createElement("canvas"), size);
  canvas.getContext("2d").drawImage(picture, 0, 0);
  return canvas;
}

async function copyFrame(root, picture, address) {
  const status = root.querySelector(".copied");
  try {
    // The clipboard takes only PNG, and only while this tab has the focus.
    await navigator.clipboard.write([new ClipboardItem({ "image/png": new Promise((done) => canvasOf(picture).toBlob(done)) })]);
    status.textContent = status.dataset.done;
  } catch {
    status.textContent = status.dataset.refused;
  }
  window.open(address, "_blank", "noopener,noreferrer");
}
