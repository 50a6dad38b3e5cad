using static System.FormattableString;

namespace RenEEL.IO.Tests;

/// <summary>Which columns of a table are taken for the ends.</summary>
public class ReadingTests
{
    /// <summary>
    /// In a row, A and B are the ends, N counts the rows, T is a rising time and L is one of two layers.
    /// </summary>
    [TestCase("", "T A B", "2 3")]
    [TestCase("", "1500000T\tA\tB\tx\ty", "2 3")]
    [TestCase("", "T 1A 1B cL cL", "2 3")]
    [TestCase("", "2020-01-0L,nA,nB", "2 3")]
    [TestCase("", "N,nA,nB", "2 3")]
    [TestCase("", "N,100A,100B", "2 3")]
    [TestCase("", "L 100A 100B 1", "2 3")]
    [TestCase("", "100A L 100B L 1", "1 3")]
    [TestCase("", "nA\trelationT\tnB", "1 3")]
    [TestCase("", ",A,B", "2 3")]
    [TestCase("subject,predicate,object", "nA,pT,nB", "subject object")]
    [TestCase("", "A -> B", "1 3")]
    [TestCase("", "nA likesL nB", "1 3")]
    [TestCase("# timestamp,user_a,user_b,signal", "T,A,B,-6L", "user_a user_b")]
    [TestCase("t,i,j", "T,A,B", "i j")]
    [TestCase("from,to,source", "nA,nB,surveyL", "from to")]
    [TestCase("person1,person2,start,end", "nA,nB,200L,201L", "person1 person2")]
    [TestCase("wer,wen,from,to", "nA,nB,2020-01-0L,2021-01-0L", "wer wen")]
    [TestCase("employee,manager,from,to", "nA,nB,200L,201L", "employee manager")]
    [TestCase("source_id,source,target_id,target_name", "A,nA,B,nB", "source_id target_id")]
    [TestCase("start_time,end_time,start_station,end_station", "T,T,nA,nB", "start_station end_station")]
    [TestCase("id,source,target,class1,class2", "N,nA,nB,cA,cB", "source target")]
    [TestCase("", "0704.0A1 0704.0B1", "1 2")]
    [TestCase("source,target", "20A-01-01,20B-01-01", "source target")]
    [TestCase("zeile,wer,wen", "N,nA,nB", "wer wen")]
    public void The_evidence_finds_the_ends(string header, string row, string columns)
    {
        var random = new Random(1);
        var pairs = Enumerable.Range(0, 300).Select(_ => (A: random.Next(10, 40), B: random.Next(10, 40))).ToList();
        var rows = pairs.Select((pair, index) => string.Concat(row.Select(sign => sign switch
        {
            'A' => Invariant($"{pair.A}"),
            'B' => Invariant($"{pair.B}"),
            'N' => Invariant($"{index}"),
            'T' => Invariant($"{100 + (index / 3 * 5)}"),
            'L' => Invariant($"{1 + (index % 2)}"),
            _ => $"{sign}",
        })));
        var file = Read(string.Join('\n', rows.Prepend(header)));
        $"{file.Summary.SourceColumn} {file.Summary.TargetColumn}".ShouldBe(columns);
        file.Graph.EdgeCount.ShouldBe(pairs.DistinctBy(pair => (Math.Min(pair.A, pair.B), Math.Max(pair.A, pair.B)))
            .Count());
    }

    [Test]
    public void Ordinary_weighted_edges_are_read_from_the_first_columns_in_any_order_and_shape()
    {
        for (int seed = 0; seed < 600; seed++)
        {
            var random = new Random(seed);
            int nodes = random.GetItems([6, 30, 200, 100_000], 1)[0], heaviest = random.GetItems([1, 3, 20, 500], 1)[0];
            List<(int Source, int Target)> edges =
                [.. Enumerable.Range(0, random.Next(3, 150)).Select(index => (seed % 4) switch
            {
                0 => (0, index + 1),
                1 => (index, index + 1),
                _ => (random.Next(nodes), random.Next(nodes)),
            }).Distinct()];
            var ordered = seed % 4 == 2 ? [.. edges.Order()] : edges;
            string text =
                string.Concat(ordered.Select(edge => $"{edge.Source} {edge.Target} {1 + random.Next(heaviest)}\n"));
            Read(text, "g.edges").EndColumns().ShouldBe(("1", "2"), $"seed {seed}:\n{text}");
        }
    }

    [Test]
    public void The_summary_shows_what_was_understood()
    {
        var summary = Read(CompressionTests.Pack("zip", "w,To,From\n2.5,z,y\n1,a,z\n", "data/calls.csv")).Summary;
        (summary.Entry, summary.SourceColumn, summary.TargetColumn).ShouldBe(("data/calls.csv", "From", "To"));
        (summary.FirstEdge!.Source, summary.FirstEdge.Target, summary.FirstEdge.Weight).ShouldBe(("y", "z", 2.5));
    }

    [Test]
    public void A_row_with_an_empty_end_gives_a_node()
    {
        var file = Read("source,target,weight\na,b,2\nc,,\n,d,\n");
        file.Show().ShouldBe("a-b:2 c d");
        file.Notices().ShouldContain("such as line 3");
    }

    [TestCase("1 Al\n2 Bo\n3 Cy\n4 Di\n", "1-Al 2-Bo 3-Cy 4-Di")]
    [TestCase("Al 0.5\nBo 0.25\nCy 1.5\n", "Al-0.5 Bo-0.25 Cy-1.5")]
    public void Two_columns_with_no_header_are_the_ends_and_get_a_notice_if_they_look_like_none(
        string text, string expected)
    {
        var file = Read(text);
        file.Show().ShouldBe(expected);
        file.Notices().ShouldContain("do not look like nodes");
    }

    [TestCase("2020-01-01,2020-01-02\n2020-01-02,2020-01-05\n", 2)]
    [TestCase("from,to\n2020-01-01,2020-01-02\n2020-01-02,2020-01-05\n", 2)]
    [TestCase("2020-01-01,2020-01-02,3\n2020-01-02,2020-01-05,4\n", 7)]
    public void Two_columns_of_dates_are_the_ends_where_no_others_can_be(string text, double total)
    {
        var file = Read(text);
        file.NodeNames.ShouldBe(["2020-01-01", "2020-01-02", "2020-01-05"]);
        file.Graph.TotalWeight.ShouldBe(total);
    }

    [TestCase("Name,Friend 1,Friend 2\nAl,Bo,Cy\nBo,Cy,Al\nCy,Al,\n", null)]
    [TestCase("Name,Year,Friend 1,Friend 2\nAl,Y4,Bo,Cy\nBo,Y5,Cy,Al\nCy,Y4,Al,\n", "'Year' (column)")]
    public void A_survey_is_refused_with_advice_that_reads_it(string text, string? unread)
    {
        Refusal(text).Cause.ShouldContain("Format = AdjacencyList");
        var file = Read(text, null, new() { Format = GraphFormat.AdjacencyList });
        file.Show().ShouldBe("Al-Bo Al-Cy Bo-Cy");
        file.Unread().ShouldBe(unread);
    }

    [Test]
    public void An_adjacency_list_may_have_nodes_that_are_named_like_a_survey() =>
        Read("hub n1 n2\nn1 n3\n", "g.adjlist").Show().ShouldBe("hub-n1 hub-n2 n1-n3");

    [TestCase("Bob|Cy")]
    [TestCase("Bob; Cy")]
    public void A_name_that_lists_other_nodes_gets_a_notice(string list)
    {
        Read($"From,To\nAnn,{list}\nBob,Cy\n").Notices().ShouldContain($"'{list}' was read as one node");
        Read($"From,To\nAnn,{list}\nBob,Di\n").Notices().ShouldBeEmpty();
    }

    [TestCase("node,community\nAl,0\nBo,1\n")]
    [TestCase("Id,Label,age\n1,Al,30\n2,Bo,41\n")]
    [TestCase("Al 0.5 2020-01-01\nBo 0.25 2020-01-02\nCy 1.5 2020-01-03\n")]
    [TestCase("day,sales\n2020-01-01,5\n2020-01-02,7\n")]
    public void A_table_that_has_no_two_ends_is_refused(string text) => Refusal(text).Cause.ShouldContain("if any do");

    [TestCase("species,bee 1,bee 2,bee 3")]
    [TestCase("\"bee.1\" \"bee.2\" \"bee.3\"")]
    [TestCase("")]
    public void A_tall_matrix_is_no_table_of_edges(string header)
    {
        char gap = header.Contains(',') ? ',' : ' ';
        string text = string.Join('\n', Enumerable.Range(0, 30)
            .Select(row => $"plant{row},{(row % 3 == 0 ? "2,0,0" : "0,0,5")}".Replace(',', gap)).Prepend(header));
        Refusal(text).Cause.ShouldContain("Kind = Bipartite");
        Read(text, null, new() { Kind = GraphKind.Bipartite }).Graph.ToString().ShouldContain("33 nodes and 30 edges");
    }

    [Test]
    public void A_pivot_table_has_numbers_for_names()
    {
        const string Pivot = "user,3,5,8,9\n1,4,2,,1\n2,,1,1,3\n4,2,2,2,\n";
        Refusal(Pivot).Cause.ShouldContain("Kind = Bipartite");
        Read(Pivot, null, new() { Kind = GraphKind.Bipartite }).NodeNames.ShouldBe(["1", "2", "4", "3", "5", "8", "9"]);
    }

    [TestCase(",x,y,Total\na,1,2,3\n")]
    [TestCase(",x,y\na,1,2\nGrand Total,1,2\n")]
    public void Sums_beside_a_matrix_get_a_notice(string text) =>
        Read(text, null, new() { Kind = GraphKind.Bipartite }).Notices().ShouldContain("holds sums");

    [Test]
    public void Pandas_names_a_column_of_counts_0()
    {
        Read("source,target,0\na,b,2\nb,c,3\n").Show().ShouldBe("a-b:2 b-c:3");
        Refusal("level_0,level_1,0\na,b,2\nb,c,3\n").Cause.ShouldContain("may be a header");
    }

    [Test]
    public void An_edge_may_equal_a_header_of_numbers() =>
        Read("0,1\n5,6\n0,1\n", null, new() { Header = true }).Show().ShouldBe("0-1 5-6");

    /// <summary>Quotes keep a row from the fast path for numbers.</summary>
    [Test]
    public void Rows_of_plain_numbers_are_read_like_any_others([Values(',', ';', '\t', '|')] char delimiter)
    {
        var random = new Random(1);
        string[] weights = ["", ",", ",,", ",2", ",2.5,", ",,7", ",1e2,7", ", 3"];
        var rows = Enumerable.Range(0, 400)
            .Select(_ => (Source: random.Next(30), Tail: $",{random.Next(30)}{random.GetItems(weights, 1)[0]}\n"))
                .ToList();
        Show("").ShouldBe(Show("\""));

        string Show(string quote) => Read(string.Concat(rows.Select(row => $"{quote}{row.Source}{quote}{row.Tail}")
            .Prepend("from,to,weight,year\n")).Replace(',', delimiter)).Show();
    }

    [Test]
    public void A_shuffled_index_is_no_end() =>
        Read(string.Concat(Enumerable.Range(0, 90).Select(row => $"{row * 37 % 90},{row % 9},{row * row % 11}\n")))
            .EndColumns().ShouldBe(("2", "3"));

    [Test]
    public void Weights_that_only_rise_may_be_times() =>
        Read(string.Concat(Enumerable.Range(0, 30).Select(row => $"{row % 7} {row % 5} {20 * row}\n"))).Notices()
            .ShouldContain("looks like timestamps");

    [Test]
    public void A_table_of_nodes_gets_a_notice() =>
        Read(string.Concat(Enumerable.Range(0, 12).Select(node => $"n{node} team{node % 3}\n"))).Notices()
            .ShouldContain("may be a table of nodes");

    [Test]
    public void Leading_comments_that_look_like_edges_get_a_notice() =>
        Read("#ai ml\nml data\nml stats\n").Notices().ShouldContain("line 1, '#ai ml', were skipped");
}
