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
        inner, at_one = (graph.modularity(partition.membership, resolution=gamma) for gamma in (0, 1))
        print("inner", inner, "expected", inner - at_one)


if __name__ == "__main__":
    profile(sys.argv[1], float(sys.argv[2]), float(sys.argv[3]))
