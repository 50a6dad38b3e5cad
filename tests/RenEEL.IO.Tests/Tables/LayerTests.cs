using static RenEEL.IO.Tests.Samples;

namespace RenEEL.IO.Tests;

public class LayerTests
{
    private static readonly GraphReadOptions Ordinal = new() { LayerColumn = "layer", LayerOrder = LayerOrder.Ordinal };
    private static readonly GraphReadOptions Categorical = Ordinal with { LayerOrder = LayerOrder.Categorical };

    [TestCase("source,target,layer,weight\na,b,1,2\nb,c,2,3", "layer", "a@1-b@1:2 b@2-c@2:3")]
    [TestCase("Title\n\nLayer;From;To\n1;a;b\n2;b;c", "layer", "a@1-b@1 b@2-c@2")]
    [TestCase("from,to,value\na,b,1\nb,c,2", "value", "a@1-b@1 b@2-c@2")]
    [TestCase("ego,alter,wave\na,b,1\nb,c,2", "wave", "a@1-b@1 b@2-c@2")]
    [TestCase("7 8 1\n8 9 2\n", "3", "7@1-8@1 8@2-9@2")]
    [TestCase("7 8 1 5\n8 9 2 6\n", "3", "7@1-8@1:5 8@2-9@2:6")]
    [TestCase("7 8 5 1\n8 9 6 2\n", "4", "7@1-8@1:5 8@2-9@2:6")]
    [TestCase("1 7 8 5\n2 8 9 6\n", "1", "7@1-8@1:5 8@2-9@2:6")]
    [TestCase("7 1 8 1 5\n8 2 9 2 6\n", "2", "7@1-8@1:5 8@2-9@2:6")]
    public void The_layer_is_neither_an_end_nor_the_weight_and_is_not_unread(
        string text, string column, string expected)
    {
        var file = Read(text, null, Ordinal with { LayerColumn = column });

        file.Show().ShouldBe(expected);
        file.Notices().ShouldNotContain("unread");
    }

    [TestCase("10 9 -1 2.5", "-1 2.5 9 10")]
    [TestCase("1 1.0 01 1e0 2", "1 2")]
    [TestCase("2,5 10 2,25", "2,25 2,5 10")]
    [TestCase("2024-10-01 2024-9-30 2024-10-01T00:00:00 2023/12/31", "2023/12/31 2024-9-30 2024-10-01")]
    [TestCase("2024-02 2023-12", "2023-12 2024-02")]
    [TestCase("2024-W10 2024-W9 2023Q4", "2023Q4 2024-W9 2024-W10")]
    public void Ordinal_layers_go_by_value(string cells, string expected) =>
        LayersOf(Read(Table(cells), null, Ordinal)).ShouldBe(expected);

    [Test]
    public void Skipped_rows_and_empty_slices_leave_no_gap_in_the_numbers()
    {
        const string Text = "source,target,layer\n1,5,1\n3,,2\n5,9,4";

        foreach (var options in new[] { Ordinal, Categorical, new() { TimeColumn = "layer", Slice = "1" } })
        {
            Read(Text, null, options).Show().ShouldBe("1@1-5@1 5@4-9@4");
        }
    }

    [Test]
    public void A_point_that_may_group_thousands_gets_a_notice()
    {
        Read(Table("900 1.500"), null, Ordinal).Notices().ShouldContain("'1.500' was read with a decimal point");
        Read(Table("900 0.125 1.5"), null, Ordinal).Notices().ShouldBeEmpty();
        LayersOf(Read(Table("1.500 900"), null, Ordinal with { DecimalMark = ',' })).ShouldBe("900 1.500");
    }

    [Test]
    public void Categorical_layers_are_text_in_the_order_of_their_first_mention()
    {
        var file = Read(Table("work 1 1.0 Work work"), null, Categorical with { Coupling = 0.5 });

        (LayersOf(file), file.Graph.Layers!.CouplingCount, file.Graph.Layers.Coupling)
            .ShouldBe(("work 1 1.0 Work", 12, 0.5));
        file.Notices().ShouldContain("Layers that look alike");
    }

    [TestCase("1 May", "use GraphReadOptions.LayerOrder = Categorical")]
    [TestCase("1 01/02/2024", "with its year first")]
    [TestCase("1 Jan-2024", "with its year first")]
    [TestCase("1 2024-02-30", "neither a number nor a date")]
    [TestCase("1 NaN", "neither a number nor a date")]
    [TestCase("1 1,234", "GraphReadOptions.DecimalMark")]
    [TestCase("1 2024-01-31", "one is a number and one is a date")]
    [TestCase("1 ", "has no layer in column 'layer'")]
    public void A_layer_that_cannot_be_put_in_order_is_refused_with_advice(string cells, string advice) =>
        Refusal(Table(cells), null, Ordinal).ShouldName(3, advice);

    [TestCase("25 5 14.9 15 105", "10", "a@1-b@1:2 a@2-b@2 a@3-b@3 a@11-b@11")]
    [TestCase("0 0.3 0.29", "0.1", "a@1-b@1 a@3-b@3 a@4-b@4")]
    [TestCase("-5 -1 0", "5", "a@1-b@1:2 a@2-b@2")]
    [TestCase("1700000100 1700000999 1700001000", "15m", "a@1-b@1:2 a@2-b@2")]
    [TestCase("1700000000000000001 1700000001000000000 1700000001000000001", "1e9", "a@1-b@1:2 a@2-b@2")]
    [TestCase("2024-02-28 2024-03-05 2024-03-06", "1w", "a@1-b@1:2 a@2-b@2")]
    [TestCase("2024-01-01T12:00:00 2024-01-02T11:59:59.999 2024-01-02T12:00", "1d", "a@1-b@1:2 a@2-b@2")]
    [TestCase("2024-01-01T10:00:00Z 2024-01-01T12:30:00+02:00 2024-01-01T06:00:00-05:00", "1h", "a@1-b@1:2 a@2-b@2")]
    public void Slices_start_at_the_earliest_event_and_count_their_events(
        string cells, string slice, string expected) =>
        Read(Table(cells), null, Slices(slice)).Show().ShouldBe(expected);

    [TestCase("2024-01-01 2024-01-02", "7", "needs a unit")]
    [TestCase("1700000000000 1700000000001", "1h", "too large for Unix seconds")]
    [TestCase("20240131 20240201", "1d", "look like dates")]
    [TestCase("0 1e20", "1e-20", "cannot be numbered")]
    [TestCase("1 noon", "1", "use GraphReadOptions.LayerColumn")]
    public void Times_that_do_not_fit_the_slice_are_refused(string cells, string slice, string cause) =>
        Refusal(Table(cells), null, Slices(slice)).Cause.ShouldContain(cause);

    [TestCase("2024-01-01 2024-01-04",
        "from 2024-01-01T00:00:00 to 2024-01-04T00:00:00 were cut into 4 slices, of which 2 have no")]
    [TestCase("2019 2024", "fall into one slice")]
    public void A_notice_tells_how_the_times_were_cut(string cells, string notice) =>
        Read(Table(cells), null, Slices("1d")).Notices().ShouldContain(notice);

    [Test]
    public void Repeats_are_those_within_one_layer()
    {
        const string Text = "source,target,layer\na,b,1\na,b,2\nb,c,2\nb,a,2";

        Read(Text, null, Ordinal).Show().ShouldBe("a@1-b@1 a@2-b@2:2 b@2-c@2");
        Read(Text, null, Ordinal with { Unweighted = true }).Show().ShouldBe("a@1-b@1 a@2-b@2 b@2-c@2");
        Read(Text, null, Ordinal with { Kind = GraphKind.Directed }).Graph.EdgeCount.ShouldBe(4);
        Refusal(Text, null, Ordinal with { Duplicates = DuplicateRule.Error }).ShouldName(5, "'b@2' - 'a@2' of line 3");
    }

    [Test]
    public void A_symmetric_list_counts_once_but_an_event_and_its_answer_are_two()
    {
        const string Text = "source,target,layer\na,b,1\nb,a,1";

        Read(Text, null, Ordinal).Show().ShouldBe("a@1-b@1");
        Read(Text, null, Slices("1")).Show().ShouldBe("a@1-b@1:2");
    }

    [TestCase("source,target,layer,note\na,b,1,x", "left unread: 'note' (column).")]
    [TestCase("source,target,layer\na,b,1\nc,,1", "such as line 3, were skipped")]
    [TestCase("who,whom,how\na,b,x\nb,c,y", "Line 1 was read as an edge, but may be a header")]
    public void What_is_left_out_or_in_doubt_gets_a_notice(string text, string notice) =>
        Read(text, null, Categorical with { LayerColumn = "3" }).Notices().ShouldContain(notice);

    [TestCase("layer", "use GraphReadOptions.LayerColumn.")]
    [TestCase("Date", "To cut 'Date' into time slices")]
    public void A_plain_reading_tells_how_to_keep_the_layers(string column, string advice) =>
        Read($"source,target,{column}\na,b,1").Notices().ShouldContain(advice);

    [TestCase("graph [ node [ id 1 ] ]", "g.gml", "the format Gml has no such columns")]
    [TestCase("a b c", "g.adjlist", "the format AdjacencyList has no such columns")]
    [TestCase("7 1 8 1\n8 2 9 2\n8 1 8 2\n", null, "joins the layers '1' and '2'")]
    [TestCase("a,1,b,-1\n", null, "a layered graph cannot be signed")]
    public void What_layers_cannot_hold_is_refused_by_name(string text, string? name, string cause) =>
        Refusal(text, name, Ordinal with { LayerColumn = "2" }).Cause.ShouldContain(cause);

    [TestCase(GraphKind.Undirected, LayerOrder.Ordinal)]
    [TestCase(GraphKind.Directed, LayerOrder.Categorical)]
    public void A_file_gives_the_graph_that_its_records_give_the_library(GraphKind kind, LayerOrder order)
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, 1000)
            .Select(_ => (From: random.Next(40), To: random.Next(40), Layer: 3 * random.Next(30),
                Weight: random.Next(4))).ToList();
        var expected = KeyedGraph.FromLayeredEdges(
            rows, row => row.From, row => row.To, row => row.Layer, order, 0.5, row => row.Weight, kind);
        var file = Read(
            "source,target,layer,weight\n"
                + string.Concat(rows.Select(row => $"{row.From},{row.To},{row.Layer},{row.Weight}\n")),
            null, Ordinal with { LayerOrder = order, Coupling = 0.5, Kind = kind });

        file.NodeNames.ShouldBe(KeyedGraph.NamesOf(expected)!, ignoreOrder: true);
        Score(file.Graph, file.NodeNames).ShouldBe(Score(expected.Graph, KeyedGraph.NamesOf(expected)!), 1e-12);

        static double Score(Graph graph, IEnumerable<string> names) =>
            ModularityEvaluator.Evaluate(
                graph, Partition.FromLabels([.. names.Select(name => name.Sum(letter => letter) % 4)]));
    }

    [Test]
    public void A_table_with_no_rows_has_no_layers() =>
        Read("source,target,layer\n", null, Slices("1")).Graph.Layers!.LayerCount.ShouldBe(0);

    private static GraphReadOptions Slices(string length) => new() { TimeColumn = "layer", Slice = length };

    private static string Table(string cells) =>
        "source;target;layer\n" + string.Concat(cells.Split(' ').Select(cell => $"a;b;{cell}\n"));

    private static string LayersOf(GraphFile file) =>
        string.Join(' ', Enumerable.Range(0, file.Graph.Layers!.LayerCount).Select(file.Graph.Layers.LayerName));
}
