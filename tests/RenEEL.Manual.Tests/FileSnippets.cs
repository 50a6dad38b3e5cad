using RenEEL.Analysis;
using RenEEL.IO;

namespace RenEEL.Manual.Tests;

/// <summary>The code of docs/file-formats.md, and that on files in docs/updates.md.</summary>
public class FileSnippets : SnippetFixture
{
    [Test]
    public void A_table_goes_in_and_named_communities_come_out()
    {
        // begin-snippet: files
        File.WriteAllText("calls.csv", "From,To,Minutes\nAl,Bo,9\nBo,Cy,1\nCy,Di,9\n");
        var file = GraphReader.Read("calls.csv", new GraphReadOptions { WeightColumn = "minutes" });
        foreach (string notice in file.Summary.Notices)
        {
            Console.Error.WriteLine(notice);
        }

        var result = RenEELSolver.Solve(file.Graph);
        PartitionWriter.Write("communities.csv", file.Graph, result.Partition, file.NodeNames);
        Partition again = PartitionReader.Read("communities.csv").ToPartition(file.NodeNames);
        // end-snippet

        File.ReadAllText("communities.csv").ShouldBe("node,community\nAl,0\nBo,0\nCy,1\nDi,1\n");
        again.ShouldBe(result.Partition);
    }

    [Test]
    public void A_stored_tree_is_updated()
    {
        File.WriteAllText("today.csv", "from,to\nAl,Bo\nCy,Di\nDi,Ed\n");
        File.WriteAllText("tree.csv", "node,level,community,parent\nAl,0,4,\nBo,0,4,\nCy,0,7,\nDi,0,7,\n");

        // begin-snippet: hierarchy-file
        var file = GraphReader.Read("today.csv");
        var stored = PartitionReader.Read("tree.csv").ToHierarchy(file.NodeNames, out var namesThatLeft);
        var update = Hierarchy.Update(file.Graph, stored, leafSize: 10);
        HierarchyWriter.Write("tree.csv", file, update.Tree);
        // end-snippet

        File.ReadAllText("tree.csv").ShouldEndWith("Di,0,7,\nEd,0,7,\n");
        namesThatLeft.ShouldBeEmpty();
    }

    [Test]
    public void Users_and_items_with_the_same_ids_stay_apart()
    {
        // begin-snippet: file-kinds
        File.WriteAllText("ratings.csv", "user,item,rating\n1,1,4\n1,2,-2\n2,2,5\n");
        var file = GraphReader.Read("ratings.csv", new() { Kind = GraphKind.Bipartite | GraphKind.Signed });
        var result = RenEELSolver.Solve(file.Graph);
        // end-snippet

        result.Partition.ShouldBe(Partition.FromLabels([0, 1, 0, 1]));
    }

    [Test]
    public void Dates_are_cut_into_weeks()
    {
        // begin-snippet: file-layers
        File.WriteAllText("mail.csv", "from,to,sent\nAl,Bo,2024-03-04\nAl,Bo,2024-03-05\nBo,Cy,2024-03-12\n");
        var file = GraphReader.Read("mail.csv", new() { TimeColumn = "sent", Slice = "1w", Coupling = 0.5 });
        var result = RenEELSolver.Solve(file.Graph);
        PartitionWriter.Write("weeks.csv", file.Graph, result.Partition);   // node,community,layer
        // end-snippet

        File.ReadAllText("weeks.csv").ShouldBe("node,community,layer\nAl,0,1\nBo,0,1\nBo,0,2\nCy,0,2\n");
    }

    [Test]
    public void Attributes_go_from_gml_to_gexf()
    {
        // begin-snippet: file-attributes
        File.WriteAllText("team.gml", "graph [ node [ id 1 age 31 ] node [ id 2 ] edge [ source 1 target 2 ] ]");
        var file = GraphReader.Read("team.gml", new() { KeepAttributes = true });
        var result = RenEELSolver.Solve(file.Graph);
        var notices = PartitionWriter.WriteWithAttributes("team.gexf", file, result.Partition);
        // end-snippet

        notices.ShouldBeEmpty();
        File.ReadAllText("team.gexf").ShouldContain("value=\"31\"");
    }
}
