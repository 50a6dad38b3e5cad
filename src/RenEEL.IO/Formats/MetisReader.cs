using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RenEEL.IO;

/// <summary>
/// Reads METIS files. Their rows are already compressed sparse rows, so they go to the graph as such.
/// </summary>
internal sealed class MetisReader
{
    private readonly TextInput input;
    private readonly MetisHeader header;
    private readonly long headerLine;
    private readonly CountedNodes nodes;
    private readonly EdgeCollector edges;
    private readonly List<int> offsets = [0];
    private readonly List<double>? weights;

    /// <summary>For each line that is no row, the number of rows before it. This gives a row's line back.</summary>
    private readonly List<int> otherLines = [];
    private int[] targets = [];
    private int entries;
    private int loops;
    private int filledRows;
    private long firstExtraLine;

    /// <summary>How many words of the current row have been read.</summary>
    private int column;

    private MetisReader(TextInput input, GraphReadOptions options, MetisHeader header)
    {
        (this.input, this.header, headerLine) = (input, header, input.Line);
        nodes = new CountedNodes(input, header.Nodes);
        edges = new EdgeCollector(input, options, GraphFormat.Metis, nodes) { AreUndirected = true };
        weights = header.Weighted && !options.SkipsWeights ? [] : null;
        if (header.Leading > 0)
        {
            edges.Unread.Add(FieldKind.Unnamed, "the weights or sizes of the nodes");
        }
    }

    private int RowCount => offsets.Count - 1;

    public static GraphFile Read(TextInput input, GraphReadOptions options)
    {
        while (input.NextLine(out var line))
        {
            if (!line.IsWhiteSpace() && !MetisHeader.IsComment(line))
            {
                var reader = new MetisReader(input, options, MetisHeader.Parse(input, line));
                reader.ReadRows();
                reader.MatchRowsToNodes();
                return (options.Kind == GraphKind.Undirected ? reader.TakeRows() : null) ?? reader.TakeEdges();
            }
        }

        throw input.Error("The file ends before its header, which counts the nodes and edges.");
    }

    private void ReadRows()
    {
        bool comment = false;
        while (input.NextWords(out var words, out bool endsLine))
        {
            comment |= column == 0 && MetisHeader.IsComment(words);
            if (!comment)
            {
                ReadWords(words);
            }

            if (endsLine && comment)
            {
                otherLines.Add(RowCount);
                comment = false;
            }
            else if (endsLine)
            {
                EndRow();
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadWords(ReadOnlySpan<char> text)
    {
        bool plain = header is { Leading: 0, Weighted: false };
        int nodeCount = header.Nodes;
        for (int index = 0; index < text.Length; index++)
        {
            int start = index;
            long value = 0;
            for (uint digit; index < text.Length && (digit = (uint)(text[index] - '0')) <= 9; index++)
            {
                value = (10 * value) + digit;
            }

            bool whole = index == text.Length || text[index] == ' ';
            if (plain && whole && index - start <= Numbers.MaxDigits && value >= 1 && value <= nodeCount)
            {
                column++;
                AddNeighbor((int)value - 1);
                continue;
            }

            while (index < text.Length && !char.IsWhiteSpace(text[index]))
            {
                index++;
            }

            if (index > start)
            {
                ReadWord(text[start..index]);
            }
        }
    }

    private void ReadWord(ReadOnlySpan<char> word)
    {
        int position = column++ - header.Leading;
        if (position < 0)
        {
            if (!Numbers.TryReal(word, out _))
            {
                throw input.Error($"The node weight {Wording.Quote(word)} is not a number.");
            }
        }
        else if (!header.Weighted || position % 2 == 0)
        {
            AddNeighbor(Numbers.Node(input, word, header.Nodes));
        }
        else if (weights is null)
        {
            edges.Ignore(word);
        }
        else
        {
            int target = targets[entries - 1];
            weights.Add(Numbers.TryReal(word, out double weight)
                ? edges.Checked(RowCount, target, weight)
                : throw edges.NoNumber(RowCount, target, word));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddNeighbor(int target)
    {
        if (entries == targets.Length)
        {
            Grow();
        }

        targets[entries++] = target;
    }

    /// <summary>The header says where growing ends, but only the entries that really come make it grow.</summary>
    private void Grow()
    {
        long most = 2 * header.Edges;
        long length = Math.Max(1 << 16, 8L * entries);
        length = entries < most ? Math.Min(length, most) : entries + (entries / 4L) + 16;
        if (length > Array.MaxLength)
        {
            throw edges.TooManyEdges();
        }

        Array.Resize(ref targets, (int)length);
        weights?.EnsureCapacity((int)length);
    }

    private void EndRow()
    {
        if (column > 0 && (column < header.Leading || (header.Weighted && (column - header.Leading) % 2 != 0)))
        {
            throw input.Error(column < header.Leading
                ? $"The header announces {Wording.Count(header.Leading, "number")} before the neighbours of each node."
                : "The header announces a weight after each neighbour, and one is missing.");
        }

        if (column > 0 && RowCount >= header.Nodes && firstExtraLine == 0)
        {
            firstExtraLine = input.Line;
        }

        if ((filledRows += column > 0 ? 1 : 0) > header.Nodes)
        {
            throw TooManyRows();
        }

        offsets.Add(entries);
        column = 0;
    }

    /// <summary>
    /// An empty line is a node without edges, unless the other lines make up the count by themselves.
    /// </summary>
    private void MatchRowsToNodes()
    {
        if (firstExtraLine > 0)
        {
            DropEmptyRows();
        }

        int rows = Math.Min(RowCount, header.Nodes);
        for (int node = 0; node < rows; node++)
        {
            for (int entry = offsets[node]; entry < offsets[node + 1]; entry++)
            {
                loops += targets[entry] == node ? 1 : 0;
            }
        }

        // Writers differ on whether a loop, which stands in one row, counts as a whole edge, a half or none.
        bool counted = entries + loops == 2 * header.Edges || entries - loops == 2 * header.Edges
            || (loops > 0 && entries / 2 == header.Edges);
        if (rows < header.Nodes && !counted)
        {
            throw input.Error(
                Invariant($"The file ends after {rows:N0} of the {header.Nodes:N0} nodes in its header."));
        }

        nodes.CheckMentions(rows);
        if (rows < header.Nodes - 1)
        {
            input.Notice(Invariant($"The last {header.Nodes - rows:N0} nodes have no line, and so no edges."));
        }

        CollectionsMarshal.SetCount(offsets, header.Nodes + 1);
        CollectionsMarshal.AsSpan(offsets)[rows..].Fill(entries);
        if (!counted)
        {
            throw FindAsymmetry() ?? input.Error(headerLine, Invariant(
                $"The header counts {header.Edges:N0} edges, and the rows hold {(entries + loops) / 2:N0}."));
        }
    }

    private void DropEmptyRows()
    {
        int[] all = [.. offsets];
        int[] comments = [.. otherLines];
        offsets.RemoveRange(1, RowCount);
        otherLines.Clear();
        for (int row = 0, comment = 0; row + 1 < all.Length; row++)
        {
            for (; comment < comments.Length && comments[comment] == row; comment++)
            {
                otherLines.Add(RowCount);
            }

            if (all[row + 1] > all[row])
            {
                offsets.Add(all[row + 1]);
            }
            else
            {
                otherLines.Add(RowCount);
            }
        }

        if (RowCount != header.Nodes)
        {
            throw TooManyRows();
        }
    }

    private GraphFileException TooManyRows() => input.Error(firstExtraLine, Invariant(
        $"There are more rows than the {header.Nodes:N0} nodes in the header. ")
        + $"In METIS an empty line is a node without edges. For another format, use {Option.Format}.");

    /// <summary>Makes the rows a graph as they are, unless some of them repeat a neighbour.</summary>
    private GraphFile? TakeRows()
    {
        Graph graph;
        try
        {
            graph = Graph.FromCsr(
                CollectionsMarshal.AsSpan(offsets), targets.AsSpan(0, entries), CollectionsMarshal.AsSpan(weights));
        }
        catch (ArgumentException error)
        {
            throw FindAsymmetry() ?? input.Error(0, error.Message, error);
        }

        long records = ((long)entries + loops) / 2;
        edges.FirstEdge = entries > 0 ? Entries().First() : null;
        return graph.EdgeCount == records
            ? edges.Summarize(graph, NodeNames.From(1, header.Nodes), records, weights is not null)
            : null;
    }

    /// <summary>Hands the edges over one by one, for the rules on repeats and on kinds.</summary>
    private GraphFile TakeEdges()
    {
        if (FindAsymmetry() is { } fault)
        {
            throw fault;
        }

        foreach (var (node, target, weight) in Entries().Where(entry => entry.Node <= entry.Target))
        {
            input.Line = LineOf(node);
            if (weights is null)
            {
                edges.Add(node, target);
            }
            else
            {
                edges.Add(node, target, weight);
            }
        }

        return edges.Finish();
    }

    private IEnumerable<(int Node, int Target, double Weight)> Entries()
    {
        for (int node = 0; node < header.Nodes; node++)
        {
            for (int entry = offsets[node]; entry < offsets[node + 1]; entry++)
            {
                yield return (node, targets[entry], weights?[entry] ?? 1);
            }
        }
    }

    private long LineOf(int node)
    {
        int before = 0;
        for (int step = 1 << 30; step > 0; step /= 2)
        {
            before += step <= otherLines.Count - before && otherLines[before + step - 1] <= node ? step : 0;
        }

        return headerLine + 1 + node + before;
    }

    private GraphFileException? FindAsymmetry() =>
        new MetisSymmetry(offsets, targets[..entries], weights?.ToArray()).FindFault(input, LineOf);
}
