namespace RenEEL.IO;

/// <summary>Reads a sparse matrix in any layout that scipy's <c>save_npz</c> writes. Nodes count from 0.</summary>
internal sealed class NpzReader
{
    private readonly TextInput input;
    private readonly NpzArchive archive;
    private readonly NpyArray values;
    private readonly int rows;
    private readonly int columns;
    private readonly EdgeCollector edges;
    private long zeros;

    private NpzReader(TextInput input, GraphReadOptions options, NpzArchive archive)
    {
        (this.input, this.archive) = (input, archive);
        var shape = archive.Open("shape");
        (rows, columns) = shape.Count == 2
            ? (Size(shape, "rows"), Size(shape, "columns"))
            : throw input.Error(
                $"The array has {Wording.Count(shape.Count, "dimension")}, and a graph's matrix has 2.");
        if (rows != columns && !options.IsBipartite)
        {
            throw input.Error(Invariant($"The matrix has {rows:N0} rows and {columns:N0} columns. ")
                + $"A graph's is square. If they are two sides, use {Option.KindOf(GraphKind.Bipartite, options)}.");
        }

        values = archive.Open("data");
        if (values.Count > Graph.MaxEdgeCount)
        {
            throw input.Error(Invariant($"The matrix stores more values than the limit of {Graph.MaxEdgeCount:N0}."));
        }

        if (values.IsComplex && !options.SkipsWeights)
        {
            throw input.Error($"The matrix is complex. To ignore the values, use {Option.Unweighted}.");
        }

        INodeSet nodes = options.IsBipartite ? new TwoSides(input, Nodes(rows), Nodes(columns)) : Nodes(rows);
        edges = new EdgeCollector(input, options, GraphFormat.Npz, nodes)
        {
            WeightSource = "the values",
            DeclaresArcs = true,
        };
    }

    public static GraphFile Read(TextInput input, GraphReadOptions options, NpzArchive archive)
    {
        try
        {
            return new NpzReader(input, options, archive).Read();
        }
        catch (InvalidDataException error)
        {
            throw input.Error(0, error.Message, error);
        }
    }

    private GraphFile Read()
    {
        string layout = archive.Open("format").Word();
        Action read = layout switch
        {
            "csr" or "csc" or "bsr" => () => ReadCompressed(byColumns: layout == "csc", hasBlocks: layout == "bsr"),
            "coo" => ReadCoordinates,
            "dia" => ReadDiagonals,
            _ => throw input.Error($"The layout {Wording.Quote(layout)} cannot be read. Save the matrix as csr."),
        };
        read();
        archive.Finish();

        // Blocks and diagonals are filled up with zeros, which nobody meant as edges.
        if (zeros > 0 && layout is not ("bsr" or "dia"))
        {
            input.Notice($"Skipped {Wording.Count(zeros, "stored zero")}, since a zero is no edge.");
        }

        foreach (string name in archive.Unopened.Where(name => name != "_is_array"))
        {
            edges.Unread.Add(FieldKind.Key, name);
        }

        return edges.Finish();
    }

    /// <summary>
    /// Reads rows or columns, each as a run of indices. In bsr, an index stands for a block of values.
    /// </summary>
    private void ReadCompressed(bool byColumns, bool hasBlocks)
    {
        NpyArray starts = archive.Open("indptr"), indices = archive.Open("indices");
        var (height, width) = (hasBlocks, values.Shape) switch
        {
            (false, [_]) => (1, 1),
            (true, [_, > 0 and var high, > 0 and var wide])
                when rows % high == 0 && columns % wide == 0 => (high, wide),
            _ => throw values.Damaged(),
        };
        long lines = (byColumns ? columns : rows) / height, places = (byColumns ? rows : columns) / width;
        if (starts.Count != lines + 1 || starts.NextWhole() != 0 || indices.Count != values.Shape[0])
        {
            throw Mismatch();
        }

        RefuseColumnOrder(values);
        for (long line = 0, entry = 0; line < lines; line++)
        {
            long end = starts.NextWhole();
            if (end < entry || end > indices.Count)
            {
                throw Mismatch();
            }

            for (; entry < end; entry++)
            {
                long place = Index(indices, places);
                var (row, column) = byColumns ? (place, line) : (line * height, place * width);
                for (long cell = 0; cell < height * width; cell++)
                {
                    Add(row + (cell / width), column + (cell % width), values.NextReal());
                }
            }
        }
    }

    private void ReadCoordinates()
    {
        NpyArray sources, targets;
        if (archive.Has("coords"))
        {
            // One array has all the rows and then all the columns.
            (sources, targets) = (archive.Open("coords"), archive.Open("coords"));
            RefuseColumnOrder(sources.Count == 2 * values.Count ? sources : throw Mismatch());
            for (long entry = 0; entry < values.Count; entry++)
            {
                targets.NextWhole();
            }
        }
        else
        {
            (sources, targets) = (archive.Open("row"), archive.Open("col"));
            if (sources.Count != values.Count || targets.Count != values.Count)
            {
                throw Mismatch();
            }
        }

        for (long entry = 0; entry < values.Count; entry++)
        {
            Add(Index(sources, rows), Index(targets, columns), values.NextReal());
        }
    }

    /// <summary>
    /// Each diagonal has a value for each column, and those that fall outside the matrix do not count.
    /// </summary>
    private void ReadDiagonals()
    {
        var array = archive.Open("offsets");
        List<long> offsets = [];
        while (offsets.Count < array.Count)
        {
            offsets.Add(array.NextWhole());
        }

        long length = values.Shape is [var count, var each] && count == offsets.Count ? each : throw Mismatch();
        for (long entry = 0; entry < values.Count; entry++)
        {
            var (diagonal, column) = values.IsByColumns
                ? (entry % offsets.Count, entry / offsets.Count)
                : (entry / length, entry % length);
            var (row, value) = (column - offsets[(int)diagonal], values.NextReal());
            if (row >= 0 && row < rows && column < columns)
            {
                Add(row, column, value);
            }
        }
    }

    private void Add(long row, long column, double value)
    {
        if (value == 0)
        {
            zeros++;
        }
        else if (values.IsBoolean)
        {
            edges.Add((int)row, (int)column);
        }
        else
        {
            edges.Add((int)row, (int)column, value);
        }
    }

    private CountedNodes Nodes(int count)
    {
        var nodes = new CountedNodes(input, count) { FirstNumber = 0 };
        nodes.CheckMentions(2 * values.Count);
        return nodes;
    }

    private int Size(NpyArray shape, string noun) =>
        (int)Numbers.Count(input, Invariant($"{shape.NextWhole()}"), noun, Graph.MaxNodeCount);

    private long Index(NpyArray indices, long count) => indices.NextWhole() is var index && index >= 0 && index < count
        ? index
        : throw input.Error(Invariant($"The index {index:N0} is outside the matrix of {rows:N0} by {columns:N0}."));

    private void RefuseColumnOrder(NpyArray array)
    {
        if (array.IsByColumns)
        {
            throw input.Error("The matrix is stored in Fortran's order, which cannot be read. Save it as csr.");
        }
    }

    private GraphFileException Mismatch() =>
        input.Error("The arrays of the matrix do not fit its shape or each other.");
}
