using System.Text;
using RenEEL.Analysis;

namespace RenEEL.Reports;

/// <summary>
/// Writes a result as one HTML page, which holds its own figures and loads nothing. It runs no script unless you set
/// <see cref="HtmlReportOptions.Interactive"/>.
/// </summary>
public static class HtmlReport
{
    /// <summary>
    /// Writes the page. Its size is bounded whatever the graph's, and nothing is written until it is whole.
    /// </summary>
    /// <param name="result">
    /// The result of any learner. With <see cref="RenEELOptions.KeepEnsembles"/> the page shows the co-clustering of the
    /// learner's ensembles, and otherwise that of independent runs.
    /// </param>
    /// <param name="writer">Where to write. It is left open, and must encode as UTF-8.</param>
    /// <param name="options">The title, the node names and so on, or null for the defaults.</param>
    /// <param name="cancellationToken">Ends the work with an exception.</param>
    /// <exception cref="ArgumentException">An option is null where it must not be, or does not fit the result.</exception>
    public static void Write(
        RenEELResult result, TextWriter writer, HtmlReportOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.Write(Compose(result, options, cancellationToken));
    }

    /// <summary>Writes the same page to a stream.</summary>
    /// <param name="result">The result of any learner.</param>
    /// <param name="stream">Where to write, as UTF-8. It is left open.</param>
    /// <param name="options">The title, the node names and so on, or null for the defaults.</param>
    /// <param name="cancellationToken">Ends the work with an exception.</param>
    public static void Write(
        RenEELResult result, Stream stream, HtmlReportOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        stream.Write(Encoding.UTF8.GetBytes(Compose(result, options, cancellationToken)));
    }

    private static string Compose(RenEELResult result, HtmlReportOptions? options, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(result);
        options ??= new HtmlReportOptions();
        if (FindFault(result, options) is { } fault)
        {
            throw new ArgumentException(fault, nameof(options));
        }

        var stability = options.Stability
            ?? NodeStability.Measure(result, new StabilityOptions { Threads = options.Threads }, cancellationToken);
        return ReportPage.Compose(new ReportSubject(result, options, stability), cancellationToken);
    }

    private static string? FindFault(RenEELResult result, HtmlReportOptions options) => options switch
    {
        { Title: null } or { Details: null } => "Title and Details must not be null.",
        { NodeNames.Count: var count } when count != result.Graph.NodeCount =>
            $"There are {Wording.Count(count, "node name")}, "
                + $"and the graph has {Wording.Count(result.Graph.NodeCount, "node")}.",
        { CommunityIds: { } ids } when ids.Count != result.Partition.CommunityCount
            || ids.Where(id => !string.IsNullOrWhiteSpace(id)).Distinct().Count() != ids.Count =>
            "CommunityIds must hold a distinct id for each community, and none may be blank.",
        { Stability.Partition: var judged } when judged != result.Partition =>
            "The stability is that of another partition.",
        { Bound: { } bound } when bound.Partition != result.Partition
            || Math.Abs(bound.Score - result.Score) > 1e-12 * Math.Max(1, Math.Abs(result.Score)) =>
            "The bound is that of another partition or objective.",
        _ => null,
    };
}
