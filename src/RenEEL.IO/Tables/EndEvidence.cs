namespace RenEEL.IO;

/// <summary>The evidence that two columns hold the ends of the edges. Its weight is a plain sum.</summary>
/// <param name="Source">One column.</param>
/// <param name="Target">The other.</param>
/// <param name="All">All columns that could be ends.</param>
/// <param name="Usual">The first two of those, which mostly are.</param>
/// <param name="IsTwoMode">Whether the ends have a set of names each, so that sharing some says nothing.</param>
internal sealed record EndEvidence(Column Source, Column Target, List<Column> All, List<Column> Usual, bool IsTwoMode)
{
    /// <summary>A reading that is ahead by this much clearly wins.</summary>
    public const double Margin = 2;

    public double Score => (int)Names + Place + OneSetOfNames - Against(Source, Target) - Against(Target, Source);

    public Pairing Names => NamesOf(Source, Target);

    public bool IsUsual => Usual.Contains(Source) && Usual.Contains(Target);

    public bool IsInOrder =>
        NamesOf(Target, Source) is var reversed && Names != reversed ? Names > reversed : Source.Index < Target.Index;

    /// <summary>Ends mostly come first, and stand side by side.</summary>
    private int Place => (IsUsual ? 3 : 0) - (Math.Abs(Source.Index - Target.Index) > 1 ? 1 : 0);

    /// <summary>Two ends draw on one set of names: they look alike, and share values in different rows.</summary>
    private double OneSetOfNames => IsTwoMode ? 1 : (4 * Source.Overlap(Target) * (1 - Source.Equality(Target)))
        + (Source.IsLike(Target) ? 1 : Source.IsText != Target.IsText && Source.IsNumbers != Target.IsNumbers ? -1 : 0);

    /// <summary>Names count as a pair. Above times, <c>from</c> and <c>to</c> are a period.</summary>
    private Pairing NamesOf(Column source, Column target) =>
        source.Name is null || (source.Name is "from" or "start" && source.IsClock && target.IsClock)
            || (source.Name is not ("source" or "src") && source.IsDates)
            ? Pairing.None
            : ColumnNames.PairingOf(source.Name, target.Name!) is var pairing && pairing == Pairing.Twins
                && IsSeries(target) ? Pairing.None : pairing;

    /// <summary>Twins with a third sibling, such as site1, site2 and site3, head a matrix of numbers.</summary>
    private bool IsSeries(Column twin) => twin is { IsNumbers: true, Name.Length: > 1 }
        && All.Exists(other => other.Name == twin.Name[..^1] + (char)(twin.Name[^1] + 1));

    /// <summary>The strongest sign that a column is no end. What its partner shows too says little.</summary>
    private double Against(Column column, Column partner) => column switch
    {
        { IsDates: true } when partner.IsDates && IsUsual && All.Count <= 3 => 0,
        { IsSymbol: true } or { IsDates: true } => 6,
        { Name: { } name } when ColumnNames.IsTime(name) && partner.Name != "s" => 6,
        { HasFractions: true } => !partner.HasFractions ? 4 : All.Count > 3 ? 2.5 : 1.5,
        { HasOtherName: true } => 3,
        { IsClock: true } when !partner.IsClock => column.Rises ? 4 : 1,
        { IsClock: true, Name: "from" or "to" or "start" or "end" } => 1.5,

        // A row number or a time only rises. So do the sources of sorted edges, but they stay among their targets.
        { Index: 0, CountsRows: true } when !partner.CountsRows => 3,
        { Index: 0 } and ({ Rises: true } or { IsKey: true }) when (!column.IsLike(partner) || column.Outruns(partner))
            && column.PartIn(partner) < 0.5 && HasBetterMatch(partner, 0.25) => 4,

        // A relation is text that neither end has.
        { Index: > 0, IsText: true } when column.PartIn(partner) == 0 && HasBetterMatch(partner, 0.05) => 5,

        // One or two values are a layer, or else hubs if their partners do not repeat.
        { Values.Count: <= 2 } when partner.Values.Count > 2 && column.RepeatsWith(partner) => 3,
        _ => 0,
    };

    private bool HasBetterMatch(Column partner, double overlap) =>
        !IsTwoMode && All.Exists(other => other != Source && other != Target && other.Overlap(partner) >= overlap);
}
