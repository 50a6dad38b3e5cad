using System.Net;

namespace RenEEL.IO;

/// <summary>Reads the first network of a Pajek file.</summary>
internal sealed class PajekReader(TextInput input, GraphReadOptions options)
{
    private CountedNodes nodes = null!;
    private EdgeCollector edges = null!;
    private Section section;

    /// <summary>
    /// In a two-mode network, the number of nodes of the first mode, which are the rows of its matrix.
    /// </summary>
    private int firstMode;
    private long matrixCell;
    private bool hasDrawing;

    private enum Section
    {
        Pairs,
        Lists,
        Matrix,
    }

    private int MatrixColumns => nodes.Count - firstMode;

    private long MatrixCells => (long)(firstMode > 0 ? firstMode : nodes.Count) * MatrixColumns;

    public GraphFile Read()
    {
        string? heading = ReadVertices();
        while (heading is not null && StartSection(heading))
        {
            while (NextData(out var words, out heading))
            {
                ReadData(words);
            }

            EndSection();
        }

        if (hasDrawing)
        {
            edges.Content = new() { Unkept = "positions, drawing parameters and times" };
            edges.Unread.Add(FieldKind.Unnamed, "positions, drawing parameters or times");
        }

        return edges.Finish();
    }

    private static bool IsOtherObject(string heading) =>
        heading is "*partition" or "*vector" or "*permutation" or "*cluster" or "*hierarchy";

    /// <summary>Reads a label, in which igraph escapes a quote with a backslash or as a character reference.</summary>
    private static string? NextLabel(ref Words words)
    {
        if (words.Rest.Contains("\\\"", StringComparison.Ordinal))
        {
            string escaped = words.Rest.ToString().Replace("\\\"", "&#34;", StringComparison.Ordinal);
            words = escaped.AsSpan().Count('"') % 2 == 0 ? new Words(escaped) : words;
        }

        return words.NextQuotable(out var label) ? WebUtility.HtmlDecode(label.ToString()) : null;
    }

    /// <summary>Reads the next line of a section. At its end, gives the next heading, or null after the last.</summary>
    private bool NextData(out Words words, out string? heading)
    {
        ReadOnlySpan<char> line;
        while (input.NextLine(out line) && line.TrimStart() is [] or ['%' or '#', ..])
        {
        }

        words = new Words(line);
        heading = line.TrimStart() is ['*', ..] ? line.Trim().ToString() : null;
        return heading is null && !line.IsEmpty;
    }

    /// <summary>Finds the line <c>*Vertices</c> of the first network, and returns its words.</summary>
    private string[] FindHeader()
    {
        // In a project file, a partition or a vector has a line '*Vertices' too.
        bool isNetwork = true;
        while (input.NextLine(out var line))
        {
            string heading = new Words(line).Next().ToString().ToLowerInvariant();
            isNetwork = heading == "*network" || (isNetwork && !IsOtherObject(heading));
            if (isNetwork && heading == "*vertices")
            {
                return Words.Of(line.ToString());
            }
        }

        throw input.Error(0,
            $"A Pajek network has a line '*Vertices n', and this has none. For another format, use {Option.Format}.");
    }

    /// <summary>Reads the nodes, and returns the heading after them.</summary>
    private string? ReadVertices()
    {
        // Infomap may leave out the count, and then lists every node.
        string[] header = FindHeader();
        long headerLine = input.Line;
        int? counted =
            header is [_, var given, ..] ? (int)Numbers.Count(input, given, "nodes", Graph.MaxNodeCount) : null;
        var labels = ReadLabels(counted ?? Graph.MaxNodeCount, out int highest, out string? heading);
        int count = counted ?? (highest > 0 && highest == labels.Count ? highest : throw input.Error(headerLine,
            "The line '*Vertices' needs the number of nodes, unless every node from 1 on is listed with a label."));

        // Pajek counts the first mode. Infomap heads the edges with the first node of the second.
        firstMode = Words.Of(heading?.ToLowerInvariant() ?? "") is ["*bipartite", .. var second]
            ? Numbers.Node(input, second.FirstOrDefault(), count)
            : Numbers.TryWhole(header.ElementAtOrDefault(2), out long rows) && rows < count ? (int)rows : 0;
        nodes = new(input, count)
        {
            HeaderLine = headerLine,
            Labels = options.IgnoreLabels ? [] : labels,
            FirstSideCount = firstMode,
            NamesSidesApart = options.IsBipartite,
        };
        edges = new EdgeCollector(input, options, GraphFormat.Pajek, nodes)
        {
            WeightSource = "the line values",
            DeclaresSides = firstMode > 0,
        };
        return heading;
    }

    private Dictionary<int, string> ReadLabels(int mostNodes, out int highest, out string? heading)
    {
        Dictionary<int, string> labels = [];
        for (highest = 0; NextData(out var words, out heading);)
        {
            int node = Numbers.Node(input, words.Next(), mostNodes);
            if (NextLabel(ref words) is { } label && !labels.TryAdd(node, NodeLabels.Checked(input, label).ToString()))
            {
                throw input.Error(Invariant($"Node {node + 1} is listed twice. Is a line *Edges or *Arcs missing?"));
            }

            highest = Math.Max(highest, node + 1);
            hasDrawing |= !words.Rest.IsWhiteSpace();
        }

        return labels;
    }

    private bool StartSection(string line)
    {
        string heading = Words.Of(line)[0], name = heading.Split(':')[0].ToLowerInvariant();
        if (name == "*network" || IsOtherObject(name))
        {
            input.Notice(
                Invariant($"Only the first network was read, up to {Wording.Quote(heading)} on line {input.Line}."));
            return false;
        }

        edges.AreUndirected = name is "*edges" or "*edgeslist" or "*bipartite" || (name is "*matrix" && firstMode > 0);
        edges.DeclaresArcs |= !edges.AreUndirected;
        matrixCell = 0;
        section = name switch
        {
            "*arcs" or "*edges" or "*bipartite" => Section.Pairs,
            "*arcslist" or "*edgeslist" => Section.Lists,
            "*matrix" => Section.Matrix,
            _ => throw input.Error(
                $"Expected *Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix, and found {Wording.Quote(heading)}."),
        };
        return true;
    }

    private void EndSection()
    {
        if (section == Section.Matrix && matrixCell < MatrixCells)
        {
            throw input.Error(Invariant($"The matrix ends after {matrixCell:N0} of its {MatrixCells:N0} cells."));
        }
    }

    private void ReadData(Words words)
    {
        var first = words.Next();
        if (section == Section.Matrix)
        {
            for (var cell = first; !cell.IsEmpty; cell = words.Next())
            {
                ReadCell(cell);
            }

            return;
        }

        // In a network of several relations, a line may start with the number of its relation and a colon.
        int node =
            Numbers.Node(input, section == Section.Pairs && first is [.., ':'] ? words.Next() : first, nodes.Count);
        if (section == Section.Pairs)
        {
            int target = Numbers.Node(input, words.Next(), nodes.Count);

            // Times in brackets, or drawing parameters with a value each, may follow with no weight before them.
            var weight = words.Next();
            bool isOther = weight is ['[', ..] || (weight is [var initial, ..] && char.IsAsciiLetter(initial)
                && !words.Rest.IsWhiteSpace() && !Numbers.TryReal(weight, out _));
            hasDrawing |= isOther || !words.Rest.IsWhiteSpace();
            edges.Add(node, target, isOther ? [] : weight);
        }
        else
        {
            for (var target = words.Next(); !target.IsEmpty; target = words.Next())
            {
                // Pajek allows a sign before a neighbour, and igraph ignores it.
                edges.Add(node, Numbers.Node(input, target.TrimStart('-'), nodes.Count));
            }
        }
    }

    private void ReadCell(ReadOnlySpan<char> cell)
    {
        if (matrixCell == MatrixCells)
        {
            throw input.Error(Invariant($"The matrix has more than its {MatrixCells:N0} cells."));
        }

        var (row, column) = Math.DivRem(matrixCell++, MatrixColumns);
        if (!Numbers.TryReal(cell, out double weight))
        {
            throw input.Error($"The cell {Wording.Quote(cell)} is not a number.");
        }

        if (weight != 0)
        {
            edges.Add((int)row, firstMode + (int)column, weight);
        }
    }
}
