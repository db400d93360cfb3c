// Draws what pyvis described. It follows vis-network's own script, and reports a clicked node.
export default function ({ data, parentElement, setTriggerValue }) {
  const root = parentElement.querySelector(".graph");
  const places = JSON.stringify(data.nodes.map(({ id, x, y }) => [id, x, y]));
  const { nodes, edges, options } = data;
  if (!root.network) {
    root.network = new globalThis.vis.Network(root, {}, options);
    root.network.on("click", (event) => event.nodes.length && root.report(event.nodes[0]));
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
