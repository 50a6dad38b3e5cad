using CommunityToolkit.HighPerformance.Buffers;

namespace RenEEL;

/// <summary>Owns one worker's scratch arrays, and gives them all back at once.</summary>
internal sealed class Arena : IDisposable
{
    // The shared pool rounds a length up to a power of two and holds on to the array. That saves a small solve its
    // page faults, and would double a huge one's memory, so longer arrays are left to the garbage collector.
    private const int LongestPooled = 1 << 20;

    private readonly List<IDisposable> leases = [];

    /// <summary>Makes <paramref name="array"/> long enough, and returns its start. Growing loses the contents.</summary>
    public Span<T> Reserve<T>(ref T[] array, int length)
        where T : unmanaged
    {
        if (array.Length < length)
        {
            array = Allocate<T>(length);
        }

        return array.AsSpan(0, length);
    }

    /// <summary>Like <see cref="Reserve"/>, for an array whose user keeps it full of one value between uses.</summary>
    public void ReserveFilled<T>(ref T[] array, int length, T value = default)
        where T : unmanaged
    {
        if (array.Length < length)
        {
            array = Allocate<T>(length);
            array.AsSpan().Fill(value);
        }
    }

    public void Dispose()
    {
        leases.ForEach(lease => lease.Dispose());
        leases.Clear();
    }

    private T[] Allocate<T>(int length)
        where T : unmanaged
    {
        if (length > LongestPooled)
        {
            // The slack keeps a slightly longer request from allocating again. Untouched pages cost nothing.
            return GC.AllocateUninitializedArray<T>((int)Math.Min(length + (length / 8L), Array.MaxLength));
        }

        var lease = MemoryOwner<T>.Allocate(length);
        leases.Add(lease);
        return lease.DangerousGetArray().Array!;
    }
}
