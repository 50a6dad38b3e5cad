using System.Globalization;
using static RenEEL.KeyedGraph;

namespace RenEEL.Analysis;

/// <summary>
/// The ids of an earlier partition, as labels of a graph's nodes. It also gives out ids that it lacks.
/// </summary>
internal sealed class EarlierIds<TNode, TId>
    where TId : notnull
{
    private const int None = NodeLabels.None;

    private readonly OrderedDictionary<TId, int> known;
    private readonly Func<TId> newId;

    /// <param name="nodeCount">The number of nodes that the graph has now.</param>
    /// <param name="earlier">The id of each earlier node.</param>
    /// <param name="number">Gives a node's present number, or −1 if it left.</param>
    /// <param name="newId">The caller's source of ids, or null to count on from the highest.</param>
    /// <param name="firstIds">Distinct ids that take the first labels, whether or not a node has them.</param>
    public EarlierIds(
        int nodeCount, IEnumerable<KeyValuePair<TNode, TId>> earlier, Func<TNode, int> number, Func<TId>? newId,
        IEnumerable<TId>? firstIds = null)
    {
        known = new(firstIds?.Select(KeyValuePair.Create) ?? []);
        List<int> labels = [.. Enumerable.Repeat(None, nodeCount)];
        foreach (var (key, id) in earlier)
        {
            if (key is null || id is null)
            {
                throw Fault(key, key is null ? "names no node" : "has a null id. To treat a node as new, leave it out");
            }

            known.TryAdd(id, known.Count, out int label);
            int node = number(key);
            if (node == None)
            {
                labels.Add(label);
                Left.Add(key);
                continue;
            }

            labels[node] = labels[node] == None || labels[node] == label
                ? label
                : throw Fault(key, $"has two ids, {Quote(this[labels[node]])} and {Quote(id)}");
        }

        (Labels, Count) = ([.. labels], known.Count);
        this.newId = newId ?? CountOn() ?? throw new ArgumentException(
            $"Ids of the type {typeof(TId).Name} cannot be counted. Give a {nameof(newId)} that makes one.",
            nameof(newId));

        static ArgumentException Fault(TNode? key, string cause) =>
            new($"The key {Quote(key)} {cause}.", nameof(earlier));
    }

    /// <summary>The label, or −1, of each of the graph's nodes, and then of each node that left.</summary>
    public int[] Labels { get; }

    /// <summary>The earlier nodes that the graph does not have.</summary>
    public List<TNode> Left { get; } = [];

    /// <summary>The graph's nodes that had no id.</summary>
    public IEnumerable<int> Joined => Enumerable.Range(0, Labels.Length).Where(node => Labels[node] == None);

    /// <summary>The number of earlier ids. Their labels count up from 0.</summary>
    public int Count { get; }

    public TId this[int label] => known.GetAt(label).Key;

    /// <summary>Returns an id that neither the earlier partition nor an earlier call has used.</summary>
    public TId Fresh()
    {
        // A source that never repeats itself must pass all ids in use within so many draws.
        for (int draws = 0; draws <= known.Count; draws++)
        {
            if (newId() is { } id && known.TryAdd(id, known.Count))
            {
                return id;
            }
        }

        throw new InvalidOperationException("newId keeps returning null, or ids that are in use.");
    }

    /// <summary>
    /// Counts from above the highest id that is a whole number, and from 0 again if the type runs out.
    /// </summary>
    private Func<TId>? CountOn()
    {
        if (typeof(TId) != typeof(int) && typeof(TId) != typeof(long) && typeof(TId) != typeof(string))
        {
            return null;
        }

        var culture = CultureInfo.InvariantCulture;
        long most = typeof(TId) == typeof(int) ? int.MaxValue : long.MaxValue;
        long last = known.Keys
            .Select(id => long.TryParse(Convert.ToString(id, culture), culture, out long number) ? number : -1)
            .Append(-1)
            .Max();
        return () => (TId)Convert.ChangeType(last = last == most ? 0 : last + 1, typeof(TId), culture);
    }
}
