namespace RenEEL.Reports;

/// <summary>
/// What the tables are made of. On a page with a script, nodes and communities are links that open them.
/// </summary>
internal static class Cells
{
    /// <summary>A narrow screen shows each row as a card, in which a cell carries its column's heading.</summary>
    public static Html Table(Column[] columns, IEnumerable<Html[]> rows)
    {
        return $"""
            <table><thead><tr>{columns.Select(Head)}</tr></thead>
            <tbody>{rows.Select(Row)}</tbody></table>
            """;

        static Html Head(Column column) => $"""<th class="{column.Class}">{column.Heading}</th>""";

        Html Row(Html[] cells) => $"<tr>{columns.Zip(cells, Cell)}</tr>";

        static Html Cell(Column column, Html content) =>
            $"""<td class="{column.Class}" data-head="{column.Heading}">{content}</td>""";
    }

    public static Html Node(ReportSubject subject, int node) => subject.Searchable?.PlaceOf(node) is { } place and >= 0
        ? (Html)$"""<a class="node" href="#node={place}" dir="auto">{subject.NameOf(node)}</a>"""
        : (Html)$"""<span class="node" dir="auto">{subject.NameOf(node)}</span>""";

    public static Html Community(ReportSubject subject, int rank) => CommunityLink(
        subject, rank, "community", $"{Swatch(Palette.OfRank(rank))}{Wording.Shorten(subject.Network.IdOf(rank), 16)}");

    /// <summary>Content that opens a community, where the page can.</summary>
    public static Html CommunityLink(ReportSubject subject, int rank, string kind, Html content) =>
        rank < subject.Searchable?.Members.Length
            ? (Html)$"""<a class="{kind}" href="{Address(subject.Network.IdOf(rank))}">{content}</a>"""
            : (Html)$"""<span class="{kind}">{content}</span>""";

    public static Html Swatch(ScottPlot.Color color) =>
        $"""<i class="swatch" style="background:{color.ToHex()}"></i>""";

    private static string Address(string id) => $"#community={Uri.EscapeDataString(id)}";

    /// <summary>A heading, and the class that aligns what stands under it.</summary>
    public sealed record Column(string Heading, string Class);
}
