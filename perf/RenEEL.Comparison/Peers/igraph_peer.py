"""Time igraph on an edge list. Starting Python and importing igraph are not timed.

usage: igraph_peer.py leiden FILE SEED    one run of Leiden
       igraph_peer.py load FILE LOADS     read the file that many times, with a line for each
"""

import random
import sys
import time

import igraph


def leiden(path: str, seed: int) -> None:
    graph = igraph.Graph.Read_Edgelist(path, directed=False)
    igraph.Graph.Famous("Zachary").community_leiden(objective_function="modularity")  # Warms up the code.
    random.seed(seed)
    start = time.perf_counter()
    clustering = graph.community_leiden(objective_function="modularity", n_iterations=2)
    seconds = time.perf_counter() - start
    print("seconds", seconds, "modularity", graph.modularity(clustering.membership))


def load(path: str, loads: int) -> None:
    for _ in range(loads):
        start = time.perf_counter()
        graph = igraph.Graph.Read_Edgelist(path, directed=False)
        print("seconds", time.perf_counter() - start, "edges", graph.ecount())
        del graph


if __name__ == "__main__":
    {"leiden": leiden, "load": load}[sys.argv[1]](sys.argv[2], int(sys.argv[3]))
