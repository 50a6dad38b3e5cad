namespace RenEEL.IO;

/// <summary>
/// Takes the nodes of a partition file with their labels, which may be any text, and makes the result.
/// </summary>
internal sealed class MemberCollector(TextInput input)
{
    private static readonly BipartiteSide?[] Sides = [BipartiteSide.First, BipartiteSide.Second, null];

    /// <summary>The nodes of each of those sides, since a name may stand on both.</summary>
    private readonly MentionedNodes[] nodes = [new(input), new(input), new(input)];
    private readonly Dictionary<string, int> labelNumbers = [];
    private readonly List<(int Group, int Key)> keys = [];
    private readonly List<string> otherNames = [];
    private readonly List<int> labels = [];
    private readonly List<int> lines = [];
    private readonly List<LowerRow> lowerRows = [];

    /// <summary>The layer of each row, or nothing in a file that gives none. Equal layers share their text.</summary>
    private readonly List<string> layers = [];
    private readonly HashSet<string> layerTexts = [];
    private int doubtfulLine;
    private bool hasOtherSides;

    /// <summary>Marks a row that may be a header. It and the titles above it are dropped if they fit no node.</summary>
    public void Doubt(SampleRow row)
    {
        doubtfulLine = (int)row.Line;
        input.Notice(Invariant($"Line {row.Line}, {Wording.QuoteAll(row.Cells)}, may be a header. ")
            + "It is skipped unless the graph or the other partition has a node for it. "
            + $"To settle that, use {Option.Header} or {Option.NoHeader}.");
    }

    /// <summary>Adds the next node of a file that names none.</summary>
    public void Add(ReadOnlySpan<char> label)
    {
        // A column of whole numbers with gaps in it comes out of pandas as 1.0, 2.0 and so on.
        label = NodeLabels.Checked(input, label.Trim());
        label = label is [.. var whole, '.', '0'] && Numbers.TryWhole(whole.TrimStart('-'), out _) ? whole : label;
        var lookup = labelNumbers.GetAlternateLookup<ReadOnlySpan<char>>();
        int number = -1;
        if (label is not ("" or "-1" or "NA" or "NaN" or "nan" or "n/a" or "N/A")
            && !Vocabulary.IsSpreadsheetError(label) && !lookup.TryGetValue(label, out number))
        {
            lookup[label] = number = labelNumbers.Count;
        }

        labels.Add(number);
        lines.Add((int)Math.Min(input.Line, int.MaxValue));
    }

    /// <summary>Adds a node. Either all nodes have one of the <see cref="OtherNames"/>, or none has.</summary>
    public void Add(
        ReadOnlySpan<char> name, ReadOnlySpan<char> label, ReadOnlySpan<char> side = default, string? otherName = null)
    {
        if (otherName is not null)
        {
            otherNames.Add(otherName);
        }

        int group = GroupOf(Vocabulary.SideNamed(side));
        hasOtherSides |= Sides[group] is null && !side.IsEmpty;
        keys.Add((group, name.IsEmpty ? throw input.Error("The node's name is empty.") : nodes[group].KeyOf(name)));
        Add(label);
    }

    /// <summary>Gives the node that was added last its layer. Either all nodes get one, or none does.</summary>
    public void AddLayer(ReadOnlySpan<char> layer)
    {
        if (!layerTexts.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(layer, out string? text))
        {
            layerTexts.Add(text = NodeLabels.Checked(input, layer).ToString());
        }

        layers.Add(text);
    }

    /// <summary>Adds a node's community at a level below the top of a hierarchy.</summary>
    public void AddBelow(string name, ReadOnlySpan<char> side, string level, string community, string parent) =>
        lowerRows.Add(new LowerRow(name, Vocabulary.SideNamed(side), level, community, parent, input.Line));

    public PartitionFile Finish()
    {
        if (lowerRows.Count > 0)
        {
            input.Notice(LowerRow.Notice);
        }

        if (labelNumbers.Count > 1 && Spelling.FindLookalikes([.. labelNumbers.Keys], []) is var (one, other))
        {
            input.Notice($"Labels that look alike, such as {Wording.Quote(one)} and {Wording.Quote(other)}, "
                + "were read as different communities.");
        }

        if (keys.Count == 0 && labels.Count > 0)
        {
            var numbers = NodeNames.From(1, labels.Count);
            return new(input.Origin.Name, numbers, null, [.. labels], [], doubtfulLine, input.Finish())
            {
                LabelNames = [.. labelNumbers.Keys],
            };
        }

        NodeNames[] groups = [.. nodes.Zip(Sides, (set, side) => set.Close(0).On(_ => side))];
        int[] starts = [0, groups[0].Count, groups[0].Count + groups[1].Count];
        var names = groups.Aggregate((one, other) => one.Then(other));
        int[] nodeLabels = new int[names.Count], nodeLines = new int[names.Count];
        bool[] placed = new bool[names.Count];
        int[] rows = new int[keys.Count];
        var others = otherNames.Count > 0 ? new OtherNames() : null;
        var states = layerTexts.Any(layer => layer != "") ? new StateRows(input.Origin, names) : null;
        foreach (var (record, (group, key)) in keys.Index())
        {
            int node = key;
            nodes[group].Number(new Span<int>(ref node));
            node += starts[group];
            states?.Add(node, layers[record], labels[record], lines[record]);
            if (states is null && placed[node] && nodeLabels[node] != labels[record])
            {
                throw input.Error(
                    lines[record], $"The node {Wording.Quote(names[node])} is already in another community"
                    + (nodeLines[node] > 0 ? Invariant($", on line {nodeLines[node]}.") : ".")
                    + (hasOtherSides ? $" {PartitionFile.SideAdvice}" : ""));
            }

            (placed[node], nodeLabels[node], nodeLines[node]) = (true, labels[record], lines[record]);
            rows[record] = node;
            others?.Add(otherNames[record], Sides[group], node);
        }

        return new(input.Origin.Name, names, Find, nodeLabels, nodeLines, doubtfulLine, input.Finish())
        {
            LabelNames = [.. labelNumbers.Keys],
            Rows = rows,
            OtherNames = others,
            States = states,
            LowerRows = lowerRows,
        };

        int Find(string name, BipartiteSide? side) => GroupOf(side) is var group && groups[group].Count > 0
            && nodes[group].Find(name) is >= 0 and var node ? starts[group] + node : -1;
    }

    private static int GroupOf(BipartiteSide? side) => (int?)side ?? 2;
}
