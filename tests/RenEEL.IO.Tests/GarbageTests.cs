using System.Runtime.InteropServices;

namespace RenEEL.IO.Tests;

[NonParallelizable]
public class GarbageTests
{
    [Test]
    public void Only_a_reader_that_is_allowed_to_forces_a_collection([Values] bool isAllowed)
    {
        // A read collects only if it is large beside the heap, in which other tests have left pooled arrays.
        int edges = 3_000_000 + (int)(GC.GetTotalMemory(forceFullCollection: true) / 30);
        byte[] bytes = new byte[4 * edges];
        MemoryMarshal.Cast<byte, int>(bytes.AsSpan()).Fill(BitConverter.ToInt32("1 2\n"u8));

        // With room for all that the read allocates, the runtime has no reason to collect by itself.
        GC.TryStartNoGCRegion(100L * edges).ShouldBeTrue();
        int before = GC.CollectionCount(GC.MaxGeneration);
        try
        {
            Read(bytes, null, new() { CollectGarbage = isAllowed }).Summary.EdgeRecords.ShouldBe(edges);
            (GC.CollectionCount(GC.MaxGeneration) > before).ShouldBe(isAllowed);
        }
        finally
        {
            // A forced collection ends the region.
            GC.Collect();
        }
    }
}
