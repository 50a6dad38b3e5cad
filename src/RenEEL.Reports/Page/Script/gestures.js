// Turns the mouse, fingers and keys into moves of the camera, without trapping a reader who is scrolling past.

/** @typedef {{ x: number, y: number }} Point */

/**
 * @param {HTMLElement} frame
 * @param {Camera} camera
 * @param {{ tap(at: Point, reach: number): void, hover(at: Point | null): void }} listener
 */
function listenForGestures(frame, camera, listener) {
  /** @type {Map<number, Point>} */
  const pressed = new Map();
  let travel = 0, lastScroll = -Infinity;

  const locate = (/** @type {MouseEvent} */ event) => {
    const { left, top } = frame.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };

  // One finger is a grip with no spread, so a drag and a pinch are the same move.
  const grip = () => {
    const [one, two = one] = pressed.values();
    return { x: (one.x + two.x) / 2, y: (one.y + two.y) / 2, spread: Math.hypot(one.x - two.x, one.y - two.y) };
  };

  frame.addEventListener("pointerdown", event => {
    if (event.button !== 0 || event.target instanceof HTMLButtonElement) return;
    frame.setPointerCapture(event.pointerId);
    travel = pressed.size > 0 ? Infinity : 0;
    pressed.set(event.pointerId, locate(event));
  });
  frame.addEventListener("pointermove", event => {
    if (!pressed.has(event.pointerId)) return listener.hover(event.target === frame ? locate(event) : null);
    const before = grip();
    pressed.set(event.pointerId, locate(event));
    const after = grip();
    travel += Math.hypot(after.x - before.x, after.y - before.y);
    if (travel < 6) return;
    camera.pan(after.x - before.x, after.y - before.y);
    if (before.spread > 0 && after.spread > 0) camera.zoomBy(after.spread / before.spread, after.x, after.y);
  });
  frame.addEventListener("pointerup", event => {
    if (pressed.delete(event.pointerId) && travel < 6) listener.tap(locate(event), event.pointerType === "touch" ? 12 : 4);
  });
  frame.addEventListener("pointercancel", event => pressed.delete(event.pointerId));
  frame.addEventListener("pointerleave", () => listener.hover(null));

  // The wheel is left to the page while that is scrolling, and where there is no further to zoom out.
  addEventListener("scroll", event => { lastScroll = event.timeStamp; });
  frame.addEventListener("wheel", event => {
    if (!event.ctrlKey && (event.timeStamp - lastScroll < 300 || (event.deltaY > 0 && !camera.isZoomed))) return;
    event.preventDefault();
    const { x, y } = locate(event), pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 4 : 1);
    camera.zoomBy(Math.exp(-clamp(pixels, -150, 150) / 400), x, y);
  }, { passive: false });

  /** @type {Record<string, (() => void) | undefined>} */
  const keys = {
    ArrowLeft: () => camera.pan(60, 0),
    ArrowRight: () => camera.pan(-60, 0),
    ArrowUp: () => camera.pan(0, 60),
    ArrowDown: () => camera.pan(0, -60),
    "+": () => camera.zoomBy(1.5),
    "=": () => camera.zoomBy(1.5),
    "-": () => camera.zoomBy(1 / 1.5),
  };
  frame.addEventListener("keydown", event => {
    const action = keys[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
}
