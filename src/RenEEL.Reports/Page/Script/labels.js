// Writes as many labels on the picture as have room, the most important first. Zooming in makes room for more.

/**
 * @typedef {object} Label
 * @property {"badge" | "name" | "chosen"} kind A badge sits on the top of its circle, and the others under theirs.
 * @property {string} text
 * @property {Circle} circle
 * @property {number} minRadius It is left out while its circle has fewer pixels than this.
 * @property {string} [color]
 */

class Labels {
  layer = element("div", { class: "labels", "aria-hidden": "true" });

  /** @type {Map<Label, HTMLElement>} */
  #shown = new Map();

  /** @type {Map<string, number>} */
  #widths = new Map();

  #ruler = element("canvas").getContext("2d");

  /** @param {Label[]} labels @param {Camera} camera */
  place(labels, camera) {
    const height = 16, most = clamp(camera.width * camera.height / 5000, 40, 150);
    /** @type {Box[]} */
    const taken = [];
    const stale = this.#shown;
    this.#shown = new Map();
    for (const label of labels) {
      if (taken.length >= most) break;
      const at = camera.toScreen(label.circle);
      const y = label.kind === "badge" ? at.y - at.r - height / 2 : at.y + at.r + (label.kind === "chosen" ? 6 : 0);
      if (at.r < label.minRadius || at.x < 0 || at.x > camera.width || y < 0 || y + height > camera.height) continue;
      const width = this.#width(label), x = clamp(at.x - width / 2, 2, camera.width - width - 2);
      if (taken.some(box => x < box.x + box.width + 4 && box.x < x + width + 4 && Math.abs(box.y - y) < height)) continue;
      taken.push({ x, y, width, height });
      const made = stale.get(label) ?? this.layer.appendChild(
        element("bdi", { class: label.kind, style: label.color ? `background:${label.color}` : "" }, label.text));
      made.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px)`;
      this.#shown.set(label, made);
      stale.delete(label);
    }
    stale.forEach(made => made.remove());
  }

  /** @param {Label} label */
  #width({ kind, text }) {
    let width = this.#widths.get(text);
    if (width === undefined && this.#ruler) {
      this.#ruler.font = `12px ${getComputedStyle(this.layer).fontFamily}`;
      this.#widths.set(text, width = this.#ruler.measureText(text).width);
    }
    return kind === "name" ? width ?? 0 : 1.12 * (width ?? 0) + 12;
  }
}
