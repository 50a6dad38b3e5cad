using RenEEL.Analysis;
using RenEEL.IO;

namespace RenEEL.Manual.Tests;

/// <summary>The code of docs/bounds.md.</summary>
public class BoundSnippets : SnippetFixture
{
    [Test]
    public void Proving_a_result_and_judging_another_partition()
    {
        // begin-snippet: bound
        var file = GraphReader.Read("karate.txt");
        var graph = KeyedGraph.From(file.Graph, file.NodeNames);

        ScoreBound bound = ScoreBound.Prove(RenEELSolver.Solve(graph));
        Console.WriteLine(bound);   // Score 0.419790: proved optimal

        using (var certificate = File.Create("proof.json"))
        {
            bound.WriteCertificate(certificate);
        }
        // end-snippet

        Printed.ShouldBe(["Score 0.419790: proved optimal"]);
        File.ReadAllText("proof.json").ShouldStartWith("""{"version":1,"objective":"modularity","resolution":1,"kind":"undirected",""");
        var theirs = graph.Keys.ToDictionary(key => key, key => key.Length);

        // begin-snippet: bound-judge
        var options = new BoundOptions { TimeLimit = TimeSpan.FromMinutes(1) };
        var judged = ScoreBound.Prove(graph, Partition.FromKeys(graph, theirs), Objective.Modularity(), options);
        Dictionary<string, int> best = graph.ToDictionary((judged.Better ?? judged).Partition);
        // end-snippet

        judged.Score.ShouldBeLessThan(0.3);
        Objective.Modularity().Evaluate(graph, Partition.FromKeys(graph, best)).ShouldBe(KarateOptimum, 1e-9);
    }
}
