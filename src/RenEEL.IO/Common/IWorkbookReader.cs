namespace RenEEL.IO;

/// <summary>Opens spreadsheet workbooks for the readers. The package RenEEL.IO.Excel has one for Excel's.</summary>
public interface IWorkbookReader
{
    /// <summary>Walks the sheets of a workbook in order.</summary>
    /// <param name="workbook">The bytes of the workbook. The stream can seek, and is left open.</param>
    /// <exception cref="InvalidDataException">The workbook cannot be read. The message says why.</exception>
    IEnumerable<WorkbookSheet> ReadSheets(Stream workbook);
}
