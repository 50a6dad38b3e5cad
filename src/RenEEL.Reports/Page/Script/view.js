// What is open: a node, a community or nothing. It lives in the address, so Back and bookmarks work.

/** @typedef {{ kind: "node", node: number } | { kind: "community", rank: number } | { kind: "all" }} View */

/** @param {Network} network @param {View} view */
function addressOf(network, view) {
  switch (view.kind) {
    case "node": return `#node=${view.node}`;
    case "community": return `#community=${network.data.labels[view.rank]}`;
    case "all": return "#all";
  }
}

/** @param {Network} network @param {string} address @returns {View} */
function viewAt(network, address) {
  const [, kind, digits] = /^#(node|community)=(\d+)$/.exec(address) ?? [];
  const number = Number(digits);
  if (kind === "node" && number < network.data.names.length) return { kind, node: number };
  const rank = kind === "community" ? network.data.labels.indexOf(number) : -1;
  return rank >= 0 ? { kind: "community", rank } : { kind: "all" };
}
