"""Time one run of NetworKit's PLM with refinement. Starting Python and reading are not timed.

usage: networkit_peer.py FILE THREADS SEED

FILE is an edge list with nodes from 0, and with or without a third column of weights.
"""

import sys
import time

import networkit


def solve(graph: networkit.Graph) -> networkit.Partition:
    return networkit.community.PLM(graph, refine=True).run().getPartition()


def main(path: str, threads: str, seed: str) -> None:
    networkit.setNumberOfThreads(int(threads))
    graph = networkit.graphio.EdgeListReader(" ", 0).read(path)
    solve(networkit.generators.RegularRingLatticeGenerator(34, 2).generate())  # Warms up the code and the threads.
    networkit.setSeed(int(seed), True)
    start = time.perf_counter()
    partition = solve(graph)
    seconds = time.perf_counter() - start
    print("seconds", seconds, "modularity", networkit.community.Modularity().getQuality(partition, graph))


if __name__ == "__main__":
    main(*sys.argv[1:])
