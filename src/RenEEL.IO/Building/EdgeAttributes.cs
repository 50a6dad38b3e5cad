namespace RenEEL.IO;

/// <summary>Picks the weights among the named attributes of edges, and counts the others as unread.</summary>
/// <param name="edges">The file's edges.</param>
/// <param name="options">May name the attribute.</param>
/// <param name="fallbacks">What the format calls a weight where no edge has a <c>weight</c>.</param>
internal sealed class EdgeAttributes(EdgeCollector edges, GraphReadOptions options, params string[] fallbacks)
{
    private const int Unwanted = int.MaxValue;

    private readonly string[] wanted = options.WeightColumn is { } name ? [name.Trim()]
        : [Vocabulary.Weight, .. fallbacks, .. options.IsSigned ? Vocabulary.SignedWeights : []];
    private string? best;
    private int bestRank = Unwanted;

    /// <summary>The best name for the weights among those that were offered.</summary>
    public string WeightName => best ?? wanted[0];

    /// <summary>Takes note of an attribute, and tells whether it is the best for the weights so far.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="value">A value of it, or nothing where it is only declared.</param>
    public bool Offer(string name, ReadOnlySpan<char> value)
    {
        if (!value.IsWhiteSpace() && name is not ("id" or "key") && edges.Unread.Lacks(FieldKind.EdgeAttribute, name))
        {
            bool isId = name is "label" or "root_index" or "networkx_key" or "index" or "SUID";
            edges.Unread.Add(FieldKind.EdgeAttribute, name, !isId && Numbers.TryReal(value, out _));
        }

        if (RankOf(name.AsSpan().Trim()) is var rank && rank < bestRank)
        {
            (best, bestRank) = (name, rank);
            edges.HasSignWords = Vocabulary.IsSign(name);
        }

        return name == best;
    }

    /// <summary>Names the source of the weights, once all attributes have been offered.</summary>
    public void Settle(SourceContent content)
    {
        edges.WeightSource = $"the attribute {Wording.Quote(WeightName)}";
        edges.Content = content with { WeightName = WeightName };
        edges.Unread.Remove(FieldKind.EdgeAttribute, WeightName);
    }

    /// <summary>An exact name comes before the same in another case, and both before the next wanted name.</summary>
    private int RankOf(ReadOnlySpan<char> name)
    {
        for (int index = 0; index < wanted.Length; index++)
        {
            if (name.Equals(wanted[index], StringComparison.OrdinalIgnoreCase))
            {
                return (2 * index) + (name.SequenceEqual(wanted[index]) ? 0 : 1);
            }
        }

        return Unwanted;
    }
}
