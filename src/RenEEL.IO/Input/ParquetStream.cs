using System.Buffers;
using System.Text;

namespace RenEEL.IO;

/// <summary>A Parquet table as CSV under the names of its columns, so that it is read like any other table.</summary>
internal sealed class ParquetStream : ForwardStream
{
    /// <summary>What pandas calls an index that has no name. It comes last, where pandas' CSV has it first.</summary>
    private const string PandasIndex = "__index_level_0__";

    /// <summary>Stands for a value that has no text, such as a list, so that its column is seen to hold data.</summary>
    private const string NoText = "<nested>";

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n");

    private readonly Origin origin;
    private readonly IEnumerator<string?[]> rows;
    private readonly ArrayBufferWriter<byte> text = new();
    private readonly string[] names;

    /// <summary>The columns in the order in which they are written.</summary>
    private readonly int[] order;
    private readonly bool[] lacksText;
    private int position;

    /// <param name="origin">The file.</param>
    /// <param name="file">Its bytes, from the start.</param>
    /// <param name="options">Have the reader.</param>
    /// <param name="indexNamesNodes">Whether a data frame's index is put first, as the names of nodes.</param>
    public ParquetStream(Origin origin, Stream file, GraphReadOptions options, bool indexNamesNodes)
    {
        this.origin = origin;
        var reader = options.Parquet ?? throw origin.Error("This is a Parquet file. Export the table as CSV, or add "
            + $"the package RenEEL.IO.Parquet and set {Option.Parquet}.");
        (origin.Format, origin.Delimiter, origin.Extension) = (GraphFormat.Parquet, ',', "");
        rows = reader.ReadRows(file).GetEnumerator();
        names = NextRow() ? [.. rows.Current.Select(name => name ?? "")] : [];
        lacksText = new bool[names.Length];
        order = [.. Enumerable.Range(0, names.Length)];
        if (indexNamesNodes && names is [.., PandasIndex])
        {
            (order, names[^1]) = ([names.Length - 1, .. order[..^1]], "");
        }

        Write(names, isHeader: true);
    }

    /// <summary>
    /// Settles what a Parquet file cannot leave open: it names its columns, and its numbers are numbers.
    /// </summary>
    public static GraphReadOptions Settle(GraphReadOptions options) =>
        options with { Header = true, DecimalMark = '.' };

    /// <summary>Refuses a reading that took names from a column whose values have no text.</summary>
    /// <param name="taken">The names of the nodes or the communities that were read.</param>
    /// <param name="advice">What the user can do.</param>
    public void CheckNames(IEnumerable<string> taken, string advice)
    {
        if (lacksText.Contains(true) && taken.Contains(NoText))
        {
            throw origin.Error("Names cannot be read from a column of lists, maps, structs or booleans: "
                + $"{Wording.QuoteAll([.. names.Where((_, column) => lacksText[column])])}. {advice}");
        }
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (position == text.WrittenCount)
        {
            text.ResetWrittenCount();
            position = 0;
            while (text.WrittenCount < count && NextRow())
            {
                Write(rows.Current, isHeader: false);
            }
        }

        int taken = Math.Min(count, text.WrittenCount - position);
        text.WrittenSpan.Slice(position, taken).CopyTo(buffer.AsSpan(offset));
        position += taken;
        return taken;
    }

    protected override void Dispose(bool disposing)
    {
        rows.Dispose();
        base.Dispose(disposing);
    }

    private bool NextRow()
    {
        try
        {
            return rows.MoveNext();
        }
        catch (InvalidDataException error)
        {
            throw origin.Error(Wording.Printable(error.Message, 300), error);
        }
    }

    private void Write(string?[] row, bool isHeader)
    {
        for (int place = 0; place < order.Length; place++)
        {
            string cell = row[order[place]] ?? NoText;
            lacksText[order[place]] |= row[order[place]] is null;

            // Quotes keep a name from passing for the start of another format, for a comment or for padding.
            if (cell is [var first, ..] && (isHeader || first is '#' or '%' || char.IsWhiteSpace(first)
                || char.IsWhiteSpace(cell[^1]) || cell.AsSpan().ContainsAny(NeedQuotes)))
            {
                cell = $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
            }

            Encoding.UTF8.GetBytes(cell, text);
            text.Write(place < order.Length - 1 ? ","u8 : "\n"u8);
        }
    }
}
