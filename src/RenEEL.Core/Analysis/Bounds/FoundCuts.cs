using System.Runtime.InteropServices;

namespace RenEEL.Analysis;

/// <summary>The violated cuts that one chunk of a separation has found, and the work that it took.</summary>
internal sealed class FoundCuts
{
    private readonly List<CutTerm> members = [];
    private readonly List<int> starts = [0];

    public int Count => starts.Count - 1;

    /// <summary>The number of blocks that were read.</summary>
    public long Work { get; set; }

    public ReadOnlySpan<CutTerm> this[int cut] => CollectionsMarshal.AsSpan(members)[starts[cut]..starts[cut + 1]];

    public void Add(ReadOnlySpan<CutTerm> cut)
    {
        members.AddRange(cut);
        starts.Add(members.Count);
    }

    public void Clear()
    {
        members.Clear();
        CollectionsMarshal.SetCount(starts, 1);
        Work = 0;
    }
}
