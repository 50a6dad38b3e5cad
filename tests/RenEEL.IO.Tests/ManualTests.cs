namespace RenEEL.IO.Tests;

/// <summary>The code that the manual shows.</summary>
public class ManualTests : ScratchFolderTests
{
    [Test]
    public void A_table_goes_in_and_named_communities_come_out()
    {
        string input = PathOf("calls.csv"), output = PathOf("communities.csv");
        File.WriteAllText(input, "From,To,Minutes\nAl,Bo,9\nBo,Cy,1\nCy,Di,9\n");

        // begin-snippet: files
        var file = GraphReader.Read(input, new GraphReadOptions { WeightColumn = "minutes" });
        foreach (string notice in file.Summary.Notices)
        {
            Console.Error.WriteLine(notice);
        }

        var result = RenEELSolver.Solve(file.Graph);
        PartitionWriter.Write(output, file.Graph, result.Partition, file.NodeNames);
        Partition again = PartitionReader.Read(output).ToPartition(file.NodeNames);
        // end-snippet

        File.ReadAllText(output).ShouldBe("node,community\nAl,0\nBo,0\nCy,1\nDi,1\n");
        again.ShouldBe(result.Partition);
    }
}
