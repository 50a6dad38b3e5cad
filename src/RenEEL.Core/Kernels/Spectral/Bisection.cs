namespace RenEEL;

/// <summary>
/// Splits each community in two by the signs of its leading eigenvector, tunes the split, and keeps it if it gains.
/// </summary>
internal sealed class Bisection(Workspace workspace)
{
    private readonly LeadingEigenvector eigenvector = new(workspace);
    private readonly Subgraphs subgraphs = new(workspace.Arena, workspace.Parallel);
    private int[] sideBuffer = [];
    private double[] massBuffer = [];

    /// <summary>Refines canonical labels. The second half of a community gets a label that was not in use.</summary>
    public void SplitEach(CsrGraph graph, Span<int> labels, int communityCount)
    {
        subgraphs.Load(graph, labels, communityCount);
        int nextLabel = communityCount;
        for (int label = 0; label < communityCount && !workspace.Stop.IsRequested; label++)
        {
            var sides = workspace.Arena.Reserve(ref sideBuffer, subgraphs.Communities.MembersOf(label).Length);
            if (sides.Length > 1 && Split(subgraphs.Of(label), sides))
            {
                nextLabel = subgraphs.Relabel(label, sides, partCount: 2, labels, nextLabel);
            }
        }
    }

    private bool Split(CsrGraph community, Span<int> sides)
    {
        sides.Clear();
        double whole = workspace.Objective.Score(community, sides, 2);
        var nullModel = workspace.Objective.NullModelOf(community);
        var masses = nullModel.CopyMasses(community, workspace.Arena, ref massBuffer);
        var vector = eigenvector.Find(community, masses, nullModel.PairCharge);
        if (workspace.Stop.IsRequested)
        {
            return false;
        }

        for (int node = 0; node < sides.Length; node++)
        {
            sides[node] = vector[node] > 0 ? 1 : 0;
        }

        workspace.Kernels.Tune(community, sides, Moves.AcrossTheSplit);
        return workspace.Objective.Score(community, sides, 2) > whole && sides.ContainsAnyExcept(sides[0]);
    }
}
