// Draws what pyvis described. It follows vis-network's own script, and reports a clicked node.

// Names keep their size at any zoom. Each takes a free side of its node, or waits for a closer look.
function drawNames(root, context) {
  const { network } = root;
  const unit = 1 / network.getScale();
  const style = getComputedStyle(root);
  const taken = [];
  const [left, right] = [0, root.clientWidth].map((x) => network.DOMtoCanvas({ x, y: 0 }).x);
  const inView = (x, w) => (x + w < left || x > right ? x : Math.max(Math.min(x, right - w), left));
  const isFree = (a) => taken.every((b) => a.x > b.x + b.w || b.x > a.x + a.w || a.y > b.y + b.h || b.y > a.y + a.h);
  Object.assign(context, { textAlign: "left", textBaseline: "top", lineJoin: "round", lineWidth: 4 * unit });
  Object.assign(context, { fillStyle: style.color, strokeStyle: style.backgroundColor });
  const places = network.getPositions();
  for (const { id, size } of root.named.filter(({ id }) => id in places)) {
    taken.push({ x: places[id].x - size, y: places[id].y - size, w: 2 * size, h: 2 * size }); // no name covers a named node
  }
  for (const node of root.named.filter(({ id }) => id in places)) {
    context.font = `${node.shape === "square" ? "600 " : ""}${13 * unit}px ${style.fontFamily}`;
    const { x, y } = places[node.id];
    const [w, h, gap] = [context.measureText(node.name).width + 4 * unit, 15 * unit, node.size + 3 * unit];
    const sides = [[-w / 2, gap], [-w / 2, -gap - h], [gap, -h / 2], [-gap - w, -h / 2]];
    const box = sides.map(([dx, dy]) => ({ x: inView(x + dx, w), y: y + dy, w, h })).find(isFree);
    if (!box) continue;
    taken.push(box);
    context.strokeText(node.name, box.x, box.y);
    context.fillText(node.name, box.x, box.y);
  }
}

export default function ({ data, parentElement, setTriggerValue }) {
  const root = parentElement.querySelector(".graph");
  const places = JSON.stringify(data.nodes.map(({ id, x, y }) => [id, x, y]));
  const { nodes, edges, options } = data;
  const rank = (node) => (node.shape === "square" ? 1000 : node.size);
  root.named = nodes.filter((node) => node.name).sort((a, b) => rank(b) - rank(a));
  if (!root.network) {
    root.network = new globalThis.vis.Network(root, {}, options);
    root.network.on("click", (event) => event.nodes.length && root.report(event.nodes[0]));
    root.network.on("afterDrawing", (context) => drawNames(root, context));
    root.network.on("resize", () => root.network.fit());
  }
  root.report = (id) => setTriggerValue("pick", id);
  // The zoom is kept while only the highlighting changes.
  const kept = root.places === places && { position: root.network.getViewPosition(), scale: root.network.getScale() };
  root.network.setData({ nodes, edges });
  if (kept) root.network.moveTo(kept);
  else root.network.fit();
  root.places = places;
}
