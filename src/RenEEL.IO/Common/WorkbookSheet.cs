namespace RenEEL.IO;

/// <summary>One sheet of a workbook, as an <see cref="IWorkbookReader"/> gives it.</summary>
/// <param name="name">Its name.</param>
/// <param name="rows">Its rows, which are not copied.</param>
public sealed class WorkbookSheet(string name, IEnumerable<string[]> rows)
{
    /// <summary>The name on its tab.</summary>
    public string Name { get; } = name ?? throw new ArgumentNullException(nameof(name));

    /// <summary>
    /// Its rows from the top, which can be walked once and only until the next sheet. A cell is text, and a number has
    /// a decimal point.
    /// </summary>
    /// <remarks>
    /// Text that looks like a number with a point starts with a space, since its point may group thousands. A formula
    /// that was saved with no value is <c>#UNSAVED!</c>.
    /// </remarks>
    public IEnumerable<string[]> Rows { get; } = rows ?? throw new ArgumentNullException(nameof(rows));

    /// <summary>Whether it is hidden, and so is read only when it is asked for.</summary>
    public bool IsHidden { get; init; }
}
