using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>The streams of a solve that have a fixed purpose. Those from 0 up are handed out in order.</summary>
internal enum StreamId
{
    LearnerContext = -1,
    Tasks = -2,

    /// <summary>It has its own stream, so that the pass made for a time limit changes no other choice.</summary>
    InstantRun = -3,
    Repair = -4,
    FlattenedStart = -5,
}

/// <summary>
/// The library's own random generator (SplitMix64), so that a seed means the same on every runtime. Each run and task
/// derives its stream from its index, never from the thread that runs it.
/// </summary>
internal struct RandomStream(ulong seed)
{
    private const ulong Increment = 0x9E3779B97F4A7C15;

    private ulong state = seed;

    /// <summary>Returns an independent stream, and leaves this one as it is.</summary>
    public readonly RandomStream Derive(long index) => new(Mix(Mix(state) + (Increment * ((ulong)index + 1))));

    /// <inheritdoc cref="Derive(long)"/>
    public readonly RandomStream Derive(StreamId id) => Derive((long)id);

    /// <summary>Returns an independent stream, and moves this one on.</summary>
    public RandomStream Split() => new(NextBits());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits() => Mix(state += Increment);

    /// <summary>A number from 0 to <paramref name="limit"/> − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int limit) => (int)(((NextBits() >> 32) * (uint)limit) >> 32);

    /// <summary>Draws distinct items of a short list, or all of them if there are too few.</summary>
    public T[] Draw<T>(IEnumerable<T> items, int count)
    {
        List<T> left = [.. items];
        var drawn = new T[Math.Min(count, left.Count)];
        for (int index = 0; index < drawn.Length; index++)
        {
            int position = Next(left.Count);
            drawn[index] = left[position];
            left.RemoveAt(position);
        }

        return drawn;
    }

    /// <summary>A number from 0 up to, but not including, 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
