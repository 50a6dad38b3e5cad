// The small pieces that the panel and the search are made of.

/** @param {Network} network @param {number} rank */
function swatch(network, rank) {
  return element("i", { class: "swatch", style: `background:${network.color(rank)}` });
}

/** @param {Network} network @param {number} rank */
function communityLink(network, rank, prefix = "") {
  const href = addressOf(network, { kind: "community", rank });
  const id = shorten(network.data.labels[rank], 16);
  return element("a", { class: "community", href }, swatch(network, rank), prefix + id);
}

/** @param {Network} network @param {number} node */
function nodeLink(network, node, remark = "") {
  return element("a", { class: "node", href: addressOf(network, { kind: "node", node }) },
    swatch(network, network.ranks[node]), element("bdi", {}, network.data.names[node]),
    ...remark ? [element("small", {}, remark)] : []);
}

/** @param {Record<string, string>} facts */
function factList(facts) {
  return element("dl", {}, ...Object.entries(facts).map(
    ([name, value]) => element("div", {}, element("dt", {}, name), element("dd", {}, value))));
}

/** @param {string} text */
function note(text) {
  return element("p", { class: "note" }, text);
}

/**
 * A bar split among communities, and the largest shares in words.
 * @param {Network} network
 * @param {{ rank: number, weight: number }[]} parts
 */
function shareBar(network, parts) {
  const total = parts.reduce((sum, part) => sum + part.weight, 0), named = parts.slice(0, 6);
  const rest = parts.slice(named.length).reduce((sum, part) => sum + part.weight, 0);
  const piece = (/** @type {number} */ weight, /** @type {string} */ color) =>
    element("i", { style: `flex:${1000 * weight / total};background:${color}` });
  return element("div", {},
    element("div", { class: "split" },
      ...named.map(part => piece(part.weight, network.color(part.rank))), ...rest > 0 ? [piece(rest, "#d5d9e1")] : []),
    element("div", { class: "shares" }, ...named.map(part =>
      element("span", {}, communityLink(network, part.rank), element("small", {}, percent(part.weight / total))))));
}

/**
 * A list that shows its first items at once, and more or all of them on request.
 * @template T
 * @param {T[]} items
 * @param {number} firstCount
 * @param {(item: T) => HTMLElement} render
 */
function pagedList(items, firstCount, render) {
  const list = element("div", { class: "items" }), pager = element("div", { class: "pager" }), step = 5 * firstCount;
  const extend = (/** @type {number} */ count) => {
    const shown = list.childElementCount, hadFocus = pager.contains(document.activeElement);
    for (const item of items.slice(shown, shown + count)) list.append(render(item));
    const left = items.length - list.childElementCount;
    pager.replaceChildren(
      ...left > step ? [button(`Show ${step} more`, () => extend(step))] : [],
      ...left > 0 ? [button(`Show all ${spell(items.length)}`, () => extend(left))] : []);
    const firstNew = list.children[shown];
    if (hadFocus && firstNew instanceof HTMLElement) firstNew.focus({ preventScroll: true });
  };

  // On a phone the list does not scroll in a box of its own, and a long one would bury the rest of the page.
  extend(matchMedia("(max-width: 760px)").matches ? Math.ceil(0.3 * firstCount) : firstCount);
  return element("div", {}, list, pager);
}
