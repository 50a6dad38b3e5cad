// Which part of the picture is in the frame. While it moves, the browser only slides and scales what it has painted,
// which is smooth with any number of edges. The picture is painted sharp again once it rests.

/** @typedef {{ x: number, y: number, scale: number }} Pose The point in the middle, and the pixels to a unit. */

class Camera {
  /** @param {HTMLElement} frame @param {Drawing} drawing @param {() => void} moved */
  constructor(frame, drawing, moved) {
    this.frame = frame;
    this.drawing = drawing;
    this.moved = moved;
    this.width = frame.clientWidth;
    this.height = frame.clientHeight;
    this.pose = this.painted = this.#fitting(drawing.bounds, 0);
    this.flight = this.rest = 0;
    new ResizeObserver(() => this.#resize()).observe(frame);
  }

  /** 1 where the whole picture just fits. */
  get zoom() {
    return this.pose.scale / this.#fitting(this.drawing.bounds, 0).scale;
  }

  get isZoomed() {
    return this.zoom > 1.001;
  }

  /** @param {Circle} circle @returns {Circle} */
  toScreen({ x, y, r }) {
    const { pose, width, height } = this;
    return { x: (x - pose.x) * pose.scale + width / 2, y: (y - pose.y) * pose.scale + height / 2, r: r * pose.scale };
  }

  /** @param {number} right @param {number} down */
  pan(right, down) {
    const { x, y, scale } = this.pose;
    this.#jump({ x: x - right / scale, y: y - down / scale, scale });
  }

  /**
   * Zooms so that a pixel of the frame stays where it is.
   * @param {number} factor
   */
  zoomBy(factor, left = this.width / 2, top = this.height / 2) {
    const { x, y, scale: old } = this.pose;
    const { scale } = this.#confined({ x, y, scale: old * factor }), shift = 1 / old - 1 / scale;
    this.#jump({ x: x + (left - this.width / 2) * shift, y: y + (top - this.height / 2) * shift, scale });
  }

  /**
   * Glides until a box fills the frame, though never so close that its surroundings are lost.
   * @param {Box} box
   */
  show(box) {
    const fitting = this.#fitting(box, box === this.drawing.bounds ? 0 : 28);
    const from = this.pose, began = performance.now();
    const to = this.#confined({ ...fitting, scale: Math.min(fitting.scale, 8 / this.drawing.smallestDot) });
    const duration = matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 350;
    const step = () => {
      const elapsed = performance.now() - began;
      if (elapsed >= duration) return this.#jump(to);
      const share = 1 - (1 - elapsed / duration) ** 3;
      const mix = (/** @type {number} */ a, /** @type {number} */ b) => a + share * (b - a);
      this.#jump({ x: mix(from.x, to.x), y: mix(from.y, to.y), scale: 1 / mix(1 / from.scale, 1 / to.scale) });
      this.flight = requestAnimationFrame(step);
    };
    step();
  }

  /** @param {Box} box @param {number} margin @returns {Pose} */
  #fitting({ x, y, width, height }, margin) {
    const scale = Math.min(Math.max(1, this.width - 2 * margin) / width, Math.max(1, this.height - 2 * margin) / height);
    return { x: x + width / 2, y: y + height / 2, scale };
  }

  /**
   * Keeps the picture from being lost. The closer the zoom, the nearer to its rim the middle may go.
   * @param {Pose} pose
   */
  #confined(pose) {
    const { bounds, smallestDot } = this.drawing, home = this.#fitting(bounds, 0);
    const scale = clamp(pose.scale, home.scale, Math.max(3 * home.scale, 20 / smallestDot));
    const play = clamp(1.5 * (1 - home.scale / scale), 0.3, 1) / 2;
    return {
      x: clamp(pose.x, home.x - play * bounds.width, home.x + play * bounds.width),
      y: clamp(pose.y, home.y - play * bounds.height, home.y + play * bounds.height),
      scale,
    };
  }

  /** @param {Pose} pose */
  #jump(pose) {
    cancelAnimationFrame(this.flight);
    clearTimeout(this.rest);
    this.pose = this.#confined(pose);
    const middle = this.toScreen({ ...this.painted, r: 1 / this.painted.scale });
    this.drawing.svg.style.transform =
      `translate(${middle.x - middle.r * this.width / 2}px, ${middle.y - middle.r * this.height / 2}px) scale(${middle.r})`;
    this.rest = setTimeout(() => this.#paint(), 120);
    this.moved();
  }

  #paint() {
    const { x, y, scale } = this.painted = this.pose;
    const width = this.width / scale, height = this.height / scale;
    this.drawing.svg.setAttribute("viewBox", `${x - width / 2} ${y - height / 2} ${width} ${height}`);
    this.drawing.svg.style.transform = "";
  }

  #resize() {
    const { zoom } = this;
    this.width = this.frame.clientWidth;
    this.height = this.frame.clientHeight;
    this.pose = this.#confined({ ...this.pose, scale: zoom * this.#fitting(this.drawing.bounds, 0).scale });
    this.#paint();
    this.moved();
  }
}
