using RenEEL.Analysis;

namespace RenEEL.Reports;

/// <summary>What an <see cref="HtmlReport"/> says beyond the result. All text is shown as text, never as markup.</summary>
public sealed record HtmlReportOptions
{
    /// <summary>The heading of the page, such as the name of the network's file.</summary>
    public string Title { get; init; } = "Communities";

    /// <summary>One name for each node. Null shows the keys of a keyed result, and otherwise numbers from 0.</summary>
    /// <remarks>
    /// In a layered graph there is one for each state, which gets <c>@layer</c> unless it ends in that.
    /// </remarks>
    public IReadOnlyList<string>? NodeNames { get; init; }

    /// <summary>
    /// A distinct id to show for each community, by label, such as its lasting id. Null shows the label.
    /// </summary>
    public IReadOnlyList<string>? CommunityIds { get; init; }

    /// <summary>
    /// Whether the page carries a script, with which a reader can pan and zoom, search for a node and open a community.
    /// It still loads nothing, and reads with scripts off. It grows with the graph, up to a million nodes and two
    /// million edges, and discloses all of their names and edges. The default is a page with no script.
    /// </summary>
    public bool Interactive { get; init; }

    /// <summary>More facts for the top of the page, such as the learner and the seed.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Details { get; init; } = [];

    /// <summary>
    /// The stability of the result's nodes. Null measures it with the default <see cref="StabilityOptions"/>.
    /// </summary>
    public NodeStability? Stability { get; init; }

    /// <summary>The bound on the result's score, to show at the top of the page. Null shows none.</summary>
    public ScoreBound? Bound { get; init; }

    /// <summary>The most threads with which to measure stability, or null for one for each processor.</summary>
    public int? Threads { get; init; }
}
