namespace RenEEL.IO;

/// <summary>Finds which of the columns that an edge table's reading leaves alone hold data, in any row.</summary>
internal sealed class UnreadColumns(TableLayout layout, RowMarks marks, IEnumerable<int> columns)
{
    private readonly List<int> empty = [.. columns];
    private readonly SortedDictionary<int, string> firstValues = [];

    /// <summary>The first column that has been empty so far. Rows that end before it need no look.</summary>
    public int FirstEmpty => empty is [var first, ..] ? first : int.MaxValue;

    public void Look(Row row)
    {
        for (int index = empty.Count - 1; index >= 0; index--)
        {
            var cell = row[empty[index]];
            if (!cell.IsEmpty && !marks.Explains(empty[index], cell) && !Vocabulary.IsMissing(cell))
            {
                firstValues[empty[index]] = cell.ToString();
                empty.RemoveAt(index);
            }
        }
    }

    public void AddTo(EdgeCollector edges, bool mayHaveLayers)
    {
        foreach (var (index, value) in firstValues)
        {
            // pandas and R number the rows in a first column with no name, which is no data.
            var column = new Column(index, layout);
            bool isNumber = WeightParser.LooksLikeNumber(value) || Headings.HoldsNumbers(layout.Body, index);
            if (!(index == 0 && layout.Header?[0] == "" && column.IsNumbers))
            {
                bool isIdOrTime = column is { Name: "id" } or { Index: 0, Rises: true };
                edges.Unread.Add(FieldKind.Column, layout.NameOf(index), isNumber && !isIdOrTime);
                edges.Unread.LayerAdvice ??= mayHaveLayers ? LayerAdvice(column) : null;
                edges.Content = new() { Unkept = "other columns" };
            }
        }
    }

    private string? LayerAdvice(Column column) =>
        column.Name == Vocabulary.Layer ? $"To keep the layers apart, use {Option.Layer}."
        : column.Name is { } name && ColumnNames.IsTime(name)
            ? $"To cut {layout.Describe(column.Index)} into time slices, use {Option.Time}."
            : null;
}
