// The live picture: it shows what is open, and opens what is clicked.

/** A hub's edges beyond these would only fill the picture. The panel lists them all. */
const MAX_HIGHLIGHTED_EDGES = 4000, MAX_GUESTS = 300;

class Stage {
  /** @param {HTMLElement} frame @param {Network} network @param {(view: View) => void} open */
  constructor(frame, network, open) {
    this.frame = frame;
    this.network = network;
    this.drawing = new Drawing(required(".stage svg", SVGSVGElement), network);
    this.camera = new Camera(frame, this.drawing, () => this.#moved());
    this.labels = new Labels();
    this.tip = element("bdi", { class: "tip", hidden: "" });

    /** @type {Label[]} */
    this.wanted = [];

    /**
     * The nodes that are picked out. They take a click before the others.
     * @type {number[]}
     */
    this.lit = [];

    frame.append(this.labels.layer, this.tip, element("div", { class: "zoom" },
      button("+", () => this.camera.zoomBy(1.6), { "aria-label": "Zoom in" }),
      button("−", () => this.camera.zoomBy(1 / 1.6), { "aria-label": "Zoom out" }),
      button("Fit", () => this.camera.show(this.drawing.bounds), { "aria-label": "Fit the whole network" })));
    withAttributes(frame, { tabindex: 0, role: "group", "aria-label": "The network. Arrows pan, plus and minus zoom." });
    listenForGestures(frame, this.camera, {
      tap: (at, reach) => open(this.#find(at, reach)),
      hover: at => this.#hover(at),
    });
  }

  /**
   * @param {View} view
   * @param {boolean} travel Whether to move there. A reader who clicked the picture is there already.
   */
  show(view, travel) {
    const box = view.kind === "node" ? this.#showNode(view.node)
      : view.kind === "community" ? this.#showCommunity(view.rank) : this.#showAll();
    if (travel) this.camera.show(box);
    this.#moved();
  }

  #showAll() {
    const { drawing, network } = this, { strengths } = network.data;
    const nodes = [...drawing.dots.keys()].sort((a, b) => strengths[b] - strengths[a]);
    this.#light([], []);

    // Each disc is named for its strongest node at once. Other names wait until the dots are large enough to own them.
    this.wanted = [
      ...drawing.discs.map((_, rank) => this.#badge(rank, rank < 8 ? 10 : 21)),
      ...range(0, drawing.ownDiscs).map(rank => {
        const label = this.#name(network.firsts[rank]);
        return { ...label, minRadius: Math.min(4.5, 32 * label.circle.r / drawing.disc(rank).r) };
      }),
      ...nodes.map(node => this.#name(node, 4.5)),
    ];
    return drawing.bounds;
  }

  /** @param {number} rank */
  #showCommunity(rank) {
    const { drawing, network } = this;
    const drawn = network.members(rank).filter(node => drawing.dots.has(node));
    const nodes = drawn.length > 0 ? drawn : network.members(rank, MAX_GUESTS), within = new Set(nodes);
    this.#light(nodes, nodes.flatMap(node => network.neighbors(node)
      .filter(other => other.node > node && within.has(other.node))
      .map(other => /** @type {Edge} */ ([node, other.node, other.weight]))));
    drawing.ring(drawing.disc(rank), `stroke:${network.color(rank)}`);
    this.wanted = [this.#badge(rank, 0), ...nodes.map((node, index) => this.#name(node, index < 8 ? 0 : 3.5))];
    return boxAround([drawing.disc(rank)]);
  }

  /** @param {number} node */
  #showNode(node) {
    const { drawing, network } = this, dot = drawing.dot(node);
    let guests = 0;
    const neighbors = network.neighbors(node).filter(other => drawing.dots.has(other.node) || guests++ < MAX_GUESTS);
    const others = neighbors.map(other => other.node);
    this.#light([...others, node], neighbors.map(other => [node, other.node, other.weight]));
    drawing.ring({ ...dot, r: dot.r + 0.35 * drawing.smallestDot });
    this.wanted = [
      { ...this.#name(node), kind: "chosen" },
      ...[...new Set([node, ...others].map(one => Math.min(network.ranks[one], drawing.ownDiscs)))]
        .map(rank => this.#badge(rank, 14)),
      ...others.map((other, index) => this.#name(other, index < 20 ? 0 : 3.5)),
    ];
    return boxAround([drawing.disc(network.ranks[node]), ...others.map(other => drawing.dot(other))]);
  }

  /** @param {number[]} nodes @param {Edge[]} edges */
  #light(nodes, edges) {
    this.lit = nodes;
    this.drawing.highlight(nodes, edges.slice(0, MAX_HIGHLIGHTED_EDGES));
  }

  /** @param {number} node @returns {Label} */
  #name(node, minRadius = 0) {
    return { kind: "name", text: shorten(this.network.data.names[node], 24), circle: this.drawing.dot(node), minRadius };
  }

  /** @param {number} rank @param {number} minRadius @returns {Label} */
  #badge(rank, minRadius) {
    const { drawing, network } = this, circle = drawing.disc(rank);
    return rank < drawing.ownDiscs
      ? { kind: "badge", text: shorten(network.data.labels[rank], 16), color: network.color(rank), circle, minRadius }
      : { kind: "badge", text: `${spell(network.data.communityCount - drawing.ownDiscs)} more`, color: "#d5d9e1", circle, minRadius };
  }

  /**
   * @param {Point} at
   * @param {number} reach How many pixels a dot may be missed by.
   * @returns {View}
   */
  #find(at, reach) {
    const { drawing, camera } = this;
    const gap = (/** @type {Circle} */ circle) => {
      const { x, y, r } = camera.toScreen(circle);
      return Math.hypot(x - at.x, y - at.y) - r;
    };

    // A dot of a pixel or two cannot be aimed at, so the click is meant for its community.
    const aimable = [...drawing.dots].filter(([, dot]) => dot.r * camera.pose.scale > reach / 4).map(([node]) => node);
    for (const nodes of [this.lit, aimable]) {
      const [hit] = nodes.map(node => ({ node, gap: gap(drawing.dot(node)) })).filter(near => near.gap < reach)
        .sort((a, b) => a.gap - b.gap);
      if (hit) return { kind: "node", node: hit.node };
    }
    const onBadge = (/** @type {Circle} */ disc) => gap({ x: disc.x, y: disc.y - disc.r, r: 0 }) < 12;
    const rank = drawing.discs.slice(0, drawing.ownDiscs).findIndex(disc => gap(disc) < 0 || onBadge(disc));
    return rank >= 0 ? { kind: "community", rank } : { kind: "all" };
  }

  /** @param {Point | null} at */
  #hover(at) {
    const { tip, network: { data, ranks } } = this, view = at && this.#find(at, 4);
    tip.hidden = !view || view.kind === "all";
    this.frame.classList.toggle("pointing", !tip.hidden);
    if (!at || !view || view.kind === "all") return;
    tip.replaceChildren(...view.kind === "node"
      ? [element("bdi", {}, shorten(data.names[view.node], 40)), ` · community ${data.labels[ranks[view.node]]}`]
      : [`Community ${data.labels[view.rank]} · ${counted(data.sizes[view.rank], "node")}`]);
    const left = clamp(at.x + 12, 0, this.camera.width - tip.offsetWidth);
    tip.style.transform = `translate(${left}px, ${at.y < 40 ? at.y + 20 : at.y - 30}px)`;
  }

  #moved() {
    this.tip.hidden = true;
    this.frame.classList.toggle("zoomed", this.camera.isZoomed);
    this.labels.place(this.wanted, this.camera);
  }
}
