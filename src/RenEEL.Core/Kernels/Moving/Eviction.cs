namespace RenEEL;

/// <summary>
/// Empties a community: each of its nodes joins the best other one that it touches, whatever that loses.
/// </summary>
internal sealed class Eviction<TModel>(Workspace workspace, IGainSource<TModel> gains)
    where TModel : IGainModel, allows ref struct
{
    /// <summary>A node that touches no other community follows its neighbors in a later pass, or else stays.</summary>
    public void Run(CsrGraph graph, Span<int> labels, int community)
    {
        const int Passes = 3;
        var model = gains.Load(graph, labels);
        var adjacency = new Adjacency(graph);
        var links = new Links(workspace.Parallel.Own, graph);
        for (int step = 0; step < Passes * labels.Length; step++)
        {
            int node = step % labels.Length;
            if (labels[node] != community)
            {
                continue;
            }

            links.Add(adjacency, node, labels);
            model.SelectNode(node, community, links.WeightTo(community), links);
            var move = new ThermalMove(0).BestOther(ref model, ref links, community, ref workspace.Random.Stream);
            if (move.Target != community)
            {
                model.MoveNode(move.Target, move.Weight);
                labels[node] = move.Target;
            }
        }
    }
}
