// Draws a node's path through the flow diagram of a layered network, and tells its history.

/**
 * @typedef {object} FlowData Nodes come with those that change most first.
 * @property {boolean} ordinal
 * @property {number} nodeCount All nodes of the network, of which the page may hold fewer.
 * @property {string[]} layers
 * @property {number[]} columns The column of each layer, or -1 if it is not drawn.
 * @property {string[]} names
 * @property {string[]} flexibilities
 * @property {number[]} stateCounts
 * @property {number[]} stateLayers The layer of each state, node by node and then in the order of the layers.
 * @property {number[]} stateRanks The rank of each state's community.
 * @property {number[]} owners The node of each state of the explorer, or -1.
 */

class Flow {
  /** @param {HTMLScriptElement} source @param {Network} network @param {(view: View) => void} open */
  constructor(source, network, open) {
    /** @type {FlowData} */
    this.data = JSON.parse(source.text);
    this.network = network;
    this.picture = required(".flow svg", SVGSVGElement);
    this.path = document.createElementNS("http://www.w3.org/2000/svg", "g");
    this.picture.append(withAttributes(this.path, { class: "route" }));
    this.blocks = new Map([...this.picture.querySelectorAll("rect")]
      .map(block => [`${block.dataset.column} ${block.dataset.rank}`, block]));
    this.starts = [0];
    for (const count of this.data.stateCounts) this.starts.push(this.starts[this.starts.length - 1] + count);

    this.input = element("input", { type: "search", placeholder: "Follow a node", "aria-label": "Follow a node" });
    this.choices = element("span", { class: "choices" });
    this.history = element("div", { id: "history", "aria-live": "polite" });
    required(".flow", HTMLElement).before(element("div", { class: "follow" }, this.input, this.choices));
    source.before(this.history);
    this.offer();

    this.input.addEventListener("input", () => this.offer());
    this.input.addEventListener("keydown", event => {
      // The page's own keys would close the explorer's view, or leave this field at a slash in a name.
      event.stopPropagation();
      if (event.key === "Enter") this.choices.querySelector("button")?.click();
      if (event.key === "Escape") this.follow(-1);
    });
    this.picture.addEventListener("click", ({ target }) => {
      const rank = target instanceof SVGRectElement ? Number(target.dataset.rank) : Infinity;
      if (rank < network.data.colors.length) open({ kind: "community", rank });
    });
  }

  /**
   * Follows the node of a state that the explorer opens.
   * @param {View} view
   */
  show(view) {
    if (view.kind === "node") this.follow(this.data.owners[view.node]);
  }

  /** Offers the nodes whose names hold what was typed, and otherwise those that change most. */
  offer() {
    const { names, nodeCount, flexibilities } = this.data, typed = this.input.value.trim(), wanted = fold(typed);
    const nodes = range(0, names.length), exact = names.indexOf(typed);
    const found = typed === ""
      ? nodes.filter(node => Number(flexibilities[node]) > 0)
      : nodes.filter(node => fold(names[node]).includes(wanted))
        .sort((a, b) => Number(b === exact) - Number(a === exact) || names[a].length - names[b].length);
    const partial = names.length < nodeCount ? ` among the ${spell(names.length)} that the page holds` : "";
    const [some, none] = typed === "" ? ["These change most:", ""] : ["", `No such node${partial}.`];
    this.choices.replaceChildren(found.length > 0 ? some : none,
      ...found.slice(0, 6).map(node => button(shorten(names[node], 24), () => this.follow(node))));
  }

  /** @param {number} node A node, or -1 for none. */
  follow(node) {
    const states = node < 0 ? [] : range(this.starts[node], this.starts[node + 1]);
    this.picture.classList.toggle("following", node >= 0);
    this.path.replaceChildren(...this.draw(states));
    this.history.replaceChildren(...node < 0 ? [] : this.tell(node, states));
  }

  /** @param {number[]} states */
  draw(states) {
    const { columns, stateLayers, stateRanks, ordinal } = this.data;
    const stops = states.flatMap(state => {
      const column = columns[stateLayers[state]];
      const block = this.blocks.get(`${column} ${Math.min(stateRanks[state], this.network.data.colors.length)}`);
      if (!block) return [];
      const [x, y, width, height] = [block.x, block.y, block.width, block.height].map(length => length.baseVal.value);
      return [{ column, x: x + width / 2, y: y + height / 2 }];
    });
    const steps = stops.slice(1).map((to, index) => {
      const from = stops[index], middle = (from.x + to.x) / 2;
      const curve = `M${from.x} ${from.y}C${middle} ${from.y} ${middle} ${to.y} ${to.x} ${to.y}`;
      return { curve, kind: to.column > from.column + 1 ? "absent" : "step" };
    });

    // A line of no length with round ends stays a circle, however the picture is stretched.
    const marks = [...ordinal ? steps : [], ...stops.map(({ x, y }) => ({ curve: `M${x} ${y}h0`, kind: "stop" }))];
    return marks.map(({ curve, kind }) =>
      withAttributes(document.createElementNS("http://www.w3.org/2000/svg", "path"), { class: kind, d: curve }));
  }

  /** @param {number} node @param {number[]} states */
  tell(node, states) {
    const { names, layers, stateLayers, stateRanks, flexibilities, ordinal } = this.data;
    const firsts =
      states.filter((state, index) => !ordinal || index === 0 || stateRanks[state] !== stateRanks[state - 1]);
    const stay = (/** @type {number} */ index) => {
      const first = firsts[index], last = (firsts[index + 1] ?? this.starts[node + 1]) - 1, rank = stateRanks[first];
      const [from, to] = [first, last].map(state => element("bdi", {}, layers[stateLayers[state]]));
      return element("span", { class: "stay" }, from, ...last > first ? [" to ", to] : [], ": ",
        rank < this.network.data.labels.length ? communityLink(this.network, rank, "") : "a small community");
    };
    return [
      element("p", {}, element("b", {}, element("bdi", {}, names[node])),
        ` has edges in ${counted(states.length, "layer")}. Its flexibility, the share of its couplings that join two `
        + `communities, is ${flexibilities[node]}. `,
        this.path.querySelector(".absent") ? "Its path is dashed where it has no edge. " : "",
        button("Hide the path", () => this.follow(-1))),
      note("Its layers, each with its community there:"),
      pagedList(range(0, firsts.length), 40, stay),
    ];
  }
}
