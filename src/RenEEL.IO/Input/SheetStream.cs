using System.Text;

namespace RenEEL.IO;

/// <summary>One sheet of a workbook as CSV with a line for each row, so that it is read like any other table.</summary>
internal sealed class SheetStream : ForwardStream
{
    private const int RowsLookedAt = 100;
    private const string UnsavedFormula = "#UNSAVED!";

    private readonly Origin origin;
    private readonly IEnumerator<string[]> rows;
    private readonly bool writesDecimalComma;

    /// <summary>The empty columns to the left of the table.</summary>
    private readonly int margin;

    /// <summary>How many cells make a row part of the table, whatever it starts with.</summary>
    private readonly int fullRow;

    /// <summary>Every cell may point to one long text, so a small workbook can stand for any amount.</summary>
    private readonly long mostCharacters;
    private long characters;
    private long rowNumber;
    private bool hasUnsavedFormulas;
    private ReadOnlyMemory<byte> line;

    public SheetStream(Origin origin, Stream workbook, GraphReadOptions options, PartChoice choice)
    {
        this.origin = origin;
        var reader = options.Workbooks ?? throw origin.Error("This is an Excel workbook. Save the sheet as CSV, or "
            + $"add the package RenEEL.IO.Excel and set {Option.Workbooks}.");
        string name = Checked(() => Choose(reader.ReadSheets(workbook), options.Sheet, choice));
        (origin.Entry, origin.Extension) = (name, "");

        // Lines of text that were pasted into the first column keep their own delimiter.
        var head = Checked(() => HeadOf(Rows()));
        origin.Delimiter = HasColumns(head) ? ',' : null;
        margin = MarginOf(head);
        fullRow = head.Where(row => !StartsLikeComment(row)).Select(Filled).Where(count => count > 1)
            .DefaultIfEmpty(2).Min();
        writesDecimalComma = options.DecimalMark == ',' && origin.Delimiter is not null;
        mostCharacters = new ExpansionLimit(workbook.Length).Bytes;
        rows = Checked(Rows().GetEnumerator);

        IEnumerable<string[]> Rows()
        {
            workbook.Position = 0;
            return reader.ReadSheets(workbook).Where(sheet => sheet.Name == name).Take(1)
                .SelectMany(sheet => sheet.Rows);
        }
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (line.IsEmpty && Checked(rows.MoveNext))
        {
            rowNumber++;
            line = Encoding.UTF8.GetBytes(LineOf(rows.Current));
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

    private static int Filled(string[] row) => row.Count(cell => cell != "");

    private static bool StartsLikeComment(string[] row) =>
        Array.Find(row, cell => cell != "").AsSpan().TrimStart() is ['#' or '%', ..];

    private static List<string[]> HeadOf(IEnumerable<string[]> rows) =>
        [.. rows.Where(row => Filled(row) > 0).Take(RowsLookedAt)];

    private static int MarginOf(List<string[]> head) =>
        head.Select(row => Array.FindIndex(row, cell => cell != "")).DefaultIfEmpty().Min();

    private static bool HasColumns(List<string[]> head) =>
        MarginOf(head) is var margin && head.Exists(row => row.Length > margin + 1);

    /// <summary>Chooses the sheet. Those that the user passed over or that are hidden are never looked into.</summary>
    private string Choose(IEnumerable<WorkbookSheet> sheets, string? chosen, PartChoice choice)
    {
        List<string> names = [], tables = [];
        foreach (var sheet in sheets)
        {
            var head = chosen is null && !sheet.IsHidden ? HeadOf(sheet.Rows) : [];
            names.AddRange(chosen is not null || head.Count > 0 ? [sheet.Name] : []);
            tables.AddRange(HasColumns(head) ? [sheet.Name] : []);
        }

        return names is []
            ? throw origin.Error("The workbook has no visible sheet with anything on it.")
            : choice.Choose(origin, names, chosen, "sheet", Option.Sheet, tables);
    }

    private string LineOf(string[] row)
    {
        long length = row.Sum(cell => cell.Length + 1L);
        if (length > Limits.RecordLength || (characters += length) > mostCharacters)
        {
            throw origin.Error(rowNumber, length > Limits.RecordLength
                ? Invariant($"A row is longer than the limit of {Limits.RecordLength:N0} characters.")
                : Invariant($"The sheet has more than {mostCharacters:N0} characters, the limit for its file's size."));
        }

        if (!hasUnsavedFormulas && row.Contains(UnsavedFormula))
        {
            hasUnsavedFormulas = true;
            origin.Notice(Invariant($"Formulas with no saved value, as in row {rowNumber}, were read as empty cells. ")
                + "To give them values, open the workbook in a spreadsheet program and save it.");
        }

        // Quotes keep a name such as '% remote' from being taken for a comment.
        bool isQuoted = StartsLikeComment(row) && Filled(row) >= fullRow;
        var cells = row.SkipWhile((cell, column) => column < margin && cell == "");
        return string.Join(',', cells.Select(cell => Cell(cell, isQuoted))) + "\n";
    }

    private string Cell(string text, bool isQuoted)
    {
        bool isNumber = writesDecimalComma && text is [not ' ', ..] && Numbers.TryReal(text, out _);
        text = isNumber ? text.Replace('.', ',') : text == UnsavedFormula ? "" : text.ReplaceLineEndings(" ");
        return origin.Delimiter is not null && (isQuoted || text.AsSpan().ContainsAny(',', '"'))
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
