namespace RenEEL.IO;

/// <summary>Opens Parquet files for the readers. The package RenEEL.IO.Parquet has one.</summary>
public interface IParquetReader
{
    /// <summary>Walks the table: first the names of its columns, and then its rows.</summary>
    /// <param name="file">The bytes of the file. The stream can seek, and is left open.</param>
    /// <returns>
    /// Rows that are valid until the next is asked for. A cell is text, and a number has a decimal point. A missing
    /// value is empty, and one that has no text, such as a list, is null.
    /// </returns>
    /// <exception cref="InvalidDataException">The file cannot be read. The message says why.</exception>
    IEnumerable<string?[]> ReadRows(Stream file);
}
