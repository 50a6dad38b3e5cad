"""Time igraph on an edge list. Starting Python and importing igraph are not timed.

usage: igraph_peer.py leiden FILE SEED [WEIGHTS]    one run of Leiden. WEIGHTS is a file with a line for each edge
       igraph_peer.py load FILE LOADS               read the file that many times, with a line for each
"""

import random
import sys
import time
from collections.abc import Callable
from pathlib import Path

import igraph


def leiden(path: str, seed: int, weights_path: str | None = None) -> None:
    graph = igraph.Graph.Read_Edgelist(path, directed=False)
    weights = [float(word) for word in Path(weights_path).read_text().split()] if weights_path else None
    igraph.Graph.Famous("Zachary").community_leiden(objective_function="modularity")  # Warms up the code.
    random.seed(seed)
    start = time.perf_counter()
    clustering = graph.community_leiden(objective_function="modularity", weights=weights, n_iterations=2)
    seconds = time.perf_counter() - start
    print("seconds", seconds, "modularity", graph.modularity(clustering.membership, weights))


def load(path: str, loads: int) -> None:
    igraph.Graph()  # The first graph imports NumPy, if it is installed.
    for _ in range(loads):
        start = time.perf_counter()
        graph = igraph.Graph.Read_Edgelist(path, directed=False)
        print("seconds", time.perf_counter() - start, "edges", graph.ecount())
        del graph


if __name__ == "__main__":
    commands: dict[str, Callable[..., None]] = {"leiden": leiden, "load": load}
    commands[sys.argv[1]](sys.argv[2], int(sys.argv[3]), *sys.argv[4:])
