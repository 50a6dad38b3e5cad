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

    [Test]
    public void Users_and_items_with_the_same_ids_stay_apart()
    {
        string input = PathOf("ratings.csv");
        File.WriteAllText(input, "user,item,rating\n1,1,4\n1,2,-2\n2,2,5\n");

        // begin-snippet: file-kinds
        var file = GraphReader.Read(input, new() { Kind = GraphKind.Bipartite | GraphKind.Signed });
        var result = RenEELSolver.Solve(file.Graph);
        // end-snippet

        result.Partition.ShouldBe(Partition.FromLabels([0, 1, 0, 1]));
    }

    [Test]
    public void Attributes_go_from_gml_to_gexf()
    {
        string input = PathOf("team.gml"), output = PathOf("team.gexf");
        File.WriteAllText(input, "graph [ node [ id 1 age 31 ] node [ id 2 ] edge [ source 1 target 2 ] ]");

        // begin-snippet: file-attributes
        var file = GraphReader.Read(input, new() { KeepAttributes = true });
        var result = RenEELSolver.Solve(file.Graph);
        var notices = PartitionWriter.WriteWithAttributes(output, file, result.Partition);
        // end-snippet

        notices.ShouldBeEmpty();
        File.ReadAllText(output).ShouldContain("value=\"31\"");
    }
}
