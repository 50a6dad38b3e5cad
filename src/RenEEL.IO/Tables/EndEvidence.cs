namespace RenEEL.IO;

/// <summary>Weighs the evidence that two columns hold the ends of the edges. It is a plain sum.</summary>
internal static class EndEvidence
{
    /// <summary>A reading that is ahead by this much clearly wins.</summary>
    public const double Margin = 2;

    /// <summary>For the columns that come first, as the ends mostly do.</summary>
    public const double First = 3;

    public static double For(Column source, Column target, List<Column> all) => Names(source, target)
        + OneSetOfNames(source, target) - Against(source, target, all) - Against(target, source, all);

    /// <summary>Names count as a pair. Above times, <c>from</c> and <c>to</c> are a period.</summary>
    public static int Names(Column source, Column target) =>
        source.Name is null || target.Name is null || source.IsDates
            || (source.Name is "from" or "start" && source.IsClock && target.IsClock)
            ? 0
            : (int)ColumnNames.PairingOf(source.Name, target.Name);

    /// <summary>Two ends draw on one set of names: they share values, though seldom within a row, or look alike.</summary>
    private static double OneSetOfNames(Column one, Column other) => (4 * one.Overlap(other) * (1 - one.Equality(other)))
        + (one.IsLike(other) ? 1 : (one.IsText && other.IsNumbers) || (one.IsNumbers && other.IsText) ? -1 : 0);

    /// <summary>The strongest sign that a column is no end. What its partner shows too says little or nothing.</summary>
    private static double Against(Column column, Column partner, List<Column> all) => column switch
    {
        { IsSymbol: true } or { IsDates: true } => 6,
        { Name: { } name } when ColumnNames.IsTime(name) && partner.Name != "s" => 6,
        { HasFractions: true } => partner.HasFractions ? 2.5 : 4,
        { Name: { } name } when ColumnNames.IsExtra(name) => 3,
        { IsClock: true } when !partner.IsClock => column.Rises ? 4 : 1,
        { IsClock: true, Name: "from" or "to" or "start" or "end" } => 1.5,

        // A row number or a time comes first, and only rises.
        { Index: 0, CountsRows: true } when !partner.CountsRows => 3,
        { Index: 0, Rises: true } when IsOutsider(column, partner, all) => 4,
        _ => IsCategory(column, partner) ? 3 : 0,
    };

    /// <summary>The sources of sorted edges rise too, but their targets share no more names with a third column.</summary>
    private static bool IsOutsider(Column column, Column partner, List<Column> all) =>
        (column.Strides || !column.IsLike(partner)) && 2 * column.Values.Count(partner.Values.Contains) < column.Values.Count
            && all.Exists(other => other != partner && other.Overlap(partner) >= 0.25);

    /// <summary>
    /// One or two values are a relation or a layer. A hub's edges look the same, but they do not repeat its partners.
    /// </summary>
    private static bool IsCategory(Column column, Column partner) =>
        column is { Values.Count: <= 2, Cells.Length: >= 3 } && partner.Values.Count > column.Values.Count
            && ((column is { IsText: true, Index: > 0 } && column.Overlap(partner) == 0)
                || column.Cells.Zip(partner.Cells).Distinct().Count() < column.Cells.Length);
}
