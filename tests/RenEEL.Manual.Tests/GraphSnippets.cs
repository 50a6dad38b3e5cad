using RenEEL.IO;

namespace RenEEL.Manual.Tests;

/// <summary>The ways to a graph that docs/getting-started.md shows.</summary>
public class GraphSnippets : SnippetFixture
{
    [Test]
    public void From_a_file()
    {
        // begin-snippet: solve-file
        var file = GraphReader.Read("karate.txt");
        var result = RenEELSolver.Solve(KeyedGraph.From(file.Graph, file.NodeNames));
        Console.WriteLine(result);    // 4 communities of 34 nodes: modularity 0.419790
        PartitionWriter.Write("communities.csv", file.Graph, result.Partition, file.NodeNames);
        // end-snippet

        Printed.ShouldBe(["4 communities of 34 nodes: modularity 0.419790"]);
        PartitionReader.Read("communities.csv").ToPartition(file.NodeNames).ShouldBe(result.Partition);
    }

    [Test]
    public void One_edge_at_a_time()
    {
        // begin-snippet: keyed-builder
        var builder = new KeyedGraphBuilder<string>(StringComparer.OrdinalIgnoreCase);
        builder.AddEdge("Ann", "Bob", weight: 2);
        builder.AddEdge("BOB", "Cy");    // The same Bob.
        builder.AddNode("Dee");          // With no edges, she gets a community of her own.
        var result = RenEELSolver.Solve(builder.Build());
        // end-snippet

        result.Communities.Select(community => string.Join(' ', community.Members)).ShouldBe(["Ann Bob Cy", "Dee"]);
    }

    [Test]
    public void By_number()
    {
        // begin-snippet: numbered
        var builder = new GraphBuilder();
        builder.AddEdge(0, 1);
        builder.AddEdge(2, 3, weight: 2.5);
        Partition partition = RenEELSolver.Solve(builder.Build()).Partition;    // 0, 0, 1, 1

        var same = Graph.FromCsr(offsets: [0, 1, 2, 3, 4], neighbors: [1, 0, 3, 2], weights: [1, 1, 2.5, 2.5]);
        double modularity = ModularityEvaluator.Evaluate(same, partition);
        // end-snippet

        partition.ToArray().ShouldBe([0, 0, 1, 1]);
        modularity.ShouldBe(20.0 / 49, 1e-12);
    }

    [Test]
    public void From_an_apps_storage()
    {
        // begin-snippet: own-storage-use
        var result = RenEELSolver.Solve(new Friends([[1, 2], [0, 2], [0, 1], [4], [3]]));
        // end-snippet

        result.Partition.ToArray().ShouldBe([0, 0, 0, 1, 1]);
    }
}

// begin-snippet: own-storage
internal sealed class Friends(int[][] friendsOf) : IGraph
{
    public int NodeCount => friendsOf.Length;

    public IEnumerable<Neighbor> GetNeighbors(int node) =>
        friendsOf[node].Select(friend => new Neighbor(friend, Weight: 1));
}
// end-snippet
