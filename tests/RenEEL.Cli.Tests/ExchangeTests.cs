using System.Xml.Linq;

namespace RenEEL.Cli.Tests;

/// <summary>
/// Files that other programs and earlier releases wrote, from the data folder, and what is written for them.
/// </summary>
public class ExchangeTests : ToolTests
{
    [TestCase("relationships.parquet", "parquet", "'Ann' - 'Bob' with weight 3")]
    [TestCase("sparse.npz", "npz", "'0' - '1' with weight 3")]
    public void A_binary_file_is_solved(string name, string format, string firstEdge)
    {
        var run = Run($"solve {Sample(name)} --json");
        (run["nodes"].GetInt32(), run["edges"].GetInt32(), run["totalWeight"].GetDouble()).ShouldBe((6, 7, 20));
        run["modularity"].GetDouble().ShouldBe(0.44875, 1e-12);
        run.Error.ShouldMatch($"as {format}: 6 nodes.*\nThe first edge is {firstEdge}");
    }

    [Test]
    public void Repeated_edge_ids_get_new_ones() => Written("multigraph-6.graphml", "x.gexf")["edge"]
        .Select(edge => (string?)edge.Attribute("id")).ShouldBe(["0", "1", "2", "3", "4", "5"]);

    [Test]
    public void A_graph_that_declares_arcs_is_written_as_directed() =>
        Written("graphology-directed.json", "x.graphml")["graph"].Single().Attribute("edgedefault")!.Value
            .ShouldBe("directed");

    [Test]
    public void An_attribute_with_a_nan_stays_a_number() => Written("nan-attribute.json", "x.graphml")["key"]
        .Single(key => (string?)key.Attribute("attr.name") == "score").Attribute("attr.type")!.Value.ShouldBe("double");

    [Test]
    public void Gexf_gets_the_weights_that_were_solved_with() => Written("capital-weight.graphml", "x.gexf")["edge"]
        .Select(edge => (double?)edge.Attribute("weight")).ShouldBe([5, 1]);

    [TestCase("labelled-with-communities.json", "labelled-with-communities.json")]
    [TestCase("gephi-modularity-class.gexf", "gephi-modularity-class.gexf")]
    [TestCase("numbered.txt", "infomap.clu")]
    public void Another_programs_communities_are_scored(string graph, string partition) =>
        Run($"score {Sample(graph)} {Sample(partition)} --json")["modularity"].GetDouble().ShouldBe(0.44875, 1e-12);

    [Test]
    public void A_start_that_counts_from_another_number_is_explained()
    {
        string graph = Sample("cells.mtx"), start = Sample("cells-from-zero.csv");
        Run($"solve {graph} --initial {start}").Error
            .ShouldMatch("Note: .*counts its nodes from 0, and the graph from 1");
        Run($"score {graph} {start}").Error.ShouldContain("counts its nodes from 0, and the graph from 1");
    }

    [TestCase("6ef7eb7", 6)]
    [TestCase("205d3f8", 13)]
    public void Every_file_that_a_release_wrote_opens(string release, int count)
    {
        string[] names = [.. Directory.GetFiles(SharedData.PathOf($"released/{release}")).Select(Path.GetFileName)
            .OfType<string>().Where(name => !name.EndsWith("graph.csv", StringComparison.Ordinal))];
        names.Length.ShouldBeGreaterThanOrEqualTo(count);
        foreach (string name in names)
        {
            bool isTwoMode = name.StartsWith("two-mode", StringComparison.Ordinal);
            var (graph, flag) = isTwoMode ? ("two-mode-graph.csv", "--bipartite") : ("graph.csv", "");
            string file = Copied($"released/{release}/{name}");

            // GraphML and GEXF hold the graph as well.
            string table = Copied($"released/{release}/{graph}");
            string[] graphs = Path.GetExtension(name) is ".graphml" or ".gexf" ? [table, file] : [table];
            foreach (string source in graphs)
            {
                var run = Run($"score {source} {file} {flag} --json");
                run["modularity"].GetDouble().ShouldBe(isTwoMode ? 57.0 / 121 : 0.52490234375, 1e-12, name);
                run.Error.Contains("only its top level", StringComparison.Ordinal).ShouldBe(name == "hierarchy.csv");
            }
        }
    }

    [Test]
    public void The_hierarchy_that_the_last_release_wrote_is_updated_to_itself()
    {
        string graph = Copied("released/205d3f8/graph.csv"), tree = Copied("released/205d3f8/hierarchy.csv");

        Run($"hierarchy {graph} --leaf-size 2 --initial {tree} --keep-ids -o -").Output
            .ShouldBe(File.ReadAllText(PathOf("hierarchy.csv")));
    }

    [Test]
    public void No_node_moves_for_a_trifling_gain() =>
        Run($"solve {Sample("unchanged.txt")} --initial {Sample("unchanged-ids.csv")} --keep-ids --json")["ids"]
            .GetProperty("changed").GetArrayLength().ShouldBe(0);

    private string Sample(string name) => Copied($"misreads/{name}");

    /// <summary>Brings a file into the test's folder, since a command is split at its spaces.</summary>
    private string Copied(string path)
    {
        File.WriteAllBytes(PathOf(Path.GetFileName(path)), File.ReadAllBytes(SharedData.PathOf(path)));
        return $"./{Path.GetFileName(path)}";
    }

    private ILookup<string, XElement> Written(string name, string output)
    {
        var run = Run($"solve {Sample(name)} -o ./{output}");
        run.ExitCode.ShouldBe(0, run.Error);
        return XDocument.Load(PathOf(output)).Descendants().ToLookup(element => element.Name.LocalName);
    }
}
