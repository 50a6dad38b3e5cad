"""Time leidenalg on a layered network until no iteration gains, and print each state's label.

usage: leidenalg_layers.py STATES.csv EDGES.csv ordinal|categorical COUPLING SEED

STATES has the node and layer of each state, layer by layer. EDGES is a table of source, target and weight between
states. Each layer is a partition over all states, and the couplings are one more, under the constant Potts model at
resolution 0. Only the search is timed: starting Python, reading and making the partitions are not.
"""

import csv
import sys
import time
from collections import defaultdict
from itertools import combinations, pairwise

import igraph
import leidenalg


def rows(path: str) -> list[list[str]]:
    with open(path, newline="") as file:
        return list(csv.reader(file))[1:]


def graph(size: int, edges: list[tuple[int, int, float]]) -> igraph.Graph:
    return igraph.Graph(size, [edge[:2] for edge in edges], edge_attrs={"weight": [edge[2] for edge in edges]})


def main(states_path: str, edges_path: str, order: str, coupling: str, seed: str) -> None:
    states = rows(states_path)
    layers: dict[str, list[tuple[int, int, float]]] = defaultdict(list)
    for u, v, w in rows(edges_path):
        layers[states[int(u)][1]].append((int(u), int(v), float(w)))
    nodes: dict[str, list[int]] = defaultdict(list)
    for state, (node, _) in enumerate(states):
        nodes[node].append(state)
    couplings = [
        (u, v, float(coupling))
        for own in nodes.values()
        for u, v in (pairwise(own) if order == "ordinal" else combinations(own, 2))
    ]
    size = len(states)
    parts = [leidenalg.RBConfigurationVertexPartition(graph(size, own), weights="weight") for own in layers.values()]
    parts.append(leidenalg.CPMVertexPartition(graph(size, couplings), weights="weight", resolution_parameter=0))
    optimiser = leidenalg.Optimiser()
    optimiser.set_rng_seed(int(seed))
    start = time.process_time()
    optimiser.optimise_partition_multiplex(parts, n_iterations=-1)
    print("seconds", time.process_time() - start)
    print("\n".join(f"label {label}" for label in parts[0].membership))


if __name__ == "__main__":
    main(*sys.argv[1:])
