using System.Text;

namespace RenEEL.IO.Tests;

public class LimitTests
{
    private static IEnumerable<TestCaseData> Claims =>
        from count in new[] { "2000000000", "400000000", "99999999999999999999999" }
        from file in new[]
        {
            ("g.graph", $"{count} 0\n"),
            ("g.graph", $"{count} 1\n2\n1\n"),
            ("g.graph", $"2 {count}\n2\n1\n"),
            ("g.net", $"*Vertices {count}\n1 a\n*Edges\n1 2\n"),
            ("g.net", $"*Vertices {count}\n*Matrix\n0 1\n"),
            ("g.mtx", $"%%MatrixMarket matrix coordinate pattern general\n{count} {count} 1\n1 2\n"),
            ("g.mtx", $"%%MatrixMarket matrix coordinate pattern general\n2 2 {count}\n1 2\n"),
            ("g.mtx", $"%%MatrixMarket matrix array real general\n{count} {count}\n1\n"),
        }
        select new TestCaseData(file.Item1, file.Item2);

    [TestCaseSource(nameof(Claims))]
    [NonParallelizable]
    public void A_tiny_file_with_a_huge_count_is_refused_before_memory_is_spent(string name, string text)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Refusal(text, name);
        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBeLessThan(4 << 20);
    }

    [TestCase("400000000 2")]
    [TestCase("2 400000000")]
    public void Each_side_of_a_matrix_is_held_to_the_limit(string size) =>
        Refusal($"%%MatrixMarket matrix coordinate pattern general\n{size} 1\n1 2\n", null,
            new() { Kind = GraphKind.Bipartite }).Cause.ShouldContain("only counted");

    [Test]
    public void A_huge_id_is_one_node() => Read("0 2000000000\n").Show().ShouldBe("0-2000000000");

    [TestCase("graph [ ", "a [ ")]
    [TestCase("<graphml><graph>", "<a>")]
    [TestCase("<graphml><graph>", "<node id='N'><graph>")]
    [TestCase("<gexf><graph>", "<nodes>")]
    public void Deep_nesting_is_refused(string start, string level) =>
        Refusal(start + string.Concat(
            Enumerable.Range(0, 200_000).Select(n => level.Replace("N", $"{n}", StringComparison.Ordinal))))
            .Cause.ShouldContain("deeper than the limit of 1,000");

    [TestCase("a b\nb ", 70_000, "\n")]
    [TestCase("a b\nb ", 17_000_000, "\n")]
    [TestCase("source,target\na,\"", 17_000_000, "\"\n")]
    [TestCase("graph [ node [ id 1 label \"", 70_000, "\" ] ]")]
    [TestCase("{\"links\": [], \"nodes\": [{\"id\": \"", 70_000, "\"}]}")]
    [TestCase("a pp b\nb pp ", 70_000, "\n")]
    [TestCase("graph [ comment \"", 17_000_000, "\" ]")]
    [TestCase("<graphml><graph><node id='", 17_000_000, "'/></graph></graphml>")]
    public void A_long_token_is_refused(string start, int length, string end)
    {
        var error = Refusal(start + new string('x', length) + end);
        error.Cause.ShouldContain("longer than the limit");
        error.Message.Length.ShouldBeLessThan(300);
    }

    [Test]
    public void Deep_json_is_refused() =>
        Refusal("{\"links\": " + new string('[', 200_000)).Cause.ShouldContain("depth of 1000");

    [Test]
    public void Mutated_files_load_or_get_the_typed_exception()
    {
        var files = OwnFiles.All.Select(file => (file.Name, Encoding.UTF8.GetBytes(file.Text))).ToList();
        files.AddRange(new[] { "gz", "bz2", "zip" }.Select(
            packing => ("g", CompressionTests.Pack(packing, OwnFiles.All[2].Text))));
        files.Add(("g", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(OwnFiles.All[2].Text)]));
        GraphReadOptions?[] options =
        [
            null, null, null, new() { Unweighted = true }, new() { Duplicates = DuplicateRule.Error },
            new() { NaIsMissing = true }, new() { KeepAttributes = true },
            new() { Kind = GraphKind.Directed | GraphKind.Signed }, new() { Kind = GraphKind.Bipartite },
            new() { Kind = GraphKind.Bipartite | GraphKind.Signed, Unweighted = true },
            new() { Kind = GraphKind.Bipartite, Format = GraphFormat.Matrix },
            new() { Header = true }, new() { WeightColumn = "3" }, new() { SourceColumn = "target", Delimiter = ',' },
            .. Enum.GetValues<GraphFormat>().Select(format => new GraphReadOptions { Format = format }),
        ];
        Mutations.Run(files, (bytes, name, random) =>
        {
            var file = Read(
                bytes, random.Next(2) == 0 ? name : null, random.Next(2) == 0 ? null : random.GetItems(options, 1)[0]);
            file.NodeNames.Select((name, node) => (name, file.Graph.SideOf(node))).Distinct().Count()
                .ShouldBe(file.Graph.NodeCount);
        });
    }
}
