using RenEEL.Analysis;

namespace RenEEL.Reports;

/// <summary>
/// The communities of a layered graph from layer to layer: the flow diagram, and the table of what happens.
/// </summary>
internal sealed class FlowSection(ReportSubject subject)
{
    private const int MaxRows = 200;
    private const int MaxListed = 8;

    private static readonly Cells.Column[] Columns =
    [
        new("Layer", "lead"), new("Appeared", "word"), new("Vanished", "word"), new("Merged", "word"),
        new("Split", "word"),
    ];

    private readonly GraphLayers layers = subject.Result.Graph.Layers!;
    private readonly LayeredPartition<int, int> layered = subject.Layered!;
    private readonly FlowLayout layout = new(subject.Network);

    private bool IsOrdinal => layers.Order == LayerOrder.Ordinal;

    public Html Compose(CancellationToken cancellationToken) => $"""
        <section id="layers">
        <h2>{(IsOrdinal ? "How the communities change" : "The communities in each layer")}</h2>
        <p>{Explanation()}</p>
        {new FlowPicture(subject, layout).Compose()}
        <p class="key">{Key()}</p>
        <p class="note">{Coverage()} {layered.CouplingNote ?? ""}</p>
        {Html.When(subject.Searchable is not null, () => FlowData.Compose(subject, layered, layout, cancellationToken))}
        {Html.When(IsOrdinal, Transitions)}
        <h2>The network of all layers</h2>
        <p>From here on, a node counts once for each layer in which it has an edge. Each such state is named node@layer.
        Neighbors and weights include the couplings between the states of a node.</p>
        </section>
        """;

    private string Explanation() =>
        "Each column is a layer, and each row a community. The height of a block is the number of its nodes."
        + (IsOrdinal ? " A band carries the nodes that are in both of the layers that it joins." : "");

    private IEnumerable<Html> Key() => layout.Blocks.Select(block => block.Group)
        .Distinct().Order().Select(group => group == FlowLayout.Others
            ? (Html)$"<span>{Cells.Swatch(ScottPlot.Color.FromHex(FlowPicture.OthersColor))}smaller communities</span>"
            : Cells.Community(subject, group));

    private string Coverage() =>
        (layout.Layers.Length == layers.LayerCount ? ""
            : $"Of the {Wording.Whole(layers.LayerCount)} layers, {layout.Layers.Length} are drawn, evenly spaced.")
        + (layout.HasAllBands ? "" : $" Only the {Wording.Whole(FlowLayout.MaxBands)} widest bands are drawn.");

    private Html Transitions()
    {
        var changes = layered.GetTransitions()
            .Where(step => step.Appeared.Count + step.Vanished.Count + step.Merged.Count + step.Split.Count > 0)
            .ToList();
        return changes.Count == 0 ? (Html)$"<p>No community appears, vanishes, merges or splits.</p>" : (Html)$"""
            <details class="more" id="transitions"><summary>Communities appear, vanish, merge or split in
            {Wording.Count(changes.Count, "layer")}</summary>
            {Cells.Table(Columns, changes.Take(MaxRows).Select(Row))}
            {Html.When(changes.Count > MaxRows, () => $"""<p class="note">These are the first {MaxRows}.</p>""")}
            </details>
            """;
    }

    private Html[] Row(LayerTransition<int> step) =>
    [
        Html.Foreign(layers.LayerName(step.To)),
        Listed(step.Appeared),
        Listed(step.Vanished),
        Some(step.Merged.Select(group => (Html)$"<div>{Listed(group.Value)} into {Listed([group.Key])}</div>")),
        Some(step.Split.Select(group => (Html)$"<div>{Listed([group.Key])} into {Listed(group.Value)}</div>")),
    ];

    private Html Listed(IEnumerable<int> labels) =>
        Some(labels.Select(subject.Network.RankOfLabel).Order().Select(rank => Cells.Community(subject, rank)));

    private static Html Some(IEnumerable<Html> items) => items.Count() switch
    {
        0 => (Html)$"–",
        <= MaxListed => (Html)$"{items}",
        var count => (Html)$"{items.Take(MaxListed)} and {Wording.Whole(count - MaxListed)} more",
    };
}
