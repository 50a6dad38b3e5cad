namespace RenEEL.IO;

/// <summary>
/// How far a binary file may expand, in proportion to its size. A few bytes can stand for billions of rows.
/// </summary>
/// <param name="FileLength">The bytes of the file.</param>
internal readonly record struct ExpansionLimit(long FileLength)
{
    /// <summary>
    /// Values. The first term takes a few seconds to read. Random edges cost over a byte a value, and even a sorted
    /// complete graph costs several times the hundredth of a byte that the second term asks for.
    /// </summary>
    public long Values => 20_000_000 + (100 * FileLength);

    /// <summary>Bytes. The ratio is about the most that gzip can reach.</summary>
    public long Bytes => 256_000_000 + (1000 * FileLength);

    /// <exception cref="InvalidDataException">They are too many.</exception>
    public void CheckValues(double count) => Check(count, Values, "values");

    /// <exception cref="InvalidDataException">They are too many.</exception>
    public void CheckBytes(double count) => Check(count, Bytes, "bytes");

    private void Check(double count, long most, string unit)
    {
        if (count > most)
        {
            throw new InvalidDataException(
                Invariant($"The file expands to more than {most:N0} {unit}, which is the limit for a file of ")
                + Invariant($"{FileLength:N0} bytes. If it is meant to hold that much, export it as CSV."));
        }
    }
}
