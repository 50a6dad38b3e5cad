// What the panel says about the open node, the open community, or the whole.

/** @param {Network} network @param {View} view @returns {HTMLElement[]} */
function describe(network, view) {
  const back = element("a", { class: "back", href: addressOf(network, { kind: "all" }) }, "‹ All communities");
  switch (view.kind) {
    case "node": return [back, ...describeNode(network, view.node)];
    case "community": return [back, ...describeCommunity(network, view.rank)];
    case "all": return describeAll(network);
  }
}

/** @param {Network} network */
function describeAll(network) {
  const { labels, names, sizes } = network.data;
  const row = (/** @type {number} */ rank) =>
    element("a", { class: "row", href: addressOf(network, { kind: "community", rank }) },
      element("span", { class: "community" }, swatch(network, rank), String(labels[rank])),
      element("span", { class: "clipped" }, ...network.members(rank, 4)
        .flatMap((node, index) => [index > 0 ? " · " : "", element("bdi", {}, names[node])])),
      counted(sizes[rank], "node"));
  return [
    note("Choose a community or a node. Drag the picture to pan, and scroll or pinch to zoom."),
    pagedList(range(0, labels.length), 20, row),
  ];
}

/** @param {Network} network @param {number} rank */
function describeCommunity(network, rank) {
  const { data } = network, members = network.members(rank), size = data.sizes[rank];
  const collator = new Intl.Collator("en", { numeric: true });
  /** @type {Record<string, { compare(a: number, b: number): number, remark?(node: number): string }>} */
  const orders = {
    "Strongest first": { compare: (a, b) => a - b },
    "Least stable first": {
      compare: (a, b) => data.stabilities[a] - data.stabilities[b] || a - b,
      remark: node => hundredths(data.stabilities[node]),
    },
    "By name": { compare: (a, b) => collator.compare(data.names[a], data.names[b]) },
  };
  const choice = element("select", { "aria-label": "Order of the members" },
    ...Object.keys(orders).map(name => element("option", {}, name)));
  const list = element("div", { id: "members" });
  const fill = () => {
    const { compare, remark } = orders[choice.value];
    list.replaceChildren(pagedList([...members].sort(compare), 200, node => nodeLink(network, node, remark?.(node))));
  };
  choice.addEventListener("change", fill);
  fill();

  const outward = data.whole ? network.outward(members) : [];
  return [
    element("h3", {}, swatch(network, rank), `Community ${data.labels[rank]}`),
    note(`${counted(size, "node")}, or ${percent(size / data.nodeCount)} of the network`),
    factList({
      "Mean stability": hundredths(data.meanStabilities[rank]),
      "Weight inside": spell(data.innerWeights[rank]),
      "To others": spell(data.outerWeights[rank]),
    }),
    ...outward.length > 0 ? [element("h4", {}, "Where its outer edges go"), shareBar(network, outward)] : [],
    element("h4", {}, "Members", choice),
    ...members.length < size ? [note(`The page holds only the ${spell(members.length)} strongest.`)] : [],
    list,
  ];
}

/** @param {Network} network @param {number} node */
function describeNode(network, node) {
  const { data } = network, rank = network.ranks[node], neighbors = network.neighbors(node);
  const complete = neighbors.length === data.degrees[node], outward = network.outward([node]);
  const inside = outward.reduce((left, other) => left - other.weight, data.strengths[node]);

  // Weights come with six digits, so a smaller remainder is only their rounding.
  const shares = inside > 1e-5 * data.strengths[node] ? [{ rank, weight: inside }, ...outward] : outward;
  const link = (/** @type {Neighbor} */ other) =>
    nodeLink(network, other.node, data.weights.length > 0 ? spell(other.weight) : "");
  return [
    element("h3", {}, element("bdi", {}, data.names[node])),
    element("p", {}, communityLink(network, rank, "Community "), element("small", {}, counted(data.sizes[rank], "node"))),
    factList({
      Stability: hundredths(data.stabilities[node]),
      Neighbors: spell(data.degrees[node]),
      Strength: spell(data.strengths[node]),
    }),
    note(data.sizes[rank] > 1
      ? `Independent runs put it together with ${data.stabilities[node]}% of its community, on average.`
      : `${data.stabilities[node]}% of independent runs leave it alone too.`),
    ...complete && shares.length > 0 ? [element("h4", {}, "Where its edges go"), shareBar(network, shares)] : [],
    ...neighbors.length > 0 ? [element("h4", {}, data.weights.length > 0 ? "Neighbors, with weights" : "Neighbors")] : [],
    ...complete ? [] : [note(`The page holds only ${spell(neighbors.length)} of its neighbors.`)],
    element("div", { id: "neighbors" }, pagedList(neighbors, 200, link)),
  ];
}
