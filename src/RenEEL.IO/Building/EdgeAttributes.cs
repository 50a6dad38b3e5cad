namespace RenEEL.IO;

/// <summary>Picks the weights among the named attributes of edges.</summary>
/// <param name="input">The file.</param>
/// <param name="options">May name the attribute.</param>
/// <param name="fallbacks">What the format calls a weight where no edge has a <c>weight</c>.</param>
internal sealed class EdgeAttributes(TextInput input, GraphReadOptions options, params string[] fallbacks)
{
    private const int Unwanted = int.MaxValue;

    private readonly string[] wanted =
        options.WeightColumn is { } name ? [name.Trim()] : [Vocabulary.Weight, .. fallbacks];
    private readonly HashSet<string> numbers = [];
    private string? best;
    private int bestRank = Unwanted;

    /// <summary>The best name for the weights among those that were offered.</summary>
    public string WeightName => best ?? wanted[0];

    /// <summary>Takes note of an attribute, and tells whether it is the best for the weights so far.</summary>
    public bool Offer(ReadOnlySpan<char> name, bool isNumber)
    {
        if (isNumber && numbers.Count < 20 && !numbers.GetAlternateLookup<ReadOnlySpan<char>>().Contains(name)
            && name is not ("id" or "key" or "label" or "root_index" or "networkx_key" or "index" or "SUID"))
        {
            numbers.Add(name.ToString());
        }

        if (RankOf(name.Trim()) is var rank && rank < bestRank)
        {
            (best, bestRank) = (name.ToString(), rank);
        }

        return best is not null && name.SequenceEqual(best);
    }

    /// <summary>Names the source of the weights, or tells of the numbers that may have been meant for them.</summary>
    public void Settle(EdgeCollector edges, SourceContent content)
    {
        edges.WeightSource = $"the attribute {Wording.Quote(WeightName)}";
        edges.Content = content with { WeightName = WeightName };
        if (!edges.HasWeights && !options.SkipsWeights
            && numbers.Where(name => name != best).ToList() is [_, ..] unread)
        {
            input.Notice($"Edge attributes were left unread: {Wording.QuoteAll(unread)}. "
                + $"To take the weights from one, use {Option.Weight}.");
        }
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
