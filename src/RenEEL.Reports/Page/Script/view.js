// What is open: a node, a community or nothing. It lives in the address, so Back and bookmarks work.

/** @typedef {{ kind: "node", node: number } | { kind: "community", rank: number } | { kind: "all" }} View */

/** @param {Network} network @param {View} view */
function addressOf(network, view) {
  switch (view.kind) {
    case "node": return `#node=${view.node}`;
    case "community": return `#community=${encodeURIComponent(network.data.labels[view.rank])}`;
    case "all": return "#all";
  }
}

/** @param {Network} network @param {string} address @returns {View} */
function viewAt(network, address) {
  const fields = new URLSearchParams(address.slice(1)), digits = fields.get("node") ?? "";
  if (/^\d+$/.test(digits) && Number(digits) < network.data.names.length) return { kind: "node", node: Number(digits) };
  const rank = network.data.labels.indexOf(fields.get("community") ?? "");
  return rank >= 0 ? { kind: "community", rank } : { kind: "all" };
}
