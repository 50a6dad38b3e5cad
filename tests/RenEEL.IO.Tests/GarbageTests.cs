using System.Text;

namespace RenEEL.IO.Tests;

[NonParallelizable]
public class GarbageTests
{
    /// <summary>Enough edges to be worth a collection, whatever else the tests have left in the heap.</summary>
    private const int Edges = 3_000_000;

    /// <summary>Room for all that the read allocates, so that the runtime has no reason to collect by itself.</summary>
    private const long Room = 400_000_000;

    [Test]
    public void Only_a_reader_that_is_allowed_to_forces_a_collection([Values] bool isAllowed)
    {
        byte[] bytes = Encoding.ASCII.GetBytes(new StringBuilder().Insert(0, "1 2\n", Edges).ToString());
        GC.Collect();
        GC.TryStartNoGCRegion(Room).ShouldBeTrue();
        int before = GC.CollectionCount(GC.MaxGeneration);
        try
        {
            Read(bytes, null, new() { CollectGarbage = isAllowed }).Summary.EdgeRecords.ShouldBe(Edges);
            (GC.CollectionCount(GC.MaxGeneration) > before).ShouldBe(isAllowed);
        }
        finally
        {
            // A forced collection ends the region.
            GC.Collect();
        }
    }
}
