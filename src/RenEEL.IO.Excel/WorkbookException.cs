namespace RenEEL.IO;

/// <summary>A workbook cannot be read for a cause that we can name, unlike the damage that a library reports.</summary>
internal sealed class WorkbookException(string message) : Exception(message);
