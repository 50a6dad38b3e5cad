using System.Globalization;

namespace RenEEL.IO.Tests;

/// <summary>Other projects' files, from the data folder.</summary>
public class SharedFileTests
{
    private static readonly GraphReadOptions Unweighted = new() { Unweighted = true };

    [Test]
    public void Every_sample_gives_its_expected_counts()
    {
        string[][] rows =
            [.. File.ReadLines(SharedData.PathOf("formats/EXPECTED.tsv")).Skip(1).Select(line => line.Split('\t'))];
        rows.Length.ShouldBeGreaterThan(40);
        rows.ShouldSatisfyAllConditions([.. rows.Select(row => new Action(() => Check(row)))]);
    }

    [TestCase("adjnoun.gml")]
    [TestCase("football.gml")]
    [TestCase("jazz.net")]
    [TestCase("karate.gml")]
    [TestCase("karate.graphml")]
    [TestCase("lesmis.gml", "lesmis-weighted")]
    [TestCase("netscience.gml")]
    [TestCase("polbooks.gml")]
    public void A_download_has_the_counts_of_its_twin(string name, string? twinName = null)
    {
        var graph = Real(name, Unweighted).Graph;
        string twinPath = SharedData.PathOf($"networks/{twinName ?? Path.GetFileNameWithoutExtension(name)}.graph");
        var twin = GraphReader.Read(twinPath, Unweighted).Graph;
        (graph.NodeCount, graph.EdgeCount, graph.TotalWeight)
            .ShouldBe((twin.NodeCount, twin.EdgeCount, twin.TotalWeight));
    }

    [TestCase("polblogs.gml", 1490, 19_090, 16_715, 3)]
    [TestCase("ca-GrQc.txt", 5242, 28_980, 14_484, 12)]
    public void Arcs_count_once(string name, int nodes, int arcs, int edges, int loops)
    {
        var file = Real(name);
        (file.Graph.NodeCount, file.Summary.EdgeRecords, Loops(file.Graph)).ShouldBe((nodes, arcs, loops));
        (file.Graph.EdgeCount, file.Graph.TotalWeight).ShouldBe((edges + loops, edges + loops));
        file.Summary.DeclaresArcs.ShouldBeTrue();
    }

    [Test]
    public void Netscience_is_weighted_and_gives_the_papers_score_only_without_its_weights()
    {
        Real("netscience.gml").Summary.WeightSource.ShouldBe("the attribute 'weight'");
        RenEELSolver.Solve(Real("netscience.gml").Graph).Modularity.ShouldBeLessThan(0.956);
        RenEELSolver.Solve(Real("netscience.gml", Unweighted).Graph).Modularity.ShouldBe(0.959900, 1e-4);
    }

    [Test]
    public void Every_network_is_recognised_as_metis_without_its_name()
    {
        foreach (string path in Directory.GetFiles(SharedData.PathOf("networks"), "*.graph"))
        {
            var file = Read(File.ReadAllBytes(path));
            file.Summary.Format.ShouldBe(GraphFormat.Metis, path);
            File.ReadLines(path).First().ShouldStartWith($"{file.Graph.NodeCount} {file.Graph.EdgeCount}");
        }
    }

    [Test]
    public void An_adjacency_list_is_not_taken_for_edges()
    {
        string path = SharedData.PathOf("formats/csv/gephi_adj_list.csv");

        Should.Throw<GraphFileException>(() => GraphReader.Read(path))
            .Cause.ShouldContain("AdjacencyList");
    }

    private static GraphFile Real(string name, GraphReadOptions? options = null) =>
        GraphReader.Read(SharedData.PathOf($"formats/real/{name}"), options);

    private static int Loops(Graph graph) =>
        Enumerable.Range(0, graph.NodeCount).Count(node => graph.LoopWeight(node) > 0);

    private static void Check(string[] row)
    {
        string name = row[0], path = SharedData.PathOf($"formats/{name}");
        GraphFormat? format = name.Contains("adj_list", StringComparison.Ordinal) ? GraphFormat.AdjacencyList : null;
        bool negative = row[7].Contains("NEGATIVE", StringComparison.Ordinal);
        if (negative)
        {
            Should.Throw<GraphFileException>(() => GraphReader.Read(path), name)
                .Message.ShouldMatch(@"line \d+: The weight -\S+ of the edge '.+' - '.+' is negative");
        }

        var options = new GraphReadOptions { Format = format, Unweighted = negative };
        var file = GraphReader.Read(path, options);
        $"{file.Graph.NodeCount} {file.Graph.EdgeCount} {Loops(file.Graph)} {file.Summary.EdgeRecords}"
            .ShouldBe($"{row[1]} {row[2]} {row[3]} {row[5]}", name);
        bool weighted = row[4] != "-" && !negative;
        (file.Summary.WeightSource is not null).ShouldBe(weighted, name);
        var summed = weighted ? GraphReader.Read(path, options with { Duplicates = DuplicateRule.Sum }) : file;
        summed.Graph.TotalWeight.ShouldBe(double.Parse(row[weighted ? 4 : 2], CultureInfo.InvariantCulture), 1e-9,
            name);
        if (row[6] != "unspecified")
        {
            file.Summary.DeclaresArcs.ShouldBe(row[6] == "yes", name);
        }

        Read(File.ReadAllBytes(path), name: null, options).Show().ShouldBe(file.Show(), $"{name}, without its name");
    }
}
