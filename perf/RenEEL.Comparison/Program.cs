using System.CommandLine;
using System.ComponentModel;
using System.Globalization;
using RenEEL;
using RenEEL.Comparison;

if (args is [LoadTable.ChildFlag, var path])
{
    LoadTable.LoadAndPrint(path);
    return 0;
}

if (args is [SliceFileTable.ChildFlag, var column])
{
    SliceFileTable.ReadAndPrint(column);
    return 0;
}

if (args is [SliceTable.ChildFlag, var nodes, var slices, var effort, var seed])
{
    SliceTable.SolveAndPrint(Whole(nodes), Whole(slices), Enum.Parse<Effort>(effort), Whole(seed));
    return 0;

    static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}

Dictionary<string, (string Summary, Action<Study> Print)> tables = new()
{
    ["instant"] = ("instant effort against GVE-Leiden", EffortTables.Instant),
    ["fast"] = ("fast effort against igraph's Leiden", EffortTables.Fast),
    ["default"] = ("default effort against the paper's scores and igraph's time", EffortTables.Default),
    ["efforts"] = ("all four efforts and igraph's Leiden", EffortTables.All),
    ["large"] = ("the tool, cold, against GVE-Leiden", LargeTable.Print),
    ["families"] = ("the tool, cold, beside igraph, NetworKit and GVE-Leiden", FamiliesTable.Print),
    ["baseline"] = ("the tool against another build of it, both cold", BaselineTable.Print),
    ["rules"] = ("the search with each of its rules switched off in turn", RuleTable.Print),
    ["limit"] = ("a time limit against the known scores, and VieClus", LimitTable.Print),
    ["paper"] = ("the paper's scheme against its Table 2, and the authors' program", PaperTable.Print),
    ["threads"] = ("several threads against one", ControlTables.Threads),
    ["serial"] = ("the serial share of each effort, and an estimate for 16 cores", SerialTable.Print),
    ["stop"] = ("how soon a time limit and a cancellation take effect", ControlTables.Stop),
    ["host"] = ("10,000 small graphs, up to 16 at a time (it reads no network)", HostTables.SmallGraphs),
    ["pool"] = ("how long a thread-pool item waits beside twelve long solves", HostTables.Pool),
    ["algorithms"] = ("each base algorithm alone, and under the paper's scheme", AlgorithmSurvey.Print),
    ["shapes"] = ("the time of one run of each base algorithm", AlgorithmSurvey.PrintOneRun),
    ["learners"] = ("the naive ensemble, CGGCi and RenEEL, and their overlap", LearnerSurvey.Print),
    ["objectives"] = ("each objective at default effort, and its time against modularity's", ObjectiveSurvey.Print),
    ["kinds"] = ("kinds and sizes: default effort against leidenalg's best", KindTables.Default),
    ["kinds-limit"] = ("kinds and sizes: a time limit against the prototype", KindTables.Limit),
    ["kinds-fast"] = ("kinds and sizes: fast effort against leidenalg", KindTables.Fast),
    ["kinds-cost"] = ("a directed or signed graph against the same graph undirected", KindTables.Cost),
    ["layers"] = ("layers: default effort against leidenalg's best", KindTables.Default),
    ["layers-limit"] = ("layers: a time limit against the prototype", LayerTables.Limit),
    ["layers-fast"] = ("layers: fast effort against leidenalg", LayerTables.Fast),
    ["slices"] = ("time and memory for 10 to 1,000 time slices (it reads no network)", SliceTable.Print),
    ["slice-files"] = ("reading and writing 10 to 1,000 time slices (it reads no network)", SliceFileTable.Print),
    ["awkward"] = ("stars and paths under limits, at two sizes (it reads no network)", AwkwardTable.Print),
    ["hierarchy"] = ("a hierarchy with leaves of 10 against one solve, at fast effort", HierarchyTable.Print),
    ["update"] = ("50 updates in a row, against fast solves", study => new FlatUpdateTable(study).Print()),
    ["tree-update"] = ("50 updates of a hierarchy, against fast builds", study => new NestedUpdateTable(study).Print()),
    ["scan"] = ("a scan of resolutions against leidenalg's profile", ScanTable.Print),
    ["bounds"] = ("proofs and upper bounds against igraph's exact solver", BoundTable.Print),
    ["load"] = ("reading four formats against igraph's edge-list reader", LoadTable.Print),
    ["cluster"] = ("local threads against silos, and an estimate for more workers", ClusterTables.Print),
    ["export"] = ("no table: writes each network as an edge list, to the current folder", Export),
};

var names = new Argument<string[]>("tables")
{
    Description = string.Join('\n', tables.Select(table => $"{table.Key}: {table.Value.Summary}")),
    HelpName = "table",
    Arity = ArgumentArity.OneOrMore,
}.AcceptOnlyFromAmong([.. tables.Keys]);
RootCommand command = new("Runs RenEEL and its peers in turns, and prints Markdown tables.") { names };
var flags = new Flags(command);
command.SetAction(parsed =>
{
    var study = flags.Read(parsed);
    foreach (string name in parsed.GetRequiredValue(names))
    {
        Console.WriteLine($"\n## {tables[name].Summary}\n");
        tables[name].Print(study);
    }
});

try
{
    return command.Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception error) when (error is ArgumentException or IOException or Win32Exception)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}

static void Export(Study study)
{
    foreach (var network in study.Networks)
    {
        File.WriteAllLines($"{network.Name}.txt", GraphText.WeightedEdgeList(network.Graph));
        Console.WriteLine($"{network.Name}.txt: {network.Graph.NodeCount} nodes, {network.Graph.EdgeCount} edges");
    }
}
