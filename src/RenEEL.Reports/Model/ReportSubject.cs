using RenEEL.Analysis;

namespace RenEEL.Reports;

/// <summary>What every part of a report is about.</summary>
internal sealed class ReportSubject
{
    private readonly IReadOnlyList<string>? names;

    public ReportSubject(RenEELResult result, HtmlReportOptions options, NodeStability stability)
    {
        (Result, Options, Stability) = (result, options, stability);
        Network = new CommunityNetwork(result, options.CommunityIds);
        names = options.NodeNames is null ? Network.Keys : result.Graph.Qualified(options.NodeNames);
        Layered = result.Graph.Layers is null ? null : LayeredPartition.Of(result.Graph, result.Partition);
        Shown = new Excerpt(Network, ExcerptLimits.Shown);
        Searchable = options.Interactive ? new Excerpt(Network, ExcerptLimits.Searchable) : null;
    }

    public RenEELResult Result { get; }

    public HtmlReportOptions Options { get; }

    public NodeStability Stability { get; }

    public CommunityNetwork Network { get; }

    /// <summary>The result by node and layer, or null if the graph has no layers.</summary>
    public LayeredPartition<int, int>? Layered { get; }

    /// <summary>What is drawn, and listed in the tables.</summary>
    public Excerpt Shown { get; }

    /// <summary>What the script can look up, or null for a page with no script.</summary>
    public Excerpt? Searchable { get; }

    /// <summary>Names the runs that measured stability.</summary>
    public string Runs =>
        Wording.Count(Stability.Runs.Count, "run") + (Options.Stability is null ? " of one Leiden iteration" : "");

    public string NameOf(int node) => names is null ? Wording.Label(node) : Wording.Printable(names[node] ?? "");

    /// <summary>Names a node of a layered network, as its states do before their layers.</summary>
    public string NameOfLayeredNode(int node)
    {
        var layers = Result.Graph.Layers!;
        int state = layers.StatesOf(node)[0];
        return Wording.Printable(names![state][..^layers.SuffixOf(state).Length]);
    }

    public double MeanStability(int rank) => Network.Members[rank].Average(node => Stability.Values[node]);
}
