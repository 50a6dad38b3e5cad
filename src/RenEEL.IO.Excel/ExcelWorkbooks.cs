using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace RenEEL.IO;

/// <summary>Opens Excel workbooks for <see cref="GraphReader"/> and <see cref="PartitionReader"/>.</summary>
public static class ExcelWorkbooks
{
    /// <summary>For <see cref="GraphReadOptions.Workbooks"/>. Safe to use from many threads at once.</summary>
    /// <remarks>The first workbook that it opens registers .NET's code pages for the whole process.</remarks>
    public static IWorkbookReader Reader { get; } = new WorkbookReader();

    private sealed class WorkbookReader : IWorkbookReader
    {
        /// <summary>One stray cell in the far corner makes billions, which would take minutes to walk.</summary>
        private const long MostCells = 500_000_000;

        public IEnumerable<WorkbookSheet> ReadSheets(Stream workbook)
        {
            // The library asks for Windows-1252 whatever the workbook has.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = Checked(() => ExcelReaderFactory.CreateReader(workbook, new() { LeaveOpen = true }));
            for (bool any = reader.ResultsCount > 0; any; any = Checked(reader.NextResult))
            {
                bool isHidden = reader.VisibleState is "hidden" or "veryhidden";
                yield return new WorkbookSheet(reader.Name ?? "", Rows(reader)) { IsHidden = isHidden };
            }
        }

        private static IEnumerable<string[]> Rows(IExcelDataReader sheet)
        {
            if ((long)sheet.RowCount * sheet.FieldCount > MostCells)
            {
                throw new InvalidDataException(FormattableString.Invariant(
                    $"The sheet '{sheet.Name}' spans more than the limit of {MostCells:N0} cells."));
            }

            // Cells that are merged down a column, as pandas writes an index, have their value only at the top.
            var starts = (sheet.MergeCells ?? []).Where(range => range.FromColumn == range.ToColumn)
                .ToLookup(range => range.FromRow);
            Dictionary<int, (int LastRow, string Text)> merged = [];
            for (int row = 0; Checked(() => sheet.Read() ? Cells(sheet) : null) is { } cells; row++)
            {
                foreach (var range in starts[row])
                {
                    merged[range.FromColumn] = (range.ToRow, cells.ElementAtOrDefault(range.FromColumn) ?? "");
                }

                for (int column = 0; column < cells.Length && merged.Count > 0; column++)
                {
                    if (merged.TryGetValue(column, out var above) && row <= above.LastRow)
                    {
                        cells[column] = above.Text;
                    }
                }

                yield return cells;
            }
        }

        private static string[] Cells(IExcelDataReader row)
        {
            int width = row.FieldCount;
            while (width > 0 && row.IsDBNull(width - 1))
            {
                width--;
            }

            return [.. Enumerable.Range(0, width).Select(column => Text(row, column))];
        }

        private static string Text(IExcelDataReader row, int column) => row.GetValue(column) switch
        {
            double number when double.IsInteger(number) && Math.Abs(number) < 1e18 =>
                ((long)number).ToString(CultureInfo.InvariantCulture),
            DateTime time => time.ToString(time == time.Date ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
            bool truth => truth ? "TRUE" : "FALSE",
            var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

        /// <summary>The library meets a damaged workbook with exceptions of almost any type.</summary>
        private static T Checked<T>(Func<T> read)
        {
            try
            {
                return read();
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                throw new InvalidDataException(
                    error is InvalidPasswordException
                        ? "The workbook has a password. Save a copy without one."
                        : "The workbook is damaged, or this is another kind of Office document.",
                    error);
            }
        }
    }
}
