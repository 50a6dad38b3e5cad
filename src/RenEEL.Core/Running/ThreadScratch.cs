namespace RenEEL;

/// <summary>One thread's scratch for reading rows, whichever run it is working for.</summary>
internal sealed class ThreadScratch
{
    public ThreadScratch(Arena arena) => (Arena, Links) = (arena, new Links.Owner(arena));

    public Arena Arena { get; }

    public Links.Owner Links { get; }
}
