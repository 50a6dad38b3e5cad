namespace RenEEL.IO;

/// <summary>Reads a table of weights, which is square or has a side each way. Zero is no edge.</summary>
internal static class MatrixReader
{
    public static GraphFile Read(TextInput input, GraphReadOptions options, TableSample sample)
    {
        if (sample.Rows.Count == 0)
        {
            throw input.Error(0, "The file has no rows.");
        }

        var layout =
            options.IsBipartite ? TwoModeMatrix.LayOut(sample, options.Header) : LayOut(sample, options.Header);
        var (header, names, nameColumn, remarks) = layout;
        Headings.NoticeTitle(input, sample, header);
        var nodes = new DeclaredNodes(input, GraphReadOptions.Default);
        var firstSide = options.IsBipartite ? new DeclaredNodes(input, GraphReadOptions.Default) : null;
        foreach (var (index, name) in names.Index())
        {
            nodes.Declare(Invariant($"{index + 1}"), name);
        }

        INodeSet all = firstSide is null ? nodes : new TwoSides(input, firstSide, nodes);
        var edges = new EdgeCollector(input, options, GraphFormat.Matrix, all) { WeightSource = "the cells" };
        Array.ForEach(remarks, name => edges.Unread.Add(FieldKind.Column, name));
        var values = sample.Below(header).SelectMany(row => row.Cells.Skip(layout.FirstValue).Take(names.Length));
        var weights = new WeightParser(input, sample.Delimiter, options.DecimalMark, values);
        var rows = new RowReader(input, sample, header + 1);
        var unread = Enumerable.Range(0, names.Length).ToHashSet();
        int count = 0;
        for (; rows.Next(); count++)
        {
            var row = rows.Row;
            string? name = nameColumn < 0 ? null : row[nameColumn].ToString();
            int source = firstSide?.Declare(Invariant($"{count + 1}"), name).Key ?? NodeOfRow(name);
            int given = row.Count - layout.OtherCells;
            if (given > names.Length || (sample.Delimiter == ' ' && given + remarks.Length < names.Length))
            {
                throw input.Error($"The row has {Wording.Count(given, "value")} for {names.Length} columns.");
            }

            for (int target = 0; target < Math.Min(names.Length, row.Count); target++)
            {
                var cell = row[target + layout.FirstValue];
                double weight = 0;
                if (!cell.IsEmpty && !(options.NaIsMissing && Vocabulary.IsMissing(cell))
                    && (!weights.TryParse(cell, out weight) || (double.IsNaN(weight) && !options.SkipsWeights)))
                {
                    throw input.Error(
                        $"The cell {Wording.Quote(cell)} in column {Wording.Quote(names[target])} is not a number."
                        + (Vocabulary.IsMissing(cell) ? $" To read it as no edge, use {Option.NaIsMissing}." : ""));
                }

                if (weight != 0)
                {
                    edges.Add(source, target, weight);
                }
            }
        }

        string?[] last = [names.LastOrDefault(), firstSide?.Declared is [.., var lastRow] ? lastRow.Label : null];
        if (Array.Find(last, name => ColumnNames.Plain(name ?? "") is "total" or "grandtotal" or "all") is { } sums)
        {
            input.Notice($"{Wording.Quote(sums)} was read as a node. If it holds sums, delete it.");
        }

        return unread.Count == 0 || options.IsBipartite
            ? edges.Finish()
            : throw input.Error($"The matrix ends after {Wording.Count(count, "row")}, and has {names.Length} columns. "
                + $"There is no row for {Wording.Quote(names[unread.Min()])}. "
                + MatrixDetector.Advice(options));

        // Rows in the order of the columns go by position, which keeps apart nodes that share a name.
        int NodeOfRow(string? name)
        {
            int node = count < names.Length && (name is null || name == names[count]) ? count
                : name is null ? -1 : layout.NodeOf(name);
            return unread.Remove(node) ? node : throw input.Error(
                $"The row {Wording.Quote(name ?? rows.Row[0])} has no column of its own. A graph's matrix is square, "
                + $"with the same names on its rows and columns. {MatrixDetector.Advice(options)}");
        }
    }

    private static MatrixLayout LayOut(TableSample sample, bool? hasHeader)
    {
        var rows = sample.Rows;
        if (hasHeader != false && MatrixDetector.FindLayout(sample) is { } found)
        {
            return found;
        }

        int belowTitles = Math.Max(0, rows.FindIndex(row => row.Width > 1));
        return hasHeader ?? !rows[0].AreNumbers(0)
            ? MatrixLayout.Below(sample, rows[belowTitles].AreNumbers(0) ? 0 : belowTitles)
            : MatrixLayout.Bare(rows[0].Width);
    }
}
