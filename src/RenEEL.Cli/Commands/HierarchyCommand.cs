using System.CommandLine;
using System.Text.Json;
using RenEEL.Analysis;

namespace RenEEL.Cli;

/// <summary><c>reneel hierarchy</c>.</summary>
internal sealed class HierarchyCommand : SearchCommand
{
    private readonly Number<int> leafSize = new("--leaf-size", "n", "The most nodes in a leaf.") { Required = true };
    private readonly FileOption output = new(
        "--output",
        "Write node,level,community,parent for each level that a node reaches, as CSV or .parquet, "
            + "or the tree as .json. Use - for standard output.",
        "-o");

    private readonly UpdateOptions update = new("Update the hierarchy in --initial, and keep its ids at every level.");

    public HierarchyCommand(Terminal terminal)
        : base("hierarchy", "Split communities again and again, until each is small enough.", terminal) =>
        AddFlags([leafSize, output, Initial, .. update.All, Pin], Objective.All);

    public override IReadOnlyList<(string Arguments, string Purpose)> Examples =>
    [
        ("hierarchy entities.csv --leaf-size 10 --output tree.csv", "Nest communities down to leaves of 10 nodes."),
        ("hierarchy web.txt.gz --leaf-size 200 --min-size 20 --effort fast --json", "Keep every level to 20 or more."),
        ("hierarchy today.csv --leaf-size 10 --initial tree.csv --keep-ids --output tree.csv",
            "Update after a change, and list the communities that changed."),
    ];

    protected override int Run(ParseResult parsed)
    {
        int size = leafSize.Value(parsed)!.Value;
        var (keepsIds, price) = update.Value(parsed, parsed.GetValue(Initial));
        var outputs =
            new Outputs(Terminal, parsed.GetValue(output)) { Kind = OutputKind.Hierarchy, UpdatesTree = keepsIds };
        var subject = Read(parsed, outputs, (empty, options) => Hierarchy.Build(empty, size, options));
        var (tree, changes) = keepsIds ? Update(subject, size, price) : (Build(subject, size), null);
        outputs.Write(
            stream => HierarchyWriter.Write(stream, subject.File, tree),
            path => HierarchyWriter.Write(path, subject.File, tree),
            path => ParquetTables.WriteHierarchy(path, subject.File, tree));

        var top = tree.Cut(0);
        string[] topIds = [.. tree.Roots.Select(root => $"{root.Id}")];
        var card = Scorecard.Evaluate(subject.File, subject.Options.Objective, top) with
        {
            IdsByNode = [.. top.Select(label => topIds[label])],
        };
        Level[] levels = [.. tree.Communities.GroupBy(community => community.Level).Select(level => new Level(
            level.Key,
            level.Count(),
            level.Count(community => community.Children.Count == 0),
            level.Max(community => community.Members.Count),
            ModularityEvaluator.Evaluate(subject.File.Graph, tree.Cut(level.Key))))];
        string advice = outputs.Advice("each node's communities", "tree.csv");
        Print(outputs, parsed.GetValue(Json)
            ? [Text.Json(json => WriteProperties(json, card, subject, tree, levels, changes))]
            : [.. Describe(tree, levels), .. changes?.Describe() ?? [], "", advice]);
        return ExitCode.Success;
    }

    private static void WriteProperties(
        Utf8JsonWriter json, Scorecard card, Subject subject, Hierarchy<int> tree, Level[] levels, Changes? changes)
    {
        card.WriteProperties(json);
        json.WriteNumber("leaves", levels.Sum(level => level.Leaves));
        json.WriteStartArray("levels");
        foreach (var level in levels)
        {
            json.WriteStartObject();
            json.WriteNumber("level", level.Number);
            json.WriteNumber("communities", level.Communities);
            json.WriteNumber("leaves", level.Leaves);
            json.WriteNumber("largest", level.Largest);
            json.WriteNumber("modularity", level.Modularity);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteNumber("seed", subject.Options.Seed);
        json.WriteString("stopReason", NameOf(tree.StopReason));
        subject.Pins?.WriteProperty(json, card);
        changes?.WriteProperty(json);
    }

    private static IEnumerable<string> Describe(Hierarchy<int> tree, Level[] levels) =>
    [
        $"{Text.Count(tree.Communities.Count, "community", "communities")} in {Text.Count(levels.Length, "level")}, "
            + $"with {Text.Count(levels.Sum(level => level.Leaves), "leaf", "leaves")}."
            + (tree.StopReason == StopReason.TimeLimit ? " The time limit cut some of the searches short." : ""),
        "",
        "Level  Communities     Leaves    Largest  Modularity of the cut",
        .. levels.Select(level =>
            $"{level.Number,5} {level.Communities,12:N0} {level.Leaves,10:N0} {level.Largest,10:N0}  "
            + $"{level.Modularity:F6}"),
    ];

    /// <summary>Copies a tree, with each node replaced by its key or by its number.</summary>
    private static Hierarchy<TNew> WithNodes<TOld, TNew>(Hierarchy<TOld> tree, Func<TOld, TNew> replace)
    {
        Dictionary<int, NestedCommunity<TNew>> copies = [];
        foreach (var community in tree.Communities.Reverse())
        {
            copies[community.Id] = new(
                community.Id, [.. community.Members.Select(replace)],
                [.. community.Children.Select(child => copies[child.Id])]);
        }

        return new([.. tree.Roots.Select(root => copies[root.Id])], [.. tree.Nodes.Select(replace)], tree.StopReason);
    }

    private Hierarchy<int> Build(Subject subject, int size) =>
        Analyze("Splitting", subject, options => Hierarchy.Build(subject.Graph, size, options, Terminal.Interrupt));

    private (Hierarchy<int> Tree, Changes? Changes) Update(Subject subject, int size, double? price)
    {
        var earlier = subject.Start!.File.ToHierarchy(subject.File.NodeNames, out var gone);
        string[] names = [.. subject.File.NodeNames, .. gone];
        if (subject.Graph is KeyedGraph<NodeKey> keyed)
        {
            var stored = WithNodes(earlier, node => new NodeKey(node, names[node]));
            var byKey = Analyze("Updating", subject, options =>
                Hierarchy.Update(keyed, stored, size, ForUpdate(options), null, Terminal.Interrupt));
            return (WithNodes(byKey.Tree, key => key.Node), Changes.Of(byKey, key => key.Name));
        }

        var result = Analyze("Updating", subject, options =>
            Hierarchy.Update(subject.Graph, earlier, size, ForUpdate(options), null, Terminal.Interrupt));
        return (result.Tree, Changes.Of(result, node => names[node]));

        RenEELOptions ForUpdate(RenEELOptions options) => options with { InitialPartition = null, MovePrice = price };
    }

    private sealed record Level(int Number, int Communities, int Leaves, int Largest, double Modularity);
}
