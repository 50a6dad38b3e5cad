"""Networks, and the reports that the tool writes of them."""

import csv
import os
import random
import subprocess
from collections import defaultdict
from itertools import combinations
from pathlib import Path

Edge = tuple[str, str, int]

MARKUP = [
    "</script><script>document.title='run'</script>",
    "<img src=x onerror=document.title='run'>",
    "<!--<script>",
    "\"'><b>&amp;</b>",
    "__proto__",
    "東京 مرحبا 🙂",
    "W" * 150,
]


class Report:
    """A page, with the edges and the partition that it must show."""

    def __init__(self, folder: Path, name: str, edges: list[Edge], *flags: str) -> None:
        graph, partition, self.page = (folder / f"{name}{ending}" for ending in (".csv", "-partition.csv", ".html"))
        solve([("source", "target", "weight"), *edges], graph, partition, self.page, *flags)
        with partition.open(newline="", encoding="utf-8") as file:
            self.community = {row["node"]: row["community"] for row in csv.DictReader(file)}
        self.neighbors: dict[str, set[str]] = defaultdict(set)
        for source, target, _ in edges:
            self.neighbors[source].add(target)
            self.neighbors[target].add(source)

    def fellows(self, node: str) -> list[str]:
        """All the members of a node's community."""
        return [other for other, label in self.community.items() if label == self.community[node]]


class LayeredReport:
    """A page on a layered network, with the community of each node in each of its layers."""

    def __init__(self, folder: Path, name: str, layers: list[list[Edge]], order: str = "ordinal") -> None:
        graph, partition, self.page = (folder / f"{name}{ending}" for ending in (".csv", "-partition.csv", ".html"))
        rows = [(*edge, number) for number, edges in enumerate(layers, 1) for edge in edges]
        solve([("source", "target", "weight", "layer"), *rows], graph, partition, self.page,
              "--layer-column", "layer", "--order", order, "--effort", "fast")
        self.history: dict[str, dict[int, str]] = defaultdict(dict)
        with partition.open(newline="", encoding="utf-8") as file:
            for row in csv.DictReader(file):
                self.history[row["node"]][int(row["layer"])] = row["community"]


def solve(rows: list[tuple[object, ...]], graph: Path, partition: Path, page: Path, *flags: str) -> None:
    with graph.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, quoting=csv.QUOTE_NONNUMERIC).writerows(rows)
    subprocess.run(
        ["dotnet", os.environ["RENEEL_TOOL"], "solve", graph, "--output", partition, "--report", page, *flags],
        check=True, stdout=subprocess.DEVNULL)


def planted(names: list[str], groups: int, edges_each: int, mixing: float) -> list[Edge]:
    """Node i is in the group i % groups, where its edges stay, but for a share that goes anywhere."""
    chance = random.Random(1)
    return [
        (name, other, chance.randint(1, 3))
        for index, name in enumerate(names)
        for _ in range(edges_each)
        if (other := chance.choice(names if chance.random() < mixing else names[index % groups::groups])) != name
    ]


def small(folder: Path) -> Report:
    names = ["Éponine", "Ann", "Annabel", "Joanna", *MARKUP, *(str(number) for number in range(1000, 1069))]
    return Report(folder, "small", planted(names, 4, 4, 0.35), "--learner", "extremal")


def trust(folder: Path) -> Report:
    """Two camps, with arcs of both signs."""
    edges = [("a", "b", 2), ("b", "a", 5), ("c", "a", 3), ("x", "y", 9), ("a", "x", -4), ("y", "a", -2)]
    return Report(folder, "trust", edges, "--directed", "--signed")


def lasting(folder: Path) -> Report:
    """Two communities whose ids are text."""
    ids = folder / "ids.csv"
    ids.write_text("node,community\na,R&D <b>\nb,R&D <b>\nx,Été + 5%\ny,Été + 5%\n", encoding="utf-8")
    return Report(folder, "lasting", [("a", "b", 3), ("x", "y", 2)], "--initial", str(ids), "--keep-ids")


def slices(folder: Path, count: int, order: str = "ordinal") -> LayeredReport:
    """Three cliques in each slice. Ann moves on to the next clique halfway, and is absent from every fifth slice."""
    names = [*MARKUP, *(f"n{number}" for number in range(5))]
    layers = []
    for index in range(count):
        cliques = [names[group::3] for group in range(3)]
        if index % 5 != 3:
            cliques[2 * index // count].append("Ann")
        layers.append([(one, other, 2) for clique in cliques for one, other in combinations(clique, 2)])
    return LayeredReport(folder, f"{order}{count}", layers, order)


def large(folder: Path) -> Report:
    """More nodes than are drawn, and more communities than have a disc."""
    edges = planted([f"n{number}" for number in range(5000)], 4, 4, 0.02)
    edges += [(f"left{pair}", f"right{pair}", 1) for pair in range(200)]
    return Report(folder, "large", edges, "--effort", "instant")
