// The result, as the script knows it. A community is its rank by size. A node is its place in the order of
// communities by rank, and within each by strength.

/**
 * @typedef {object} PageData
 * @property {number} nodeCount In the graph. The page of a very large one holds fewer.
 * @property {number} communityCount Likewise.
 * @property {boolean} whole Whether the page holds every node and every edge.
 * @property {string[]} colors By rank, repeating.
 * @property {string[]} labels For each community: its id, or its number in the partition,
 * @property {number[]} sizes its nodes,
 * @property {number[]} heldCounts how many of them the page holds,
 * @property {number[]} innerWeights the weight inside it,
 * @property {number[]} outerWeights the weight to others,
 * @property {number[]} meanStabilities and its mean stability, in hundredths.
 * @property {string[]} names For each node: its name,
 * @property {number[]} stabilities its stability, in hundredths,
 * @property {number[]} strengths its strength,
 * @property {number[]} degrees its number of neighbors in the graph,
 * @property {number[]} positiveStrengths the part of its strength that is positive, or empty if no weight has a sign,
 * @property {number[]} sides its side, from 0, or empty if there are no sides,
 * @property {number[]} laterCounts and how many edges follow for it, each to a later node.
 * @property {number[]} gaps For each edge: the step from the node, or from its last neighbor, to the next,
 * @property {number[]} weights and its weight. Empty if all weigh 1.
 * @property {number[]} arcs For each edge of a directed graph: the weight from its earlier end, and from its later.
 */

/**
 * @typedef {object} Neighbor
 * @property {number} node
 * @property {number} weight Both ways together.
 * @property {number} to In a directed graph, the weight to it,
 * @property {number} from and from it. Otherwise 0.
 */

class Network {
  /** @param {PageData} data */
  constructor(data) {
    const count = data.names.length;
    this.data = data;
    this.firsts = new Int32Array(data.labels.length + 1);
    this.ranks = new Int32Array(count);
    data.heldCounts.forEach((held, rank) => {
      this.firsts[rank + 1] = this.firsts[rank] + held;
      this.ranks.fill(rank, this.firsts[rank], this.firsts[rank + 1]);
    });

    // Edge e has the ends 2e and 2e + 1, and the ends at one node form a linked list.
    this.endNodes = new Int32Array(2 * data.gaps.length);
    this.nextEnds = new Int32Array(2 * data.gaps.length);
    this.firstEnds = new Int32Array(count).fill(-1);
    let end = 0;
    const attach = (/** @type {number} */ node) => {
      this.endNodes[end] = node;
      this.nextEnds[end] = this.firstEnds[node];
      this.firstEnds[node] = end++;
    };
    data.laterCounts.forEach((later, node) => {
      for (let other = node; later > 0; later--) {
        other += data.gaps[end >> 1];
        attach(node);
        attach(other);
      }
    });
  }

  /** @param {number} rank */
  color(rank) {
    return this.data.colors[rank % this.data.colors.length];
  }

  /**
   * Strongest first.
   * @param {number} rank
   */
  members(rank, most = Infinity) {
    return range(this.firsts[rank], Math.min(this.firsts[rank + 1], this.firsts[rank] + most));
  }

  /**
   * The heaviest edge first, and then the strongest neighbor.
   * @param {number} node
   */
  neighbors(node) {
    /** @type {Neighbor[]} */
    const found = [];
    const { strengths, arcs } = this.data;
    this.#visit(node, (other, weight, end) =>
      found.push({ node: other, weight, to: arcs[end] ?? 0, from: arcs[end ^ 1] ?? 0 }));
    return found.sort((a, b) => b.weight - a.weight || strengths[b.node] - strengths[a.node] || a.node - b.node);
  }

  /**
   * The weight of one sign from some nodes to each community, their own included, the heaviest first.
   * @param {number[]} nodes
   */
  reach(nodes, sign = 1) {
    /** @type {Map<number, number>} */
    const sums = new Map();
    for (const node of nodes) {
      this.#visit(node, (other, weight) => {
        const rank = this.ranks[other];
        if (sign * weight > 0) sums.set(rank, (sums.get(rank) ?? 0) + sign * weight);
      });
    }
    return [...sums].map(([rank, weight]) => ({ rank, weight })).sort((a, b) => b.weight - a.weight || a.rank - b.rank);
  }

  /** @param {number} node @param {(other: number, weight: number, end: number) => void} action */
  #visit(node, action) {
    for (let end = this.firstEnds[node]; end >= 0; end = this.nextEnds[end]) {
      action(this.endNodes[end ^ 1], this.data.weights[end >> 1] ?? 1, end);
    }
  }
}
