namespace RenEEL.IO;

/// <summary>Reads Cytoscape's SIF. A line has a node alone, or a node, a relation and one or more nodes.</summary>
internal static class SifReader
{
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

        // Where a file has tabs between its cells, names may hold spaces.
        bool hasTabs = head.Lines.Exists(line => line.AsSpan().Trim().Contains('\t'));
        var sample = new TableSample(head, input.Origin.Delimiter ?? options.Delimiter ?? (hasTabs ? '\t' : ' '));
        bool hasHeader = options.Header
            ?? (sample.Rows is [var first, ..] && ColumnNames.FindPair(first, Pairing.Qualified) is (0, 2));
        var nodes = new MentionedNodes(input);
        var edges = new EdgeCollector(input, options, GraphFormat.Sif, nodes);
        if (hasHeader && options.Header is null)
        {
            Headings.NoticeHeader(input, sample.Rows[0]);
        }

        for (var rows = new RowReader(input, sample, hasHeader ? 1 : 0); rows.Next();)
        {
            var row = rows.Row;
            int source = row.Count != 2 && !row[0].IsEmpty ? nodes.KeyOf(row[0]) : throw input.Error(
                $"Expected a node, a relation and further nodes, and found {Wording.QuoteAll(row.ToArray())}. "
                + $"If each line has two nodes, use {Option.FormatOf(GraphFormat.EdgeList)}.");
            AdjacencyListReader.AddNeighbors(row, 2, source, nodes, edges);
        }

        edges.Content = new() { Unkept = "relations" };
        return edges.Finish();
    }
}
