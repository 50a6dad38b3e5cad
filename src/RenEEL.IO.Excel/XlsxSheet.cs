using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace RenEEL.IO;

/// <summary>Reads the rows of one sheet of an .xlsx workbook, in time that follows the cells that it lists.</summary>
internal sealed class XlsxSheet(ZipArchiveEntry? part, List<string> strings, XlsxStyles styles)
{
    /// <summary>The size of Excel's grid.</summary>
    private const int MostRows = 1 << 20, MostColumns = 1 << 14;

    public IEnumerable<string[]> Rows()
    {
        int given = 0;
        foreach (var (row, cells) in ListedRows().Where(row => row.Cells.Length > 0))
        {
            for (; given < row; given++)
            {
                yield return [];
            }

            given++;
            yield return cells;
        }
    }

    private static MergedRange RangeOf(XmlReader xml)
    {
        string[] corners = (xml["ref"] ?? "").Split(':');
        return new(RowOf(corners[0]), ColumnOf(corners[0]), RowOf(corners[^1]), ColumnOf(corners[^1]));
    }

    /// <summary>The row, from 0, of a reference such as B12.</summary>
    private static int RowOf(ReadOnlySpan<char> reference) =>
        int.Parse(reference[reference.IndexOfAnyInRange('0', '9')..], CultureInfo.InvariantCulture) is var row
            && row is >= 1 and <= MostRows ? row - 1 : throw OutsideGrid();

    /// <summary>Its column, from 0.</summary>
    private static int ColumnOf(string reference)
    {
        int column = 0;
        for (int index = 0; index < reference.Length && char.IsAsciiLetter(reference[index]) && column <= MostColumns;)
        {
            column = (26 * column) + char.ToUpperInvariant(reference[index++]) - 'A' + 1;
        }

        return column is >= 1 and <= MostColumns ? column - 1 : throw OutsideGrid();
    }

    private static WorkbookException OutsideGrid() => new("The workbook is damaged: a cell lies outside Excel's grid.");

    /// <summary>The rows that the sheet lists. Some programs list a row in pieces, or give a cell no column.</summary>
    private IEnumerable<(int Row, string[] Cells)> ListedRows()
    {
        // The merged cells are listed after the rows, so they take a pass of their own.
        var rows = new SheetRows(XlsxXml.Elements(part).Where(xml => xml.LocalName == "mergeCell").Select(RangeOf));
        int row = -1;
        foreach (var xml in XlsxXml.Elements(part).Where(xml => xml is { LocalName: "row", Depth: 2 }))
        {
            int next = xml["r"] is { } number ? RowOf(number) : row + 1;
            if (next != row)
            {
                yield return (row, rows.Take(row));
                row = next;
            }

            for (int depth = xml.Depth, column = -1; xml.NextInside(depth);)
            {
                if (xml.LocalName == "c")
                {
                    column = xml["r"] is [> '9', ..] reference ? ColumnOf(reference) : column + 1;
                    rows.Set(column, ReadCell(xml));
                }
            }
        }

        yield return (row, rows.Take(row));
    }

    private string ReadCell(XmlReader xml)
    {
        string? type = xml["t"], style = xml["s"], inline = null;
        string value = "";
        bool isFormula = false;
        for (int depth = xml.Depth; xml.NextInside(depth);)
        {
            isFormula |= xml.LocalName == "f";
            value = xml.LocalName == "v" ? xml.Text() : value;
            inline = xml is { LocalName: "is", NodeType: XmlNodeType.Element } ? xml.RichText() : inline;
        }

        return type switch
        {
            _ when inline is not null => CellText.Of(inline),
            "str" or "inlineStr" => CellText.Of(XlsxXml.Unescaped(value)),
            _ when value.Length == 0 => isFormula ? CellText.UnsavedFormula : "",
            "e" => "",
            "s" => strings[int.Parse(value, CultureInfo.InvariantCulture)],
            "b" => CellText.Of(value is "1" or "true"),
            "d" when value.Contains('-') && DateTime.TryParse(
                value, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var date) =>
                CellText.Of(date),
            _ when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
                CellText.Of(styles.ValueOf(number, style is null ? 0 : int.Parse(style, CultureInfo.InvariantCulture))),
            _ => value,
        };
    }
}
