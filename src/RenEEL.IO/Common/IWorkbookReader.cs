namespace RenEEL.IO;

/// <summary>Opens spreadsheet workbooks for the readers. The package RenEEL.IO.Excel has one for Excel's.</summary>
public interface IWorkbookReader
{
    /// <summary>Walks the sheets of a workbook in order.</summary>
    /// <param name="workbook">The bytes of the workbook. The stream can seek, and is left open.</param>
    /// <returns>
    /// Each sheet's name, whether it is hidden, and its rows from the top, which can be walked once and only until the
    /// next sheet. A cell is text, and a number has a decimal point.
    /// </returns>
    /// <exception cref="InvalidDataException">The workbook cannot be read. The message says why.</exception>
    IEnumerable<(string Name, bool IsHidden, IEnumerable<string[]> Rows)> ReadSheets(Stream workbook);
}
