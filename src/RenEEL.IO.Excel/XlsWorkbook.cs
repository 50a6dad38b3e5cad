using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace RenEEL.IO;

/// <summary>Reads the binary workbooks of Excel 97 to 2003, whose container also holds any encrypted one.</summary>
internal static class XlsWorkbook
{
    public static IEnumerable<WorkbookSheet> ReadSheets(Stream workbook)
    {
        using var reader = Open(workbook);
        for (bool any = reader.ResultsCount > 0; any; any = reader.NextResult())
        {
            bool isHidden = reader.VisibleState is "hidden" or "veryhidden";
            yield return new WorkbookSheet(reader.Name ?? "", Rows(reader)) { IsHidden = isHidden };
        }
    }

    private static IExcelDataReader Open(Stream workbook)
    {
        // The library asks for Windows-1252 whatever the workbook has.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return ExcelReaderFactory.CreateReader(workbook, new() { LeaveOpen = true });
        }
        catch (InvalidPasswordException)
        {
            throw new WorkbookException("The workbook has a password. Save a copy without one.");
        }
    }

    private static IEnumerable<string[]> Rows(IExcelDataReader sheet)
    {
        var rows = new SheetRows((sheet.MergeCells ?? [])
            .Select(range => new MergedRange(range.FromRow, range.FromColumn, range.ToRow, range.ToColumn)));
        for (int row = 0; sheet.Read(); row++)
        {
            for (int column = 0; column < sheet.FieldCount; column++)
            {
                rows.Set(column, CellText.Of(sheet.GetValue(column)));
            }

            yield return rows.Take(row);
        }
    }
}
