// Builds the explorer around the picture, and keeps its parts on the same view.

function explore() {
  const network = new Network(JSON.parse(required("#data", HTMLScriptElement).text));
  const explorer = required(".explorer", HTMLElement);
  const panel = element("div", { class: "panel", tabindex: -1, role: "region", "aria-label": "What is open" });
  const search = new Search(network, view => goTo(view));
  explorer.classList.add("live");
  explorer.prepend(search.box);
  explorer.append(panel);
  const stage = new Stage(required(".stage", HTMLElement), network, view => visit(view, view.kind === "community"));
  const paths = document.querySelector("#flow-data");
  const flow = paths instanceof HTMLScriptElement ? new Flow(paths, network, view => goTo(view)) : null;
  let shown = "";

  /** @param {View} view @param {boolean} travel */
  function render(view, travel) {
    shown = addressOf(network, view);
    panel.replaceChildren(...describe(network, view));
    panel.scrollTop = 0;
    stage.show(view, travel);
    flow?.show(view);
  }

  /** @param {View} view @param {boolean} travel */
  function visit(view, travel) {
    if (addressOf(network, view) !== shown) location.hash = addressOf(network, view);
    render(view, travel);
  }

  /**
   * Opens what was chosen outside the picture, and brings the reader to it.
   * @param {View} view
   */
  function goTo(view) {
    visit(view, true);
    panel.focus({ preventScroll: true });
    explorer.scrollIntoView({ block: explorer.offsetHeight > innerHeight ? "start" : "nearest" });
  }

  addEventListener("hashchange", () => {
    const view = viewAt(network, location.hash);
    if (addressOf(network, view) !== shown) render(view, true);
  });
  document.addEventListener("click", event => {
    const link = event.target instanceof Element ? event.target.closest("a") : null;
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    goTo(viewAt(network, link.hash));
  });
  document.addEventListener("keydown", event => {
    if (event.target === search.input) return;
    if (event.key === "Escape") visit({ kind: "all" }, true);
    if (event.key === "/") {
      event.preventDefault();
      search.input.focus();
    }
  });
  render(viewAt(network, location.hash), true);
}

explore();
