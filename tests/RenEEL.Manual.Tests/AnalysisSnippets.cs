using RenEEL.Analysis;
using RenEEL.IO;

namespace RenEEL.Manual.Tests;

/// <summary>The code of docs/analysis.md, on the graph that the page reads.</summary>
public class AnalysisSnippets : SnippetFixture
{
    private KeyedGraph<string> graph = null!;

    [SetUp]
    public void Read()
    {
        // begin-snippet: analysis-graph
        var file = GraphReader.Read("karate.txt");
        var graph = KeyedGraph.From(file.Graph, file.NodeNames);
        // end-snippet

        this.graph = graph;
    }

    [Test]
    public void Comparing_two_results()
    {
        // begin-snippet: compare
        var result = RenEELSolver.Solve(graph);
        var finer = RenEELSolver.Solve(graph, new RenEELOptions { MaxCommunitySize = 8 });
        double nmi = PartitionComparison.Of(result, finer).NormalizedMutualInformation;
        // end-snippet

        nmi.ShouldBeInRange(0.5, 0.99);
    }

    [Test]
    public void Comparing_with_known_groups()
    {
        // begin-snippet: known-groups
        var groups = graph.Keys.ToDictionary(key => key, key => key.Length == 1 ? "old" : "new");
        Partition known = Partition.FromKeys(graph, groups);
        var agreement = PartitionComparison.Of(RenEELSolver.Solve(graph).Partition, known);
        // end-snippet

        known.CommunityCount.ShouldBe(2);
        agreement.AdjustedRandIndex.ShouldBe(0.043, 0.001);
    }

    [Test]
    public void Finding_the_least_stable_node()
    {
        // begin-snippet: stability
        var stability = NodeStability.Measure(RenEELSolver.Solve(graph));
        string leastStable = graph.ToDictionary(stability.Values).MinBy(node => node.Value).Key;
        // end-snippet

        stability.Values[graph.IndexOf(leastStable)].ShouldBe(stability.Values.Min());
    }

    [Test]
    public void Reading_and_ordering_the_co_clustering()
    {
        // begin-snippet: co-clustering
        var result = RenEELSolver.Solve(graph, new RenEELOptions { Learner = Learners.Extremal, KeepEnsembles = true });
        CoClustering[] stages = [.. result.Ensembles.Select(CoClustering.Of)];   // first, middle, last
        double together = stages[0].Frequency(0, 4);

        var order = NodeOrder.Anneal(stages);
        double[][] picture = stages[0].ToMatrix(order.Nodes, size: Math.Min(graph.NodeCount, 40));
        // end-snippet

        var (groups, members) = (result.Ensembles[0].CoreGroups, result.Ensembles[0].Members);
        together.ShouldBe(members.Average(member => member[groups[0]] == member[groups[4]] ? 1 : 0));
        picture[0][0].ShouldBeGreaterThan(picture[0][17]);
    }
}
