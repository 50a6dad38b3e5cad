namespace RenEEL.IO;

/// <summary>Reads Matrix Market files, in coordinate and array form.</summary>
internal static class MatrixMarketReader
{
    public static GraphFile Read(TextInput input, GraphReadOptions options)
    {
        var (isSparse, values, symmetry) = ReadBanner(input, options);
        if (!NextData(input, out var words))
        {
            throw input.Error("The file ends before the line that gives the size of the matrix.");
        }

        long size = Numbers.Count(input, words.Next(), "rows", Graph.MaxNodeCount);
        long columns = Numbers.Count(input, words.Next(), "columns", Graph.MaxNodeCount);
        if (size != columns && !(options.IsBipartite && symmetry == "general"))
        {
            throw input.Error(Invariant($"The matrix has {size:N0} rows and {columns:N0} columns. ")
                + (symmetry == "general"
                    ? $"A graph's is square. If they are two sides, use {Option.KindOf(GraphKind.Bipartite, options)}."
                    : $"A {symmetry} matrix is square."));
        }

        // A symmetric array lists each column from the diagonal down, and a skew one from below the diagonal.
        int below = symmetry == "skew-symmetric" ? 1 : 0;
        long entries = isSparse ? Numbers.Count(input, words.Next(), "entries", Graph.MaxEdgeCount)
            : symmetry == "general" ? size * columns : size * (size + 1 - (2 * below)) / 2;
        var rows = new CountedNodes(input, (int)size);
        INodeSet nodes = options.IsBipartite ? new TwoSides(input, rows, new CountedNodes(input, (int)columns)) : rows;
        bool hasOpposites = below == 1 && values > 0 && !options.SkipsWeights;
        var edges = new EdgeCollector(input, options, GraphFormat.MatrixMarket, nodes)
        {
            WeightSource = "the values",
            DeclaresArcs = symmetry == "general",
            AreUndirected = symmetry != "general" && !hasOpposites,
        };

        int row = below, column = 0;
        for (long entry = 0; entry < entries; entry++)
        {
            if (!NextData(input, out words))
            {
                throw input.Error(Invariant($"The file ends after {entry:N0} of its {entries:N0} entries."));
            }

            if (isSparse)
            {
                row = Numbers.Node(input, words.Next(), (int)size);
                column = Numbers.Node(input, words.Next(), (int)columns);
            }

            ReadOnlySpan<char> value = values > 0 ? words.Next() : [], imaginary = values > 1 ? words.Next() : "0";
            if ((values > 0 && value.IsEmpty) || !words.Next().IsEmpty)
            {
                throw input.Error($"The banner announces {Wording.Count(values, "value")} for each entry.");
            }

            // A skew-symmetric matrix has the opposite of each value across the diagonal.
            double opposite = hasOpposites && Numbers.TryReal(value, out double given) ? -given : 0;
            if (opposite != 0 && !(options.IsSigned && (options.IsDirected || options.IsBipartite)))
            {
                throw input.Error("A skew-symmetric matrix has a negative weight opposite each positive one. "
                    + $"To keep both, use {Option.KindOf(GraphKind.Directed | GraphKind.Signed)}.");
            }

            if (isSparse || !IsZero(value) || !IsZero(imaginary))
            {
                edges.Add(row, column, value);
            }

            if (opposite != 0)
            {
                edges.Add(column, row, opposite);
            }

            if (!isSparse && ++row == size)
            {
                column++;
                row = symmetry == "general" ? 0 : column + below;
            }
        }

        return NextData(input, out _)
            ? throw input.Error(Invariant($"There are more entries than the {entries:N0} that the header announces."))
            : edges.Finish();
    }

    private static bool IsZero(ReadOnlySpan<char> text) => Numbers.TryReal(text, out double value) && value == 0;

    private static (bool IsSparse, int Values, string Symmetry) ReadBanner(TextInput input, GraphReadOptions options)
    {
        ReadOnlySpan<char> line;
        while (input.NextLine(out line) && line.IsWhiteSpace())
        {
        }

        if (Words.Of(line.Trim().TrimStart('%').ToString().ToLowerInvariant()) is not
            ["matrixmarket", "matrix", ("coordinate" or "array") and var layout,
            ("real" or "double" or "integer" or "unsigned-integer" or "complex" or "pattern") and var field,
            ("general" or "symmetric" or "skew-symmetric" or "hermitian") and var symmetry]
            || (layout, field) is ("array", "pattern"))
        {
            throw input.Error($"Expected a banner such as '%%MatrixMarket matrix coordinate real general', and found "
                + $"{Wording.Quote(line)}. For another format, use {Option.Format}.");
        }

        if (!options.SkipsWeights && field == "complex")
        {
            throw input.Error($"The matrix is complex. To ignore the values, use {Option.Unweighted}.");
        }

        return (layout == "coordinate", field == "pattern" ? 0 : field == "complex" ? 2 : 1, symmetry);
    }

    private static bool NextData(TextInput input, out Words words)
    {
        ReadOnlySpan<char> line;
        while (input.NextLine(out line) && line.TrimStart() is [] or ['%', ..])
        {
        }

        words = new Words(line);
        return !line.IsEmpty;
    }
}
