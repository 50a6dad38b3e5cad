// The picture that came with the page: where things are in it, and the layer on top that picks some out.

/** @typedef {{ x: number, y: number, r: number }} Circle */
/** @typedef {[node: number, other: number, weight: number]} Edge */
/** @typedef {{ x: number, y: number, width: number, height: number }} Box */

const NEGATIVE_COLOR = "#dc3a32";

class Drawing {
  /** @param {SVGSVGElement} svg @param {Network} network */
  constructor(svg, network) {
    const read = (/** @type {Element} */ parent) => [...parent.querySelectorAll("circle")].map(
      ({ cx, cy, r }) => ({ x: cx.baseVal.value, y: cy.baseVal.value, r: r.baseVal.value }));
    const { x, y, width, height } = svg.viewBox.baseVal;
    const groups = [...svg.querySelectorAll(".dots > g")];
    this.svg = svg;
    this.network = network;
    this.bounds = { x, y, width, height };
    this.discs = read(required(".discs", SVGGElement));

    /** The communities below this rank have a disc of their own. The others share the last. */
    this.ownDiscs = groups.length;

    /** @type {Map<number, Circle>} */
    this.dots = new Map();
    groups.forEach((group, rank) => {
      const dots = read(group);
      network.members(rank, dots.length).forEach((node, index) => this.dots.set(node, dots[index]));
    });
    this.smallestDot = Math.min(...[...this.dots.values()].map(dot => dot.r));
    this.layer = svg.appendChild(this.#shape("g", { class: "highlight" }));
  }

  /** @param {number} rank */
  disc(rank) {
    return this.discs[Math.min(rank, this.ownDiscs)];
  }

  /**
   * A node that is not drawn is a guest, with a seat of its own in its community's disc.
   * @param {number} node
   */
  dot(node) {
    const disc = this.disc(this.network.ranks[node]);
    const distance = 0.85 * disc.r * Math.sqrt((node * Math.SQRT2) % 1), angle = 2.399963 * node;
    return this.dots.get(node)
      ?? { x: disc.x + distance * Math.cos(angle), y: disc.y + distance * Math.sin(angle), r: this.smallestDot };
  }

  /**
   * Fades the picture, and draws some nodes and edges over it.
   * @param {number[]} nodes
   * @param {Edge[]} edges
   */
  highlight(nodes, edges) {
    const color = (/** @type {number} */ node) => this.network.color(this.network.ranks[node]);
    /** @type {Map<string, string>} */
    const paths = new Map();
    for (const [node, other, weight] of edges) {
      const from = this.dot(node), to = this.dot(other), stroke = weight < 0 ? NEGATIVE_COLOR : color(other);
      paths.set(stroke, `${paths.get(stroke) ?? ""}M${from.x} ${from.y} ${to.x} ${to.y}`);
    }
    const style = { "stroke-width": edges.length < 100 ? 1.5 : 1, opacity: clamp(12 / Math.sqrt(edges.length), 0.2, 0.9) };
    this.svg.classList.toggle("dimmed", nodes.length > 0);
    this.layer.replaceChildren(
      ...[...paths].map(([stroke, d]) =>
        this.#shape("path", { d, stroke, ...style, class: stroke === NEGATIVE_COLOR ? "negative" : "" })),
      ...nodes.map(node => this.#circle(this.dot(node),
        { fill: color(node), color: color(node), class: this.network.data.sides[node] === 1 ? "second" : "" })));
  }

  /** @param {Circle} circle */
  ring(circle, style = "") {
    this.layer.append(this.#circle(circle, { class: "ring", style }));
  }

  /** @param {Circle} circle @param {Record<string, string>} attributes */
  #circle({ x, y, r }, attributes) {
    return this.#shape("circle", { cx: x, cy: y, r, ...attributes });
  }

  /** @param {string} tag @param {Record<string, string | number>} attributes */
  #shape(tag, attributes) {
    return withAttributes(document.createElementNS(this.svg.namespaceURI, tag), attributes);
  }
}

/** @param {Circle[]} circles @returns {Box} */
function boxAround(circles) {
  const x = Math.min(...circles.map(circle => circle.x - circle.r));
  const y = Math.min(...circles.map(circle => circle.y - circle.r));
  const right = Math.max(...circles.map(circle => circle.x + circle.r));
  const bottom = Math.max(...circles.map(circle => circle.y + circle.r));
  return { x, y, width: right - x, height: bottom - y };
}
