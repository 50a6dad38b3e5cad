using System.IO.Compression;
using RenEEL.Analysis;

namespace RenEEL.IO.Tests;

public class ParquetTests : ScratchFolderTests
{
    private static readonly GraphReadOptions Options = new() { Parquet = ParquetTables.Reader };

    private static readonly string[] Variants =
        ["none", "snappy", "gzip", "brotli", "zstd", "lz4", "groups", "version-2", "delta", "pandas", "required"];

    [TestCaseSource(nameof(Variants))]
    public void Every_compression_and_encoding_gives_the_same_graph(string variant)
    {
        var file = Open($"edges-{variant}");
        file.Show().ShouldBe(OwnFiles.Named);
        (file.Summary.Format, file.Summary.SourceColumn, file.Summary.WeightSource)
            .ShouldBe((GraphFormat.Parquet, "source", "column 'weight'"));
    }

    [Test]
    public void A_column_may_hold_layers_or_times()
    {
        var layered = Options with { LayerColumn = "combined_degree", LayerOrder = LayerOrder.Categorical };
        Open("graphrag", layered).Show().ShouldBe("Zoë@4-Bob@4:1.5 Al@4-Cy@4 Zoë@5-Al@5:2 Bob@5-Al@5:3");
        Open("types", Options with { SourceColumn = "1", TargetColumn = "int8", TimeColumn = "nanos", Slice = "1h" })
            .Show().ShouldBe("x@1--3@1");
        Should.Throw<GraphFileException>(() => Open("graphrag", layered with { LayerColumn = "place" }))
            .Cause.ShouldContain("column of lists");
    }

    [Test]
    public void Other_columns_are_named_and_can_be_chosen()
    {
        var file = Open("graphrag");
        file.Show().ShouldBe(OwnFiles.Named);
        file.Summary.Notices.ShouldHaveSingleItem()
            .ShouldMatch("'text_unit_ids', 'place', 'description', 'combined_degree'");
        Open("graphrag", Options with { WeightColumn = "Combined_Degree" }).Graph.TotalWeight.ShouldBe(18);
        Open("graphrag", Options with { SourceColumn = "1", TargetColumn = "5", Unweighted = true }).Show()
            .ShouldBe("r0-Bob r1-Al Al-r2 r3-Cy");
        Open("graphrag", Options with { Kind = GraphKind.Bipartite }).Graph.NodeCount.ShouldBe(6);
    }

    [Test]
    public void No_row_is_taken_for_a_header_or_a_comment() =>
        Open("words").Show().ShouldBe("#x-y, z from-to a-b two\nlines-\"q\"");

    [Test]
    public void Ids_that_became_floats_keep_their_names_and_a_number_has_no_other_decimal_mark() =>
        Open("gaps", Options with { DecimalMark = ',' }).Show().ShouldBe("1-2:1.234 2-3");

    [Test]
    public void A_table_with_no_rows_is_an_empty_graph() => Open("no-rows").Notices().ShouldContain("no edges");

    [Test]
    public void Rows_stay_together_across_pages_and_row_groups()
    {
        var file = Open("many-pages", Options with { Kind = GraphKind.Directed });
        file.Graph.GetEdges().Select(edge => (file.NodeNames[edge.Source], file.NodeNames[edge.Target]))
            .SequenceEqual(Enumerable.Range(0, 150_000).Select(row => ($"{row / 500}", $"{300 + (row % 500)}")))
            .ShouldBeTrue();
    }

    [Test]
    public void Every_type_reads_as_text()
    {
        Rows(SavedFiles.Find("types.parquet"))[1].ShouldBe(
            "x|-3|4294967295|18446744073709551615|0.5|-0.05|100|2020-01-05|1969-12-31T01:02:03.5|1969-12-31T01:02:03.5|"
            + "00000000-0000-0000-0000-0000000000ff|ff00|TRUE|");
        Rows(SavedFiles.Find("spark-times.parquet"))[1].ShouldBe("x|1969-12-31T01:02:03.5");
    }

    [Test]
    public void A_list_is_no_node() => Refused("lists").ShouldMatch("column of lists.*'target'");

    [Test]
    public void Booleans_in_runs_are_left_unread() =>
        Open("edges-version-2").Summary.Notices.ShouldHaveSingleItem().ShouldContain("'mutual'");

    [Test]
    public void It_is_known_by_its_bytes_even_when_it_is_packed()
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(SavedFiles.BytesOf("edges-snappy.parquet"));
        }

        Read(packed.ToArray(), "edges.txt", Options).Show().ShouldBe(OwnFiles.Named);
    }

    [Test]
    public void Options_that_do_not_fit_are_refused()
    {
        Refused("edges-snappy", new()).ShouldMatch("RenEEL.IO.Parquet.*GraphReadOptions.Parquet");
        Refused("edges-snappy", Options with { Format = GraphFormat.Gml }).ShouldContain("is Parquet");
        Refusal("a b\n", null, Options with { Format = GraphFormat.Parquet }).Cause.ShouldContain("is not what");
    }

    [TestCase("too-many-values", "values, which is the limit")]
    [TestCase("too-large-page", "bytes, which is the limit")]
    [TestCase("too-many-repeats", "bytes, which is the limit")]
    [TestCase("too-many-prefixes", "bytes, which is the limit")]
    [NonParallelizable]
    public void A_small_file_that_expands_past_a_limit_is_refused_before_memory_is_spent(string name, string cause)
    {
        // Pages are decoded on other threads, so all are counted, the test runner's too. Decoding any of these
        // files whole would take 400 MB or more.
        long before = GC.GetTotalAllocatedBytes();
        Refused(name).ShouldContain(cause);
        (GC.GetTotalAllocatedBytes() - before).ShouldBeLessThan(100 << 20);
    }

    [Test]
    public void A_long_value_is_refused() => Refused("too-long-value").ShouldContain("longer than the limit");

    [Test]
    public void A_page_is_held_to_the_limit_whatever_the_headers_say()
    {
        // The page's header and the footer give 400 million in five bytes, whose last now makes it 2 million.
        byte[] bytes = SavedFiles.BytesOf("too-large-page.parquet");
        int changed = 0;
        for (int at; (at = bytes.AsSpan().IndexOf((ReadOnlySpan<byte>)[0xBC, 0xFD, 0x02])) >= 0; changed++)
        {
            (bytes[at + 1], bytes[at + 2]) = (0x81, 0);
        }

        changed.ShouldBeGreaterThanOrEqualTo(2);
        Should.Throw<GraphFileException>(() => Read(bytes, null, Options)).Cause.ShouldContain("which is the limit");
    }

    [Test]
    public void A_file_that_is_cut_short_or_fails_its_checksum_is_damaged()
    {
        byte[] bytes = SavedFiles.BytesOf("edges-groups.parquet");
        Should.Throw<GraphFileException>(() => Read(bytes[..^9], null, Options)).Cause.ShouldContain("cut short");
        bytes[bytes.AsSpan().IndexOf("Bob"u8)] = (byte)'R';
        Should.Throw<GraphFileException>(() => Read(bytes, null, Options)).Cause.ShouldContain("damaged");
    }

    [Test]
    public void Mutated_files_load_or_get_the_typed_exception() => Mutations.Run(
        Variants.Select(variant => $"edges-{variant}").Concat(["graphrag", "types"])
            .Select(name => (name, SavedFiles.BytesOf($"{name}.parquet"))),
        (bytes, name, random) =>
        {
            // Moving any byte breaks every offset, so half of the files have bytes changed in place.
            if (random.Next(2) == 0)
            {
                bytes = SavedFiles.BytesOf($"{name}.parquet");
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            }

            var file = Read(bytes, null, Options);
            file.NodeNames.Count.ShouldBe(file.Graph.NodeCount);
        });

    [Test]
    public void The_example_of_the_readme_writes_the_communities()
    {
        SolveTable(SavedFiles.Find("graphrag.parquet"), PathOf("p.parquet"));
        Rows(PathOf("p.parquet")).Select(row => row.Split('|')[0]).ShouldBe(["node", "Zoë", "Bob", "Al", "Cy"]);

        // begin-snippet: parquet
        static void SolveTable(string edges, string communities)
        {
            var file = GraphReader.Read(edges, new GraphReadOptions { Parquet = ParquetTables.Reader });
            var result = RenEELSolver.Solve(file.Graph);
            ParquetTables.Write(communities, file.Graph, result.Partition, file.NodeNames);
        }
        // end-snippet
    }

    [Test]
    public void Every_name_comes_back_from_a_partition()
    {
        string[] names =
            ["=1+1", "'=x", "007", "7", " a ", "a,b", "say \"hi\"", "two\nlines", "# note", "Zoë 😀", "node"];
        var partition = Partition.FromLabels([.. names.Select((_, node) => node % 3)]);
        ParquetTables.Write(PathOf("p"), new GraphBuilder(names.Length).Build(), partition, names);
        Rows(PathOf("p"))[..3].ShouldBe(["node|community", "=1+1|0", "'=x|1"]);
        var file = PartitionReader.Read(PathOf("p"), Options);
        file.ToPartition(names).ShouldBe(partition);
        file.Notices.ShouldNotContain(notice => notice.Contains("header"));
    }

    [TestCase(0)]
    [TestCase(140_000)]
    public void A_partition_of_any_size_comes_back(int count)
    {
        var graph = new GraphBuilder(count).Build();
        var partition = Partition.FromLabels([.. Enumerable.Range(0, count).Select(node => node % 7)]);
        ParquetTables.Write(PathOf("p"), graph, partition);
        PartitionReader.Read(PathOf("p"), Options).ToPartition(PartitionWriter.WrittenNames(graph))
            .SequenceEqual(partition).ShouldBeTrue();
    }

    [TestCase("north", "07")]
    [TestCase("12", "5")]
    public void Ids_and_sides_are_written(string one, string other)
    {
        var source = Read("1 1\n2 2\n", null, new() { Kind = GraphKind.Bipartite });
        ParquetTables.WriteWithIds(PathOf("p"), source, [one, other, one, other]);
        Rows(PathOf("p")).ShouldBe(
            ["node|community|side", $"1|{one}|first", $"2|{other}|first", $"1|{one}|second", $"2|{other}|second"]);
        PartitionReader.Read(PathOf("p"), Options).ToLabels(source.NodeNames).ShouldBe([0, 1, 0, 1]);
    }

    [Test]
    public void A_hierarchy_has_the_rows_of_its_csv()
    {
        var source = Read("a b\nb c\na c\nd e\ne f\nd f\nc d\n");
        var tree = Hierarchy.Build(source.Graph, 2);
        ParquetTables.WriteHierarchy(PathOf("p"), source, tree);
        HierarchyWriter.Write(PathOf("p.csv"), source, tree);
        Rows(PathOf("p")).ShouldBe(File.ReadLines(PathOf("p.csv")).Select(line => line.Replace(',', '|')));
        PartitionReader.Read(PathOf("p"), Options).ToPartition(source.NodeNames).ShouldBe(tree.Cut(0));
    }

    [Test]
    public void What_does_not_fit_the_graph_is_not_written()
    {
        var source = Read("a b\n");
        Should.Throw<ArgumentException>(
            () => ParquetTables.Write(PathOf("p"), source.Graph, Partition.FromLabels([0])));
        Should.Throw<ArgumentException>(() => ParquetTables.WriteWithIds(PathOf("p"), source, ["x", " "]));
        Directory.GetFiles(Folder).ShouldBeEmpty();
    }

    [Test]
    public void The_index_of_a_data_frame_names_the_nodes_of_a_partition() =>
        PartitionReader.Read(SavedFiles.Find("labels.parquet"), Options).ToLabels(["Al", "Bob", "Cy", "Zoë"])
            .ShouldBe([1, 0, 1, 0]);

    private static GraphFile Open(string name, GraphReadOptions? options = null) =>
        GraphReader.Read(SavedFiles.Find($"{name}.parquet"), options ?? Options);

    private static string Refused(string name, GraphReadOptions? options = null) =>
        Should.Throw<GraphFileException>(() => Open(name, options)).Cause;

    private static List<string> Rows(string path)
    {
        using var stream = File.OpenRead(path);
        return [.. ParquetTables.Reader.ReadRows(stream).Select(row => string.Join('|', row))];
    }
}
