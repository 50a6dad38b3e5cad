using System.CommandLine;
using RenEEL.Analysis;

namespace RenEEL.Cli;

/// <summary><c>reneel compare</c>.</summary>
internal sealed class CompareCommand : ToolCommand
{
    private readonly FileArgument first =
        new("FIRST", "A file that solve wrote, a table of nodes and communities, or one label a line.");
    private readonly FileArgument second = new("SECOND", "Another partition of the same nodes.");
    private readonly EncodingOption encoding = new();
    private readonly Choice<bool?> header = ReadingOptions.HeaderOption();

    public CompareCommand(Terminal terminal)
        : base("compare", "Measure how alike two partitions are.", terminal)
    {
        Arguments.Add(first);
        Arguments.Add(second);
        AddAll([header, encoding]);
    }

    public override IReadOnlyList<(string Arguments, string Purpose)> Examples =>
        [("compare communities.csv departments.csv", "Compare what was found with what is known.")];

    protected override int Run(ParseResult parsed)
    {
        var oneFile = Inputs.Partition(parsed.GetRequiredValue(first), encoding.Value(parsed), header.One(parsed));
        var otherFile = Inputs.Partition(parsed.GetRequiredValue(second), encoding.Value(parsed), header.One(parsed));
        var layered = Array.Find([oneFile, otherFile], file => file.StateNames?.Count > file.NodeNames.Count);
        var names = layered?.StateNames ?? SharedNodes(oneFile, otherFile);
        Partition one = Match(oneFile, names), other = Match(otherFile, names);
        if (oneFile.HasNames != otherFile.HasNames)
        {
            Terminal.Note(["One file names no nodes. Its labels went to the other's "
                + (layered is null ? "nodes: numbers in rising order, and other names as listed."
                    : "states, as listed.")]);
        }
        else if (layered is not null && (oneFile.StateNames is null || otherFile.StateNames is null))
        {
            Terminal.Note(
                ["One file has no layers. Each of its nodes has its community in all of the other's layers."]);
        }

        var comparison = PartitionComparison.Of(one, other);
        string size = Text.Count(names.Count, layered is null ? "node" : "state");
        Terminal.Output.WriteLine(parsed.GetValue(Json)
            ? Text.Json(json =>
            {
                json.WriteNumber("nodes", (layered?.NodeNames ?? names).Count);
                if (layered is not null)
                {
                    json.WriteNumber("states", names.Count);
                }

                json.WriteNumber("firstCommunities", one.CommunityCount);
                json.WriteNumber("secondCommunities", other.CommunityCount);
                json.WriteNumber("nmi", comparison.NormalizedMutualInformation);
                json.WriteNumber("ari", comparison.AdjustedRandIndex);
                json.WriteNumber("vi", comparison.VariationOfInformation);
            })
            : $"""
                {size}, in {one.CommunityCount:N0} and {other.CommunityCount:N0} communities.
                Normalized mutual information {comparison.NormalizedMutualInformation,10:F6}  (1 if equal)
                Adjusted Rand index           {comparison.AdjustedRandIndex,10:F6}  (1 if equal, about 0 by chance)
                Variation of information      {comparison.VariationOfInformation,10:F6}  (0 if equal, in nats)
                """);
        return ExitCode.Success;
    }

    /// <summary>The nodes of both files, so that a row too many is laid at the door of the file that has it.</summary>
    private static IReadOnlyList<string> SharedNodes(PartitionFile one, PartitionFile other)
    {
        // A file's own names know their sides.
        if (one.HasSides || other.HasSides)
        {
            return (one.HasSides ? one : other).NodeNames;
        }

        if (one.HasNames && other.HasNames)
        {
            var others = other.NodeNames.Select(Composed).ToHashSet();
            return [.. one.NodeNames.Where(name => others.Contains(Composed(name)))];
        }

        return (one.HasNames || (!other.HasNames && one.NodeNames.Count <= other.NodeNames.Count) ? one : other)
            .NodeNames;

        // Normalize refuses the one code point that marks the wrong byte order.
        static string Composed(string name) => name.Contains('\uFFFE') ? name : name.Normalize();
    }

    private static Partition Match(PartitionFile file, IReadOnlyList<string> names)
    {
        try
        {
            return file.ToPartition(names);
        }
        catch (GraphFileException error)
        {
            throw new UsageException($"{error.Message} Both files must place the same nodes.");
        }
    }
}
