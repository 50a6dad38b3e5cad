namespace RenEEL.IO;

/// <summary>Reports a damaged Parquet file in one way.</summary>
internal static class Damage
{
    public static InvalidDataException Error(Exception? inner = null) =>
        new("The Parquet data is damaged or cut short.", inner);

    /// <summary>Reads a description, and leaves our own refusals and the stream's failures as they are.</summary>
    public static T Checked<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is EndOfStreamException or FormatException or OverflowException)
        {
            throw Error(error);
        }
    }
}
