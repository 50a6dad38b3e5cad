namespace RenEEL.IO;

/// <summary>Opens Excel workbooks for <see cref="GraphReader"/> and <see cref="PartitionReader"/>.</summary>
public static class ExcelWorkbooks
{
    /// <summary>For <see cref="GraphReadOptions.Workbooks"/>. Safe to use from many threads at once.</summary>
    /// <remarks>The first .xls file that it opens registers .NET's code pages for the whole process.</remarks>
    public static IWorkbookReader Reader { get; } = new WorkbookReader();

    private sealed class WorkbookReader : IWorkbookReader
    {
        public IEnumerable<WorkbookSheet> ReadSheets(Stream workbook) => Checked(SheetsOf(workbook))
            .Select(sheet => new WorkbookSheet(sheet.Name, Checked(sheet.Rows)) { IsHidden = sheet.IsHidden });

        private static IEnumerable<WorkbookSheet> SheetsOf(Stream workbook)
        {
            workbook.Position = 0;
            bool isZip = workbook.ReadByte() == 'P';
            workbook.Position = 0;
            foreach (var sheet in isZip ? XlsxWorkbook.ReadSheets(workbook) : XlsWorkbook.ReadSheets(workbook))
            {
                yield return sheet;
            }
        }

        /// <summary>The libraries meet a damaged workbook with exceptions of almost any type.</summary>
        private static IEnumerable<T> Checked<T>(IEnumerable<T> items)
        {
            using var walk = items.GetEnumerator();
            while (Next())
            {
                yield return walk.Current;
            }

            bool Next()
            {
                try
                {
                    return walk.MoveNext();
                }
                catch (Exception error) when (error is not OutOfMemoryException)
                {
                    throw new InvalidDataException(
                        error is WorkbookException
                            ? error.Message
                            : "The workbook is damaged, or this is another kind of Office document.",
                        error);
                }
            }
        }
    }
}
