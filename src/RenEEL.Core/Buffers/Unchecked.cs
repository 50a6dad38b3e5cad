using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using CommunityToolkit.HighPerformance;

namespace RenEEL;

/// <summary>
/// A span with no bounds checks, for the loops that run once an edge. Graphs and labels are checked on their way in,
/// so every index is known to be valid. Debug builds, and builds with <c>-p:CheckedAccess=true</c>, check it anyway.
/// </summary>
internal readonly ref struct Unchecked<T>
{
#if CHECKED_ACCESS
    private readonly Span<T> items;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Unchecked(ReadOnlySpan<T> span) =>
        items = MemoryMarshal.CreateSpan(ref span.DangerousGetReference(), span.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Unchecked(T[] array) => items = array;

    public ref T this[int index] => ref items[index];
#else
    private readonly ref T first;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Unchecked(ReadOnlySpan<T> span) => first = ref span.DangerousGetReference();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Unchecked(T[] array) => first = ref array.DangerousGetReference();

    public ref T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref first, (nuint)(uint)index);
    }
#endif

    /// <summary>The same memory, as items of another type. Neither type may hold references.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Unchecked<TOther> Cast<TOther>() =>
#if CHECKED_ACCESS
        MemoryMarshal.CreateSpan(
            ref Unsafe.As<T, TOther>(ref items.DangerousGetReference()),
            (int)Math.Min((long)items.Length * Unsafe.SizeOf<T>() / Unsafe.SizeOf<TOther>(), int.MaxValue));
#else
        MemoryMarshal.CreateSpan(ref Unsafe.As<T, TOther>(ref first), 0);
#endif

    /// <summary>Asks for an item to be brought into the cache. Any index will do, since nothing is read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Prefetch(int index)
    {
#if CHECKED_ACCESS
        ref T first = ref items.DangerousGetReference();
#endif
        if (Sse.IsSupported)
        {
            Sse.Prefetch0((byte*)Unsafe.AsPointer(ref first) + ((nint)index * Unsafe.SizeOf<T>()));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Unchecked<T>(T[] array) => new(array);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Unchecked<T>(Span<T> span) => new(span);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Unchecked<T>(ReadOnlySpan<T> span) => new(span);
}
