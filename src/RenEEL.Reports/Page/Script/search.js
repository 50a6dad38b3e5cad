// Finds nodes by any part of their names, and communities by their ids.

const MAX_MATCHES = 50;

/**
 * Drops case and accents, so that "eponine" finds "Éponine".
 * @param {string} text
 */
function fold(text) {
  return text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase().trim();
}

class Search {
  /**
   * Made at the first search, which keeps a large page quick to open.
   * @type {string[] | undefined}
   */
  #folded;

  /** @type {string[] | undefined} */
  #foldedIds;

  /** @type {View[]} */
  #found = [];

  #active = 0;

  /** @param {Network} network @param {(view: View) => void} open */
  constructor(network, open) {
    this.network = network;
    this.open = open;
    this.input = element("input", {
      type: "search", placeholder: "Search for a node", autocomplete: "off", autocapitalize: "off", spellcheck: "false",
      role: "combobox", "aria-label": "Search for a node", "aria-controls": "matches", "aria-autocomplete": "list",
    });
    this.options = element("div", { id: "matches", role: "listbox", "aria-label": "Matches" });
    this.summary = element("p", { class: "note", role: "status" });
    this.popup = element("div", { class: "matches", tabindex: -1 }, this.options, this.summary);
    this.box = element("div", { class: "search", role: "search" }, this.input, this.popup);
    this.#expand(false);
    this.input.addEventListener("input", () => this.#update());
    this.input.addEventListener("focus", () => { this.input.select(); this.#update(); });
    this.input.addEventListener("blur", () => this.#expand(false));
    this.input.addEventListener("keydown", event => this.#press(event));

    // The field keeps the focus, or the list would close before the click on it lands.
    this.popup.addEventListener("mousedown", event => event.preventDefault());
  }

  /**
   * Names that are the text, then those that begin with it, then the rest. Each lot has its strongest first.
   * @param {string} text
   */
  #match(text) {
    const { names, strengths } = this.network.data, query = fold(text);
    /** @type {number[][]} */
    const lots = [[], [], [], []];
    (this.#folded ??= names.map(fold)).forEach((name, node) => {
      const at = name.indexOf(query);
      if (at >= 0) lots[names[node] === text ? 0 : name === query ? 1 : at === 0 ? 2 : 3].push(node);
    });
    /** @type {View[]} */
    const views = [];
    for (const lot of lots) {
      if (views.length >= MAX_MATCHES) break;
      lot.sort((a, b) => strengths[b] - strengths[a]).slice(0, MAX_MATCHES - views.length)
        .forEach(node => views.push({ kind: "node", node }));
    }
    const ids = this.#foldedIds ??= this.network.data.labels.map(fold);
    const rank = ids.indexOf(ids.includes(query) ? query : query.replace(/^community\s*/, ""));
    if (rank >= 0) views.splice(lots[0].length + lots[1].length, 0, { kind: "community", rank });
    return { views, count: lots.reduce((sum, lot) => sum + lot.length, 0) };
  }

  #update() {
    const text = this.input.value, blank = fold(text) === "";
    const { views, count } = blank ? { views: [], count: 0 } : this.#match(text);
    this.#found = views;
    this.options.replaceChildren(...views.map((view, index) => this.#option(view, index)));
    this.summary.textContent = views.length === 0 ? "No node has that in its name."
      : count > MAX_MATCHES ? `These are the best ${MAX_MATCHES} of ${spell(count)} nodes.` : "";
    this.summary.hidden = this.summary.textContent === "";
    this.#expand(!blank);
    this.#activate(0);
  }

  /** @param {View} view @param {number} index */
  #option(view, index) {
    const { network } = this, { labels, names, sizes } = network.data;
    const rank = view.kind === "node" ? network.ranks[view.node] : view.kind === "community" ? view.rank : 0;
    const [text, remark] = view.kind === "node"
      ? [names[view.node], `community ${labels[rank]}`] : [`Community ${labels[rank]}`, counted(sizes[rank], "node")];
    const option = element("div", { role: "option", id: `match-${index}` },
      swatch(network, rank), element("bdi", { class: "clipped" }, text), element("span", { class: "note" }, remark));
    option.addEventListener("click", () => this.#choose(view));
    return option;
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const count = this.#found.length, step = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
    if (event.isComposing || count === 0) return;
    if (event.key === "Enter") this.#choose(this.#found[this.#active]);
    if (step !== 0) {
      event.preventDefault();
      this.#activate((this.#active + step + count) % count);
    }
  }

  /** @param {number} index */
  #activate(index) {
    this.#active = index;
    [...this.options.children].forEach((option, place) => option.setAttribute("aria-selected", String(place === index)));
    this.options.children[index]?.scrollIntoView({ block: "nearest" });
    this.input.setAttribute("aria-activedescendant", this.options.children[index]?.id ?? "");
  }

  /** @param {View} view */
  #choose(view) {
    this.input.blur();
    this.open(view);
  }

  /** @param {boolean} expanded */
  #expand(expanded) {
    this.popup.hidden = !expanded;
    this.input.setAttribute("aria-expanded", String(expanded));
  }
}
