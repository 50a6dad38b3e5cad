using System.Text.Json.Serialization;

namespace RenEEL;

/// <summary>What a solve of a <see cref="KeyedGraph{TKey}"/> found, with the communities by key.</summary>
/// <typeparam name="TKey">The type of the keys.</typeparam>
public sealed class RenEELResult<TKey> : RenEELResult
    where TKey : notnull
{
    private readonly Lazy<IReadOnlyList<Community<TKey>>> communities;

    internal RenEELResult(KeyedGraph<TKey> graph, RenEELResult result)
        : base(result)
    {
        KeyedGraph = graph;
        communities = new(() => Community<TKey>.ListAll(Graph, Partition, node => graph.Keys[node]));
    }

    /// <summary>The graph that was solved, with its keys. It turns node numbers into keys, and back.</summary>
    [JsonIgnore]
    public KeyedGraph<TKey> KeyedGraph { get; }

    /// <summary>Each community with the keys of its members, by label. The first use takes linear time.</summary>
    public new IReadOnlyList<Community<TKey>> Communities => communities.Value;

    private protected override IKeyedGraph Keys => KeyedGraph;

    /// <summary>Returns the community that holds a key.</summary>
    /// <param name="key">The key of a node.</param>
    /// <exception cref="KeyNotFoundException">The graph has no such key.</exception>
    public Community<TKey> CommunityOf(TKey key) => Communities[Partition[KeyedGraph.NodeOf(key)]];

    /// <inheritdoc cref="RenEELResult.GetLargestFirst"/>
    public new IReadOnlyList<Community<TKey>> GetLargestFirst() => Community<TKey>.LargestFirst(Communities);

    /// <summary>Returns a new dictionary from each of an app's own pins to the community that holds it.</summary>
    /// <typeparam name="TLabel">What names a pin: a number, a department, a topic.</typeparam>
    /// <param name="pins">
    /// What <see cref="KeyedGraph{TKey}.ToLabels"/> made the <see cref="RenEELOptions.Pins"/> from. Keys that the graph
    /// lacks are passed over.
    /// </param>
    /// <exception cref="ArgumentException">
    /// A pin is null or lies in two communities, so the solve had others.
    /// </exception>
    public Dictionary<TLabel, Community<TKey>> GetPinnedCommunities<TLabel>(
        IEnumerable<KeyValuePair<TKey, TLabel>> pins)
        where TLabel : notnull
    {
        ArgumentNullException.ThrowIfNull(pins);
        Dictionary<TLabel, Community<TKey>> holders = [];
        foreach (var (key, pin) in pins.Where(pair => pair.Key is not null && KeyedGraph.IndexOf(pair.Key) >= 0))
        {
            var holder = CommunityOf(key);
            if (pin is null || (!holders.TryAdd(pin, holder) && holders[pin].Label != holder.Label))
            {
                throw new ArgumentException(
                    $"The solve did not have the pin {RenEEL.KeyedGraph.Quote(pin)} at {RenEEL.KeyedGraph.Quote(key)}.",
                    nameof(pins));
            }
        }

        return holders;
    }

    /// <summary>Returns a new dictionary from each key to its community's label, with the graph's comparer.</summary>
    public Dictionary<TKey, int> ToDictionary() => KeyedGraph.ToDictionary(Partition);
}
