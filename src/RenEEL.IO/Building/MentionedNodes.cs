using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RenEEL.IO;

/// <summary>
/// Nodes that exist because an edge names them. Whole numbers come first and in order, then other names.
/// </summary>
/// <remarks>
/// A small whole number is its own key and one bit of a bitmap, and its node is its rank there. That stays in the
/// cache where a hash table of shuffled ids would not. Any other name has a negative key, from a hash table.
/// </remarks>
internal sealed class MentionedNodes(TextInput input) : INodeSet
{
    private const int SmallLimit = 1 << 27;

    private readonly Dictionary<long, int> largeKeys = [];
    private readonly Dictionary<string, int> textKeys = [];
    private readonly List<string> texts = [];
    private readonly List<int> textOrder = [];
    private ulong[] seen = new ulong[16];
    private int[] ranks = [];
    private int[] otherNodes = [];

    /// <summary>The names that are not whole numbers.</summary>
    public IReadOnlyList<string> Texts => texts;

    private int NextKey => ~(largeKeys.Count + texts.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int KeyOf(long number)
    {
        if ((ulong)(number >> 6) >= (ulong)seen.Length)
        {
            return KeyBeyondBitmap(number);
        }

        seen[number >> 6] |= 1UL << (int)number;
        return (int)number;
    }

    public int KeyOf(ReadOnlySpan<char> name)
    {
        if (Numbers.TryCanonical(name, out long number))
        {
            return KeyOf(number);
        }

        if (textKeys.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int key))
        {
            return key;
        }

        // An accent may be part of its letter or follow it. Both spell one name, which keeps its first spelling.
        string text = NodeLabels.Checked(input, name).ToString(), composed = Spelling.Composed(text);
        if (!textKeys.TryGetValue(composed, out key))
        {
            textOrder.Add(textKeys[composed] = key = NextKey);
            texts.Add(text);
        }

        return textKeys[text] = key;
    }

    public string Describe(int key) => key >= 0 ? Invariant($"{key}")
        : textOrder.IndexOf(key) is var index and >= 0 ? texts[index]
        : Invariant($"{largeKeys.First(pair => pair.Value == key).Key}");

    public NodeNames Close(long edgeRecords)
    {
        ranks = new int[seen.Length];
        int node = 0;
        for (int word = 0; word < seen.Length; word++)
        {
            ranks[word] = node;
            node += BitOperations.PopCount(seen[word]);
        }

        long[] numbers = new long[node + largeKeys.Count];
        for (int word = 0, next = 0; word < seen.Length; word++)
        {
            for (ulong bits = seen[word]; bits != 0; bits &= bits - 1)
            {
                numbers[next++] = (64 * word) + BitOperations.TrailingZeroCount(bits);
            }
        }

        otherNodes = new int[~NextKey];
        if (largeKeys.Count > 0)
        {
            largeKeys.Keys.CopyTo(numbers, node);
            numbers.AsSpan(node).Sort();
        }

        for (; node < numbers.Length; node++)
        {
            otherNodes[~largeKeys[numbers[node]]] = node;
        }

        foreach (int key in textOrder)
        {
            otherNodes[~key] = node++;
        }

        if (texts.Count > 0 && Spelling.FindLookalikes(texts, numbers) is var (one, other))
        {
            input.Notice($"Names that look alike, such as {Wording.Quote(one)} and {Wording.Quote(other)}, "
                + "were read as different nodes.");
        }

        return NodeNames.Of(numbers, texts);
    }

    /// <summary>Returns the node with a name, or -1, once the set is closed.</summary>
    public int Find(string name)
    {
        int key;
        if (!Numbers.TryCanonical(name, out long number))
        {
            return textKeys.TryGetValue(name, out key) || textKeys.TryGetValue(Spelling.Composed(name), out key)
                ? NodeOf(key)
                : -1;
        }

        return number >> 6 < seen.Length && (seen[number >> 6] & (1UL << (int)number)) != 0 ? NodeOf((int)number)
            : largeKeys.TryGetValue(number, out key) ? NodeOf(key) : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Number(Span<int> keys)
    {
        foreach (ref int key in keys)
        {
            key = NodeOf(key);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NodeOf(int key) =>
        key < 0 ? otherNodes[~key] : ranks[key >> 6] + BitOperations.PopCount(seen[key >> 6] & ((1UL << key) - 1));

    private int KeyBeyondBitmap(long number)
    {
        if (number < SmallLimit)
        {
            Array.Resize(ref seen, (int)BitOperations.RoundUpToPowerOf2((uint)(number >> 6) + 1));
            return KeyOf(number);
        }

        int next = NextKey;
        ref int key = ref CollectionsMarshal.GetValueRefOrAddDefault(largeKeys, number, out bool known);
        return known ? key : key = next;
    }
}
