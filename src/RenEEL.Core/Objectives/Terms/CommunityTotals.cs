namespace RenEEL;

/// <summary>What a term of <see cref="Objective.FromTerm"/> is told of one community, and of its graph.</summary>
public readonly record struct CommunityTotals
{
    /// <summary>The weight of the edges with both ends in the community. Each edge and self-loop counts once.</summary>
    public double InnerWeight { get; init; }

    /// <summary>The sum of its nodes' strengths: twice its inner weight, and the weight to the rest.</summary>
    public double Strength { get; init; }

    /// <summary>The number of its nodes: a whole number from 1, as a double so that products do not overflow.</summary>
    public double Size { get; init; }

    /// <summary>The weight of all edges of the graph, which is above 0.</summary>
    public double GraphWeight { get; init; }

    /// <summary>The number of nodes of the graph.</summary>
    public double GraphSize { get; init; }
}
