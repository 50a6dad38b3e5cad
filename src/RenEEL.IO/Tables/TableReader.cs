namespace RenEEL.IO;

/// <summary>Tells the kinds of table apart, and hands each to its reader.</summary>
/// <remarks>
/// The first rows settle everything, in this order: the delimiter (<see cref="Delimiters"/>), matrix or edges
/// (<see cref="MatrixDetector"/>), the header (<see cref="Headings"/>), and the columns (<see cref="EndChoice"/>).
/// Then all rows are read once, and <see cref="EdgeTableDoubts"/> and <see cref="UnreadColumns"/> give the notices.
/// </remarks>
internal static class TableReader
{
    public static GraphFile Read(TextInput input, GraphReadOptions options, GraphFormat? format)
    {
        var sample = Delimiters.Sample(input, options.Delimiter, row => Headings.NamesEnds(row, options));
        bool mayBeMatrix = format is null
            && options is { SourceColumn: null, TargetColumn: null, WeightColumn: null, LayerSource: null };
        if (mayBeMatrix && ((options.IsBipartite && TwoModeMatrix.Fits(input, sample, options))
            || MatrixDetector.Recognizes(input, sample)))
        {
            format = GraphFormat.Matrix;
        }

        format ??= input.Origin.Format;
        format ??= sample.Delimiter == ' ' || (sample.Delimiter == '\t' && !Extensions.IsTable(input.Extension))
            ? GraphFormat.EdgeList
            : GraphFormat.Csv;
        return format switch
        {
            GraphFormat.Matrix => MatrixReader.Read(input, options, sample),
            GraphFormat.AdjacencyList => AdjacencyListReader.Read(input, options, sample),
            _ => new EdgeTableReader(input, options, sample, format.Value).Read(),
        };
    }
}
