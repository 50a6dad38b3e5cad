namespace RenEEL.IO;

/// <summary>Tells binary files apart by their first bytes.</summary>
internal static class Signatures
{
    public const string NumPyArchive = "a NumPy archive" + SaveSparse;

    private const string SaveSparse =
        ", which cannot be read. Save a sparse matrix with scipy's save_npz, or export the edges as CSV";
    private const string Unpack = ". Unpack it first";
    private const string Export = ", which cannot be read. Export its edges as CSV";

    public static string? PackingOf(ReadOnlySpan<byte> head) => head switch
    {
        [0x1F, 0x8B, ..] => "gzip",
        [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', 0x31, 0x41, 0x59, ..] => "bzip2",
        [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', 0x17, ..] => "bzip2",
        [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] => "zip",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "workbook",

        // A page or, in a table with no rows, the footer follows the mark.
        _ when head.StartsWith("PAR1\x15"u8) => "Parquet",
        _ => null,
    };

    /// <summary>Names a kind of file that we do not read, and says what to do with it.</summary>
    public static string? ForeignKindOf(ReadOnlySpan<byte> head) => head switch
    {
        [0xFD, (byte)'7', (byte)'z', ..] => "an xz file" + Unpack,
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "a Zstandard file" + Unpack,
        [0x04, 0x22, 0x4D, 0x18, ..] => "an LZ4 file" + Unpack,
        [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => "a 7-Zip archive" + Unpack,
        { Length: > 263 } when head[256..].StartsWith("\0ustar"u8) => "a tar archive" + Unpack,
        _ when head.StartsWith("Rar!\x1A"u8) => "a RAR archive" + Unpack,
        [0x80, >= 2 and <= 5, ..] => "a Python pickle" + Export,
        [0x89, (byte)'H', (byte)'D', (byte)'F', ..] => "an HDF5 file" + Export,
        [0x93, (byte)'N', (byte)'U', (byte)'M', ..] => "a NumPy array" + SaveSparse,
        [0xE2, 0x9B, 0xBE, (byte)' ', (byte)'g', (byte)'t', ..] => "a graph-tool file" + Export,
        [(byte)'P', (byte)'A', (byte)'R', (byte)'E', _, _, 0, 0, ..] => "an encrypted Parquet file" + Export,
        _ when head.StartsWith("ARROW1\0"u8) => "an Arrow or Feather file" + Export,
        _ when head.StartsWith("SQLite format 3"u8) => "an SQLite database" + Export,
        _ when head.StartsWith("MATLAB "u8) && head.IndexOf("MAT-file"u8) > 0 => "a MATLAB file" + Export,
        _ when head.StartsWith("X\n\0\0"u8) || head.StartsWith("RDX2\n"u8) || head.StartsWith("RDX3\n"u8) =>
            "an R data file" + Export,
        _ when head.StartsWith("%PDF-"u8) => "a PDF document" + Export,
        _ => null,
    };

    /// <summary>Names a kind of file that is a zip of its own parts, by one of those parts.</summary>
    public static string? ForeignKindOfZip(string entry) => entry switch
    {
        "content.xml" => "an OpenDocument file. Save the sheet as CSV or as an Excel workbook",
        "word/document.xml" => "a Word document" + Export,
        "Index/Document.iwa" => "an Apple Numbers document" + Export,
        "Project_xml" => "a Gephi project. Export the graph as GEXF",
        "indptr.npy" or "arr_0.npy" => NumPyArchive,
        _ when entry.EndsWith("/cytables.xml", StringComparison.Ordinal) =>
            "a Cytoscape session. Export the network as GraphML",
        _ => null,
    };
}
