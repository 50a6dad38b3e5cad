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
function isSigned(network) {
  return network.data.positiveStrengths.length > 0;
}

/** @param {Network} network @param {string} edges @param {{ rank: number, weight: number }[]} parts */
function destinations(network, edges, parts) {
  return parts.length > 0 ? [element("h4", {}, `Where its ${edges} go`), shareBar(network, parts)] : [];
}

/** @param {Network} network */
function describeAll(network) {
  const { labels, names, sizes } = network.data;
  const row = (/** @type {number} */ rank) =>
    element("a", { class: "row", href: addressOf(network, { kind: "community", rank }) },
      element("span", { class: "community" }, swatch(network, rank), shorten(labels[rank], 16)),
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

  const outward = data.whole ? network.reach(members).filter(other => other.rank !== rank) : [];
  return [
    element("h3", {}, swatch(network, rank), `Community ${data.labels[rank]}`),
    note(`${counted(size, "node")}, or ${percent(size / data.nodeCount)} of the network`),
    factList({
      "Mean stability": hundredths(data.meanStabilities[rank]),
      "Weight inside": spell(data.innerWeights[rank]),
      "To others": spell(data.outerWeights[rank]),
    }),
    ...destinations(network, isSigned(network) ? "positive outer edges" : "outer edges", outward),
    ...destinations(network, "negative edges", data.whole ? network.reach(members, -1) : []),
    element("h4", {}, "Members", choice),
    ...members.length < size ? [note(`The page holds only the ${spell(members.length)} strongest.`)] : [],
    list,
  ];
}

/** @param {Network} network @param {number} node */
function describeNode(network, node) {
  const { data } = network, rank = network.ranks[node], neighbors = network.neighbors(node);
  const complete = neighbors.length === data.degrees[node];
  const outward = network.reach([node]).filter(other => other.rank !== rank);
  const inside =
    outward.reduce((left, other) => left - other.weight, data.positiveStrengths[node] ?? data.strengths[node]);

  // Weights come with six digits, so a smaller remainder is only their rounding.
  const shares = inside > 1e-5 * data.strengths[node] ? [{ rank, weight: inside }, ...outward] : outward;
  const isWeighted =
    data.arcs.length > 0 ? data.arcs.some(weight => weight !== 0 && weight !== 1) : data.weights.length > 0;
  const amount = (/** @type {number} */ weight) => isWeighted ? spell(weight) : "";
  const arc = (/** @type {string} */ way, /** @type {number} */ weight) =>
    weight === 0 ? [] : [`${way} ${amount(weight)}`.trim()];
  const link = (/** @type {Neighbor} */ other) => nodeLink(network, other.node,
    data.arcs.length > 0 ? [...arc("out", other.to), ...arc("in", other.from)].join(", ") : amount(other.weight));
  return [
    element("h3", {}, element("bdi", {}, data.names[node])),
    element("p", {}, communityLink(network, rank, "Community "), element("small", {}, counted(data.sizes[rank], "node"))),
    factList({
      Stability: hundredths(data.stabilities[node]),
      Neighbors: spell(data.degrees[node]),
      Strength: spell(data.strengths[node]),
      ...data.sides.length > 0 ? { Side: data.sides[node] === 0 ? "first" : "second" } : {},
    }),
    note(data.sizes[rank] > 1
      ? `Independent runs put it together with ${data.stabilities[node]}% of its community, on average.`
      : `${data.stabilities[node]}% of independent runs leave it alone too.`),
    ...destinations(network, isSigned(network) ? "positive edges" : "edges", complete ? shares : []),
    ...destinations(network, "negative edges", complete ? network.reach([node], -1) : []),
    ...neighbors.length > 0 ? [element("h4", {}, isWeighted ? "Neighbors, with weights" : "Neighbors")] : [],
    ...complete ? [] : [note(`The page holds only ${spell(neighbors.length)} of its neighbors.`)],
    element("div", { id: "neighbors" }, pagedList(neighbors, 200, link)),
  ];
}
