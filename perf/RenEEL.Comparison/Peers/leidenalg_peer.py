"""Time two iterations of leidenalg, and print each node's label. Starting Python and reading are not timed.

usage: leidenalg_peer.py FILE NODES arcs|edges LARGEST SEED

FILE is a table of source, target and weight. A largest size of 0 is none. A signed graph is two layers with the weights
1 and -1, in which a node may join any community, as leidenalg's manual advises.
"""

import csv
import sys
import time

import igraph
import leidenalg


def solve(layers: list[igraph.Graph], largest: int, seed: int) -> list[int]:
    optimiser = leidenalg.Optimiser()
    optimiser.set_rng_seed(seed)
    optimiser.max_comm_size = largest
    parts = [leidenalg.RBConfigurationVertexPartition(layer, weights="weight") for layer in layers]
    if len(parts) == 1:
        optimiser.optimise_partition(parts[0], n_iterations=2)
    else:
        optimiser.consider_comms = leidenalg.ALL_COMMS
        optimiser.optimise_partition_multiplex(parts, layer_weights=[1, -1], n_iterations=2)
    return list(parts[0].membership)


def main(path: str, nodes: str, shape: str, largest: str, seed: str) -> None:
    with open(path, newline="") as file:
        edges = [(int(u), int(v), float(w)) for u, v, w in list(csv.reader(file))[1:]]
    by_sign = [[(u, v, sign * w) for u, v, w in edges if sign * w > 0] for sign in (1, -1)]
    layers = [
        igraph.Graph(
            int(nodes), [edge[:2] for edge in part], shape == "arcs", edge_attrs={"weight": [w for *_, w in part]}
        )
        for part in by_sign
        if part
    ]
    leidenalg.find_partition(igraph.Graph.Famous("Zachary"), leidenalg.ModularityVertexPartition)  # Warms up the code.
    start = time.perf_counter()
    labels = solve(layers, int(largest), int(seed))
    print("seconds", time.perf_counter() - start)
    print("\n".join(f"label {label}" for label in labels))


if __name__ == "__main__":
    main(*sys.argv[1:])
