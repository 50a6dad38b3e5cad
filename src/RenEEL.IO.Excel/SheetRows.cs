namespace RenEEL.IO;

/// <summary>Cells that are merged, by rows and columns from 0.</summary>
internal readonly record struct MergedRange(int FirstRow, int FirstColumn, int LastRow, int LastColumn);

/// <summary>Puts the cells of a sheet together, one row after another.</summary>
/// <remarks>Cells that are merged down a column, as pandas writes an index, have their value only at the top.</remarks>
internal sealed class SheetRows(IEnumerable<MergedRange> ranges)
{
    /// <summary>One cell far to the right in each row of a small file would otherwise make billions.</summary>
    private const long MostCells = 500_000_000;

    private readonly ILookup<int, MergedRange> starts =
        ranges.Where(range => range.FirstColumn == range.LastColumn).ToLookup(range => range.FirstRow);

    private readonly Dictionary<int, (int LastRow, string Text)> merged = [];
    private readonly List<string> cells = [];
    private long total;

    public void Set(int column, string text)
    {
        if (text.Length > 0)
        {
            while (cells.Count <= column)
            {
                cells.Add("");
            }

            cells[column] = text;
        }
    }

    /// <summary>Returns the cells that were set, up to the last with a value, and starts the next row.</summary>
    public string[] Take(int row)
    {
        if (cells.Count == 0)
        {
            return [];
        }

        foreach (var (column, above) in merged)
        {
            if (row <= above.LastRow)
            {
                Set(column, above.Text);
            }
            else
            {
                merged.Remove(column);
            }
        }

        foreach (var range in starts[row])
        {
            merged[range.FirstColumn] = (range.LastRow, cells.ElementAtOrDefault(range.FirstColumn) ?? "");
        }

        string[] taken = [.. cells];
        cells.Clear();
        return (total += taken.Length) <= MostCells ? taken : throw new WorkbookException(
            FormattableString.Invariant($"The rows of a sheet have more than the limit of {MostCells:N0} cells."));
    }
}
