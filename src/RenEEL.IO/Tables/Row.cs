using System.Runtime.CompilerServices;

namespace RenEEL.IO;

/// <summary>The cells of one row, in a buffer that the next row reuses.</summary>
internal sealed class Row
{
    private readonly List<int> starts = [0];
    private char[] text = new char[256];

    /// <summary>The number of cells up to the last that is not empty.</summary>
    public int Count { get; private set; }

    /// <summary>The number of cells, empty or not.</summary>
    public int Places => starts.Count - 1;

    /// <summary>A cell, which is empty beyond the end of the row.</summary>
    public ReadOnlySpan<char> this[int cell] =>
        (uint)cell < (uint)Count ? text.AsSpan(starts[cell]..starts[cell + 1]) : [];

    public void Clear()
    {
        starts.RemoveRange(1, starts.Count - 1);
        Count = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<char> cell)
    {
        int start = starts[^1];
        if (start + cell.Length > text.Length)
        {
            Array.Resize(ref text, 2 * (start + cell.Length));
        }

        cell.CopyTo(text.AsSpan(start));
        starts.Add(start + cell.Length);
        Count = cell.IsEmpty ? Count : starts.Count - 1;
    }

    public string[] ToArray() => [.. Enumerable.Range(0, Count).Select(cell => this[cell].ToString())];
}
