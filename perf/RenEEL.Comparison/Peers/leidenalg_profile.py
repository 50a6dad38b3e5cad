"""Time leidenalg's resolution profile of an edge list, under modularity and with its default settings.

usage: leidenalg_profile.py FILE FROM TO
"""

import sys
import time

import igraph
import leidenalg


def profile(path: str, low: float, high: float) -> None:
    graph = igraph.Graph.Read_Edgelist(path, directed=False)
    optimiser = leidenalg.Optimiser()
    optimiser.set_rng_seed(1)
    start = time.perf_counter()
    partitions = optimiser.resolution_profile(graph, leidenalg.RBConfigurationVertexPartition, (low, high))
    print("seconds", time.perf_counter() - start)
    for partition in partitions:
        labels = partition.membership
        inner = sum(labels[u] == labels[v] for u, v in graph.get_edgelist()) / graph.ecount()
        print("inner", inner, "expected", inner - graph.modularity(labels))


if __name__ == "__main__":
    profile(sys.argv[1], float(sys.argv[2]), float(sys.argv[3]))
