"""Time igraph's exact solver on a table of source, target and weight. It prints "stopped" if the time runs out.

usage: igraph_optimal.py FILE SECONDS
"""

import csv
import multiprocessing
import sys
import time

import igraph


def solve(graph: igraph.Graph) -> None:
    start = time.perf_counter()
    clustering = graph.community_optimal_modularity(weights="weight")
    seconds = time.perf_counter() - start
    print("seconds", seconds, "modularity", graph.modularity(clustering.membership, weights="weight"))


if __name__ == "__main__":
    with open(sys.argv[1], newline="", encoding="utf-8") as file:
        edges = [(u, v, float(weight)) for u, v, weight in list(csv.reader(file))[1:]]

    # The solver has no time limit of its own, so it runs in a process that can be ended.
    child = multiprocessing.Process(target=solve, args=[igraph.Graph.TupleList(edges, weights=True)])
    child.start()
    child.join(float(sys.argv[2]))
    if child.is_alive():
        child.kill()
        print("stopped")
