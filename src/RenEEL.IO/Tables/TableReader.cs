namespace RenEEL.IO;

/// <summary>Tells the kinds of table apart, and hands each to its reader.</summary>
internal static class TableReader
{
    public static GraphFile Read(TextInput input, GraphReadOptions options, GraphFormat? format)
    {
        var sample = Delimiters.Sample(input, options.Delimiter, row => Headings.NamesEnds(row, options));
        bool mayBeMatrix = format is null && options is { SourceColumn: null, TargetColumn: null, WeightColumn: null };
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
