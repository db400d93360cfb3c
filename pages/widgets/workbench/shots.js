// The strip of shots, and the frame that the player shows.

// A second, unseen player fetches one picture at a time, and only of the shots in view.
function paintShots(bench) {
  bench.shotsInView?.disconnect();
  if (!bench.find(".shots")) return;
  const video = Object.assign(document.createElement("video"), { muted: true, src: bench.media().src });
  let turn = new Promise((ready) => (video.onloadeddata = ready));
  const paint = (figure) =>
    new Promise((done) => {
      video.onseeked = () => {
        const canvas = figure.querySelector("canvas");
        canvas.width = Math.round((canvas.height * video.videoWidth) / video.videoHeight);
        canvas.getContext("2d").drawImage(video, 0, 0, canvas.width, canvas.height);
        done();
      };
      video.currentTime = Number(figure.dataset.middle);
    });
  bench.shotsInView = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      bench.shotsInView.unobserve(target);
      turn = turn.then(() => paint(target));
    }
  });
  bench.all(".shots figure").forEach((figure) => bench.shotsInView.observe(figure));
}

function stepFrame(media, step) {
  media?.pause();
  if (media) media.currentTime += step / Number(media.dataset.rate);
}

function enlargeFrame(bench) {
  const dialog = Object.assign(document.createElement("dialog"), { className: "enlarged-frame" });
  bench.media().pause();
  dialog.append(canvasOf(bench.media()));
  dialog.onclick = () => dialog.close();
  dialog.onclose = () => dialog.remove();
  bench.root.append(dialog);
  dialog.showModal();
}

function saveFrame(bench) {
  const download = `${bench.data.case}-${bench.media().currentTime.toFixed(2)}s.png`;
  canvasOf(bench.media()).toBlob((picture) => {
    Object.assign(document.createElement("a"), { href: URL.createObjectURL(picture), download }).click();
  });
}
