namespace RenEEL.IO;

/// <summary>Tells a file's format. What the content declares comes first, then the extension, then the shape.</summary>
internal static class FormatDetector
{
    /// <summary>Returns the format, or null for a table, whose kind shows only once it is split into cells.</summary>
    /// <param name="input">The file.</param>
    /// <param name="chosen">The user's format. It overrides all but the mark of a binary format.</param>
    public static GraphFormat? Choose(TextInput input, GraphFormat? chosen) => (input.Origin.Format, chosen) switch
    {
        (null, GraphFormat.Parquet or GraphFormat.Npz) =>
            throw input.Error(0, $"The file is not what {Option.FormatOf(chosen.Value)} says."),
        (null, _) => chosen ?? Detect(input),
        (GraphFormat.Parquet, GraphFormat.Csv or GraphFormat.EdgeList or GraphFormat.Matrix
            or GraphFormat.AdjacencyList) => chosen,
        (GraphFormat.Parquet, null or GraphFormat.Parquet) => null,
        (GraphFormat.Npz, null or GraphFormat.Npz) => GraphFormat.Npz,
        var (actual, _) =>
            throw input.Error(0, $"The file is {actual}, and not what {Option.FormatOf(chosen!.Value)} says."),
    };

    private static GraphFormat? Detect(TextInput input)
    {
        if (input.Origin.Delimiter is not null)
        {
            return null;
        }

        var head = HeadLines.Of(input);
        if (FromMarks(input, head) is { } marked)
        {
            return marked;
        }

        return ForeignFormats.Find(head, input.Extension) is { } foreign
            ? throw input.Error(0, $"This looks like {foreign}, which cannot be read. Convert it to an edge list or "
                + $"GraphML. If it is something else, name that with {Option.Format}.")
            : Extensions.FormatOf(input.Extension) ?? (SifReader.Fits(head) ? GraphFormat.Sif
                : !Extensions.IsTable(input.Extension) && MetisShape.Fits(input, head) ? GraphFormat.Metis : null);
    }

    /// <summary>Returns the format that the content declares, if any.</summary>
    public static GraphFormat? FromMarks(TextInput input, HeadLines head)
    {
        string text = string.Join('\n', head.Lines).TrimStart();
        if (StartsWith(text.TrimStart('%'), "MatrixMarket"))
        {
            return GraphFormat.MatrixMarket;
        }

        if (text is ['<', ..] && (text is [_, '?' or '!', ..] || Has(text, "<graphml") || Has(text, "<gexf")))
        {
            return Has(text, "<gexf") ? GraphFormat.Gexf
                : Has(text, "<graphml") || Has(text, ":graphml") ? GraphFormat.GraphML
                : Extensions.FormatOf(input.Extension) is var format and (GraphFormat.Gexf or GraphFormat.GraphML)
                    && !Has(text, "<html") ? format
                : throw input.Error(0, $"This is {ForeignFormats.OfXml(text)}, but neither GraphML nor GEXF.");
        }

        if (IsJson(text) && !ForeignFormats.AreJsonLines(head))
        {
            return GraphFormat.Json;
        }

        var lines = head.Lines.Select(line => line.Trim()).Where(line => line is not ([] or ['#' or '%', ..])).ToList();
        for (int index = 0; index < lines.Count; index++)
        {
            if (StartsWith(lines[index], "*vertices"))
            {
                return GraphFormat.Pajek;
            }

            if (StartsWith(lines[index], "graph")
                && (lines[index][5..] + lines.ElementAtOrDefault(index + 1)).TrimStart() is ['[', ..]
                && !lines[0].Contains('{'))
            {
                return GraphFormat.Gml;
            }
        }

        return lines is [var first, ..] && StartsWith(first, "Creator \"") && Has(first, "graph [")
            ? GraphFormat.Gml
            : null;
    }

    private static bool IsJson(ReadOnlySpan<char> text) =>
        text is ['{' or '[', .. var rest] && rest.TrimStart() is [] or ['"' or '{' or '[' or '}' or ']', ..];

    private static bool StartsWith(string text, string start) =>
        text.StartsWith(start, StringComparison.OrdinalIgnoreCase);

    private static bool Has(string text, string part) => text.Contains(part, StringComparison.OrdinalIgnoreCase);
}
