using System.Text;

namespace RenEEL.IO;

/// <summary>One sheet of a workbook as CSV with a line for each row, so that it is read like any other table.</summary>
internal sealed class SheetStream : ForwardStream
{
    private const int RowsLookedAt = 100;

    private readonly Origin origin;
    private readonly IEnumerator<string[]> rows;

    /// <summary>The empty columns to the left of the table.</summary>
    private readonly int margin;
    private ReadOnlyMemory<byte> line;

    public SheetStream(Origin origin, Stream workbook, GraphReadOptions options, PartChoice choice)
    {
        this.origin = origin;
        var reader = options.Workbooks ?? throw origin.Error("This is an Excel workbook. Save the sheet as CSV, or "
            + $"add the package RenEEL.IO.Excel and set {Option.Workbooks}.");
        var sheets = Checked(() => reader.ReadSheets(workbook)
            .Select(sheet => (sheet.Name, sheet.IsHidden, Head: HeadOf(sheet.Rows))).ToList());
        var names = sheets.Where(sheet => options.Sheet is not null || sheet is { IsHidden: false, Head.Count: > 0 })
            .Select(sheet => sheet.Name).ToList();
        string name = names is []
            ? throw origin.Error("The workbook has no visible sheet with anything on it.")
            : choice.Choose(origin, names, options.Sheet, "sheet", Option.Sheet);

        // Lines of text that were pasted into the first column keep their own delimiter.
        (origin.Entry, origin.Extension) = (name, "");
        var head = sheets.Find(sheet => sheet.Name == name).Head;
        margin = head.Select(row => Array.FindIndex(row, cell => cell != "")).DefaultIfEmpty().Min();
        origin.Delimiter = head.Exists(row => row.Length > margin + 1) ? ',' : null;
        workbook.Position = 0;
        rows = reader.ReadSheets(workbook).Where(sheet => sheet.Name == name).Take(1).SelectMany(sheet => sheet.Rows)
            .GetEnumerator();
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (line.IsEmpty && Checked(rows.MoveNext))
        {
            var cells = rows.Current.SkipWhile((cell, column) => column < margin && cell == "");
            line = Encoding.UTF8.GetBytes(string.Join(',', cells.Select(Cell)) + "\n");
        }

        int taken = Math.Min(count, line.Length);
        line[..taken].CopyTo(buffer.AsMemory(offset));
        line = line[taken..];
        return taken;
    }

    protected override void Dispose(bool disposing)
    {
        rows.Dispose();
        base.Dispose(disposing);
    }

    private static List<string[]> HeadOf(IEnumerable<string[]> rows) =>
        [.. rows.Where(row => Array.Exists(row, cell => cell != "")).Take(RowsLookedAt)];

    private string Cell(string text)
    {
        text = text.ReplaceLineEndings(" ");
        return origin.Delimiter is not null && text.AsSpan().ContainsAny(',', '"')
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }

    private T Checked<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidDataException error)
        {
            throw origin.Error(Wording.Printable(error.Message, 300), error);
        }
    }
}
