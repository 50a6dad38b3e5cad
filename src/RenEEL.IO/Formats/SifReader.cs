namespace RenEEL.IO;

/// <summary>Reads Cytoscape's SIF. A line has a node alone, or a node, a relation and one or more nodes.</summary>
internal static class SifReader
{
    /// <summary>How many characters are searched for a tab. It is half of what the input can hold at once.</summary>
    private const int Lookahead = Limits.RecordLength / 2;

    /// <summary>Whether every line has one of Cytoscape's usual relations in its second place.</summary>
    public static bool Fits(HeadLines head)
    {
        var lines = head.Lines.Select(line => line.Contains('\t') ? line.Trim().Split('\t') : Words.Of(line))
            .Where(words => words is not ([] or [_] or [['#', ..], ..])).ToList();
        return lines.Count > 0 && lines.TrueForAll(words =>
            words is [_, "pp" or "pd" or "pr" or "rc" or "cr" or "gl" or "pm" or "mp", _, ..])
            && !lines.Exists(words => lines.Exists(other => other[0] == words[1]));
    }

    public static GraphFile Read(TextInput input, GraphReadOptions options)
    {
        var head = HeadLines.Of(input);
        char? chosen = input.Origin.Delimiter ?? options.Delimiter;
        var sample = new TableSample(head, chosen ?? (HasTabs(input) ? '\t' : ' '));
        bool hasHeader = options.Header
            ?? (sample.Rows is [var first, ..] && ColumnNames.FindPair(first, Pairing.Qualified) is (0, 2));
        var nodes = new MentionedNodes(input);
        var edges = new EdgeCollector(input, options, GraphFormat.Sif, nodes);
        if (hasHeader && options.Header is null)
        {
            Headings.NoticeHeader(input, sample.Rows[0]);
        }

        string? relation = null;
        for (var rows = new RowReader(input, sample, hasHeader ? 1 : 0); rows.Next();)
        {
            var row = rows.Row;
            if (chosen is null && sample.Delimiter == ' ' && rows.HasTab)
            {
                throw input.Error("A tab here makes tabs the delimiter of the whole file, but the lines above have "
                    + $"none. Say which with {Option.DelimiterOf('\t')} or {Option.DelimiterOf(' ')}.");
            }

            int source = row.Count != 2 && !row[0].IsEmpty ? nodes.KeyOf(row[0]) : throw input.Error(
                $"Expected a node, a relation and further nodes, and found {Wording.QuoteAll(row.ToArray())}. "
                + $"If each line has two nodes, use {Option.FormatOf(GraphFormat.EdgeList)}.");
            if (!row[1].IsEmpty && !row[1].SequenceEqual(relation ??= row[1].ToString()))
            {
                edges.Unread.Add(FieldKind.Unnamed, "the relations, which differ among the edges");
            }

            for (int cell = 2; cell < row.Count; cell++)
            {
                if (!row[cell].IsEmpty)
                {
                    edges.Add(source, nodes.KeyOf(row[cell]));
                }
            }
        }

        edges.Content = new() { Unkept = "relations" };
        return edges.Finish();
    }

    /// <summary>A tab between cells anywhere in the file makes tabs its delimiter, so names may hold spaces.</summary>
    private static bool HasTabs(TextInput input)
    {
        var text = input.Peek(Lookahead);
        foreach (var line in text[..Math.Min(text.Length, Lookahead)].EnumerateLines())
        {
            if (line.Trim() is not ['#' or '%', ..] && line.Trim().Contains('\t'))
            {
                return true;
            }
        }

        return false;
    }
}
