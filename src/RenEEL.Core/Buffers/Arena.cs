using System.Runtime.CompilerServices;
using CommunityToolkit.HighPerformance.Buffers;

namespace RenEEL;

/// <summary>Owns one worker's scratch arrays, and gives them all back at once.</summary>
internal sealed class Arena : IDisposable
{
    // The shared pool rounds a length up to a power of two and holds on to the array, so it serves only short ones.
    private const int MostPooledBytes = 1 << 17;

    // Long arrays are held weakly. That saves the next solve its page faults, and lets the collector free those that
    // were outgrown, or whose solve has ended.
    private static readonly List<WeakReference<Array>> Spares = [];

    private readonly Lock growing = new();
    private readonly List<IDisposable> leases = [];
    private readonly List<WeakReference<Array>> longArrays = [];

    /// <summary>Makes <paramref name="array"/> long enough, and returns its start. Growing loses the contents.</summary>
    public Span<T> Reserve<T>(ref T[] array, int length)
        where T : unmanaged
    {
        if (array.Length < length)
        {
            array = Allocate<T>(length, array.Length);
        }

        return array.AsSpan(0, length);
    }

    /// <summary>Like <see cref="Reserve"/>, for an array whose user keeps it full of one value between uses.</summary>
    public void ReserveFilled<T>(ref T[] array, int length, T value = default)
        where T : unmanaged
    {
        if (array.Length < length)
        {
            array = Allocate<T>(length, array.Length);
            array.AsSpan().Fill(value);
        }
    }

    public void Dispose()
    {
        leases.ForEach(lease => lease.Dispose());
        leases.Clear();
        if (longArrays.Count > 0)
        {
            lock (Spares)
            {
                Spares.RemoveAll(spare => !spare.TryGetTarget(out _));
                Spares.AddRange(longArrays);
            }

            longArrays.Clear();
        }
    }

    /// <summary>Takes the shortest spare array that is long enough, unless it is over twice as long.</summary>
    private static T[]? TakeSpare<T>(int length)
    {
        lock (Spares)
        {
            (T[]? best, int bestIndex) = (null, 0);
            for (int index = 0; index < Spares.Count; index++)
            {
                if (Spares[index].TryGetTarget(out var spare) && spare.GetType() == typeof(T[])
                    && spare.Length >= length && spare.Length < (best?.Length ?? 2L * length))
                {
                    (best, bestIndex) = ((T[])spare, index);
                }
            }

            Spares.RemoveRange(bestIndex, best is null ? 0 : 1);
            return best;
        }
    }

    /// <summary>Two parts of a worker's parallel loop may each grow an array of their own at the same time.</summary>
    private T[] Allocate<T>(int length, int outgrownLength)
        where T : unmanaged
    {
        using var scope = growing.EnterScope();
        if ((long)length * Unsafe.SizeOf<T>() > MostPooledBytes)
        {
            // An array that has proved too short grows by a quarter at least, so that it seldom does so again.
            int room = (int)Math.Clamp(outgrownLength + (outgrownLength / 4L), length, Array.MaxLength);
            var array = TakeSpare<T>(length) ?? GC.AllocateUninitializedArray<T>(room);
            longArrays.Add(new(array));
            return array;
        }

        var lease = MemoryOwner<T>.Allocate(length);
        leases.Add(lease);
        return lease.DangerousGetArray().Array!;
    }
}
