using CsCheck;

namespace RenEEL.IO.Tests;

public class EdgeTableTests
{
    private const string Clean = "a-b:1.5 b-c:1200";

    [TestCase("source,target,weight\na,b,1.5\nb,c,1200\n")]
    [TestCase("Weight , TARGET , Source \n1.5, b ,a\n1.2e3,c, \"b\" \n")]
    [TestCase("source;target;weight\na;b;1,5\nb;c;1200\n")]
    [TestCase("source;target;weight\na;b;1,5\nb;c;1.200,0\n")]
    [TestCase("source;target;weight\na;b;1,5\nb;c;1\u00A0200\n")]
    [TestCase("source,target,weight\na,b,1.5\nb,c,\"1,200\"\n")]
    [TestCase("source,target,weight\na,b,\"1,5\"\nb,c,1200\n")]
    [TestCase("sep=;\nsource;target;weight\na;b;1.5\nb;c;1200\n")]
    [TestCase("Flights from here, to there\n\nExported,2024\nsource,target,weight\na,b,1.5\nb,c,1200\n")]
    [TestCase("The 5\" disks,,\n,,\nsource,target,weight,\na,b,1.5,\n,,\n\nb,c,1200,\n,,\n")]
    [TestCase("Edge,,Measures\nsource,target,weight (kg)\na,b,1.5\nb,c,1200\n")]
    [TestCase("\"\",\"from\",\"to\",\"weight\"\n\"1\",\"a\",\"b\",1.5\n\"2\",\"b\",\"c\",1200\n")]
    [TestCase("Id,Source,Target,Type,Label,Weight\n0,a,b,Undirected,\"x,\ny\",1.5\n1,b,c,Undirected,,1200\n")]
    [TestCase("source,target,weight\na,b,1.5\nsource,target,weight\nb,c,1200\n")]
    [TestCase("\"from\" \"to\" \"weight\"\n\"1\" \"a\" \"b\" 1.5\n\"2\" \"b\" \"c\" 1200\n")]
    [TestCase("left,right,weight\na,b,1.5\nb,c,1200\n")]
    [TestCase("weight,left,right\n1.5,a,b\n1200,b,c\n")]
    [TestCase("#gene1\tgene2\tweight\na\tb\t1.5\nb\tc\t1200\n")]
    [TestCase(":START_ID,:END_ID,WEIGHT:DOUBLE\na,b,1.5\nb,c,1200\n")]
    [TestCase("a|b|1.5\nb|c|1200\n")]
    [TestCase("a;b;1,5;\nb;c;1200;\n")]
    [TestCase("My network\na,b,1.5\nb,c,1200\n")]
    [TestCase("source target weight\na  b\t1.5 # why\nb c 1200\n")]
    [TestCase("Friends of the club\n\nsource target weight\na b 1.5\nb c 1200\n")]
    [TestCase("# weight source target\n1.5 a b\n1200 b c\n")]
    [TestCase("a b {'Weight': 1.5}\nb c {'Weight': 1200}\n")]
    [TestCase("a,b,1.5,x;y\nb,c,1200,x;z\n")]
    [TestCase("0,1,2\na,b,1.5\nb,c,1200\n")]
    [TestCase(",0,1,2\n0,a,b,1.5\n1,b,c,1200\n")]
    [TestCase("\"V1\" \"V2\" \"V3\"\n\"4\" \"a\" \"b\" 1.5\n\"9\" \"b\" \"c\" 1200\n")]
    [TestCase(",,Looks,Other\nVertex 1,Vertex 2,Color,Edge Weight\na,b,,1.5\nb,c,,1200\n")]
    [TestCase("a b {'weight': 1.5, 'c': 'red'}\nb c {'c': 1, 'weight': np.int64(1200)}\n")]
    public void A_table_as_people_save_it_gives_the_clean_graph(string text)
    {
        Read(text).Show().ShouldBe(Clean);
        Read(text, "g.txt").Show().ShouldBe(Clean);
        Read(text, "g.csv").Show().ShouldBe(Clean);
    }

    [TestCase("007 7\n1e5 100000\n7 1e5\n", "7-007 7-1e5 100000-1e5")]
    [TestCase("30 10\n-1 99999999999\n10 2147483648\n", "10-30 10-2147483648 99999999999--1")]
    [TestCase("1 2\n123456789012345678901 1\n", "1-2 1-123456789012345678901")]
    [TestCase("New York\tLos Angeles\nLos Angeles\tBoston\n", "New York-Los Angeles Los Angeles-Boston")]
    [TestCase("\"New York\" Boston\nBoston 5\"\n", "New York-Boston Boston-5\"")]
    [TestCase("#a,#b\n#b,\"say \"\"hi\"\"\"\n", "#a-#b #b-say \"hi\"")]
    [TestCase("Zo\u00EB a\nb Zoe\u0308\n", "Zo\u00EB-a Zo\u00EB-b")]
    [TestCase("from to\nto be\nbe from\n", "from-to from-be to-be")]
    [TestCase("node1,node2\nnode3,node4\nnode4,node5\nnode6,node7\n",
        "node1-node2 node3-node4 node4-node5 node6-node7")]
    [TestCase("1 2,\n2 3;\n", "1-2 2-3")]
    [TestCase("a b;\nb c;\n", "a-b b-c")]
    [TestCase("a b 1,5\nb c 2,5\n", "a-b:1.5 b-c:2.5")]
    [TestCase("1 2\t3\n2 3\t4\n", "1-2:3 2-3:4")]
    [TestCase("1 2 {}\n2 3 {}\n", "1-2 2-3")]
    [TestCase("u,v\n1,2\n2,3\n", "1-2 2-3")]
    [TestCase("A list of edges\nleft right\n1 2\n2 3\n", "1-2 2-3")]
    [TestCase("person,friend\nAl,Bo\n", "Al-Bo")]
    [TestCase("who,what\nAl,1\nBo,1\n", "1-Al 1-Bo")]
    [TestCase("source,target\n5\" disk,b\n# the 3\" set\nb,3\" disk\n", "5\" disk-b b-3\" disk")]
    [TestCase("\"Lee; A\",\"Kim; B\"\n\"Kim; B\",Oh\n", "Lee; A-Kim; B Kim; B-Oh")]
    [TestCase("Lee, A;Kim, B\nKim, B;Oh, C\n", "Lee, A-Kim, B Kim, B-Oh, C")]
    [TestCase("sp|P1 Q2\nsp|P2 Q2\nsp|P1 Q3\n", "sp|P1-Q2 sp|P1-Q3 Q2-sp|P2")]
    [TestCase("source,target\n", "")]
    public void Names_stay_as_they_are_written(string text, string expected) => Read(text).Show().ShouldBe(expected);

    [TestCase("1 2 1082040961\n2 3 1082155839\n", "looks like timestamps", "1-2:1082040961 2-3:1082155839")]
    [TestCase("source,target,timestamp\n1,2,1082040961\n", "left unread: 'timestamp'", "1-2")]
    [TestCase("# src dst time\n1 2 5\n", "left unread: 'time'", "1-2")]
    [TestCase("% sym positive\n1 2 1 1082040961\n2 1 1 1082040999\n", "left unread: '4'", "1-2:2")]
    [TestCase("% bip unweighted\n% 2 2 1\n1 1\n2 1\n", "bipartite", "L1-R1 R1-L2")]
    [TestCase("% asym positive\n1 2\n1 2\n", "Arcs were read", "1-2:2")]
    [TestCase("a b 2\nb c\n", "1 edge without a weight", "a-b:2 b-c")]
    [TestCase("a b\nc d\n", "Line 1 was read as an edge", "a-b c-d")]
    [TestCase("a #b\n#b c\n", "skipped as comments", "a-#b")]
    [TestCase("Bob a\nbob a\n", "'Bob' and 'bob'", "Bob-a a-bob")]
    [TestCase("from,to\n1E+00,2\n2,1\n", "'1' and '1E+00'", "1-2 2-1E+00")]
    [TestCase("from,to\na\0,b\nb,a\n", "look alike", "a\0-b b-a")]
    [TestCase("from,to\n#DIV/0!,b\n", "a spreadsheet's error", "#DIV/0!-b")]
    [TestCase("4 3\n1 2\n2 3\n1 4\n", "may count the nodes and edges", "1-2 1-4 2-3 3-4")]
    [TestCase("a;b;1,250\n", "read as a decimal mark", "a-b:1.25")]
    [TestCase("wer,wen,oft\na,b,\nb,c,1\n", "left unread: 'oft'", "a-b b-c")]
    public void An_assumption_gets_a_notice(string text, string notice, string expected)
    {
        var file = Read(text);
        file.Show().ShouldBe(expected);
        file.Notices().ShouldContain(notice);
    }

    [TestCase("wer,wen\nAl,Bo\nBo,Cy\n", 1, "Header = true or GraphReadOptions.Header = false")]
    [TestCase("day,who,whom,sum\nMon,1,2,3\nTue,2,3,4\n", 1, "SourceColumn")]
    [TestCase("source,weight,date\na,1,2024-01-01\n", 1, "TargetColumn")]
    [TestCase("Id,Label\n1,Al\n2,Bo\n", 1, "TargetColumn")]
    [TestCase("source,weight\na,1\n", 1, "TargetColumn")]
    [TestCase("a,b,\"1,250\"\n", 1, "DecimalMark")]
    [TestCase("source,target,weight\na,b,1\nb,c,1,5\n", 3, "4 cells")]
    [TestCase("source,target,weight\na,b,1,5\nb,c,2,5\n", 2, "more cells than the header")]
    [TestCase("source,target,weight\na,b,1\nTotal,,1\n", 3, "none in column 2")]
    [TestCase("source,target\n\"5 disk,b\nb,3\" disk\n", 2, "stray or left open")]
    [TestCase("source,target\na,b\n\"b,c\nc,d\n", 3, "stray or left open")]
    [TestCase("source,target,note\n\"a\nb\",c,x\n\nd\n", 5, "An edge needs two nodes")]
    [TestCase("1 2\n2 3\n3\n", 3, "An edge needs two nodes")]
    [TestCase("1 2\n2 3 4 5\n", 2, "AdjacencyList")]
    [TestCase("1 2 3 4\n2 3\n", 2, "AdjacencyList")]
    [TestCase("a b abc\nb c 1\n", 1, "'abc' of the edge 'a' - 'b' is not a number")]
    [TestCase("1 2 1\n2 3 1\n3 4 2024-01-01\n", 3, "Unweighted")]
    [TestCase("1 2 1\n2 3 -1\n", 2, "-1 of the edge '2' - '3' is negative")]
    [TestCase("1 2 NaN\n", 1, "is not a number")]
    [TestCase("1 2 1e999\n", 1, "is infinite")]
    [TestCase("1 2 8e307\n2 3 8e307\n", 2, "overflow")]
    [TestCase("0 1 0\n1 0 1\n0 1 0\n", 1, "Format = Matrix")]
    [TestCase("Team;;\n;;\nPerson;Colleague;Meetings\na;b;5\nb;c;4,5\nc;a;6\nd;e;seven\n", 7,
        "'seven' is not a number")]
    [TestCase("wer,wen,oft\na,b,x\nb,c,1\nc,a,2\n", 2, "'x' is not a number")]
    [TestCase("weight,left,right\n1,a,b\nx,b,c\n2,c,a\n", 3, "'x' of the edge 'b' - 'c'")]
    public void An_ambiguous_or_bad_table_is_refused(string text, int line, string cause) =>
        Refusal(text).ShouldName(line, cause);

    [Test]
    public void A_decimal_comma_far_down_shows_that_an_earlier_point_was_misread() =>
        Refusal($"a;b;1.250\n{string.Concat(Enumerable.Repeat("a;b;1\n", 300))}a;b;1,5\n").Line.ShouldBe(1);

    [Test]
    public void Tabs_stay_the_delimiter_below_rows_of_numbers()
    {
        string numbers = string.Concat(Enumerable.Repeat("1\t2\t1\n", 300));
        Read($"{numbers}New York\t5\n").Show().ShouldBe("1-2:300 5-New York");
        Refusal($"{numbers}1\t\t5\n{numbers}").Line.ShouldBe(301);
        Refusal($"{numbers}\t2\t5\n{numbers}").Line.ShouldBe(301);
    }

    [Test]
    public void Options_settle_what_is_ambiguous()
    {
        const string Sales = "day,Who,whom,sum\nMon,1,2,3\nTue,2,3,4\n";
        Read(Sales, null, new() { SourceColumn = "who", TargetColumn = "3", WeightColumn = "SUM" }).Show()
            .ShouldBe("1-2:3 2-3:4");
        Read("x 1 2 3\n", null, new() { SourceColumn = "2", TargetColumn = "3", WeightColumn = "4" }).Show()
            .ShouldBe("1-2:3");
        Refusal(Sales, null, new() { SourceColumn = "who", TargetColumn = "x" }).Cause.ShouldContain("no column 'x'");
        Read("wer,wen\nAl,Bo\n", null, new() { Header = true }).Show().ShouldBe("Al-Bo");
        Read("source,target\n", null, new() { Header = false }).Show().ShouldBe("source-target");
        Read("a:b c:1,250\n", null, new() { Delimiter = ':', DecimalMark = '.' }).Show().ShouldBe("a-b c:1250");
        Read("a b -1\nb c x\n", null, new() { Unweighted = true }).Show().ShouldBe("a-b b-c");
        Read("wer,wen,oft\na,b,x\nb,c,1\n", null, new() { Unweighted = true }).Show().ShouldBe("a-b b-c");
        Should.Throw<ArgumentException>(() => Read("a b", null, new() { Delimiter = '"' }));
    }

    [TestCase("a b\nb a\na b\n", null, 1)]
    [TestCase("a b\nb a\na b\n", DuplicateRule.Sum, 3)]
    [TestCase("a b 1\nb a 1\na b 1\n", null, 3)]
    [TestCase("a b 2\nb a 5\na b 3\n", DuplicateRule.Once, 2)]
    [TestCase("a b 2\nb a 5\na b 3\n", DuplicateRule.Max, 5)]
    public void Repeats_follow_the_rule(string text, DuplicateRule? rule, double total)
    {
        var file = Read(text, null, new() { Duplicates = rule });
        (file.Graph.TotalWeight, file.Summary.EdgeRecords, file.Summary.MergedRecords).ShouldBe((total, 3, 2));
        file.Notices().ShouldContain("2 of 3 records");
    }

    [TestCase("a b 2\nb a 2\nb c 3\nc b 3\nc c 4\n", null, "a-b:2 b-c:3 c-c:4")]
    [TestCase("a b 2\nb a 2\nb b 4\nb b 4\n", null, "a-b:2 b-b:4")]
    [TestCase("a b 0.3\nb a 0.30000000000000004\n", null, "a-b:0.3")]
    [TestCase("a b 2\nb a 2\nb b 4\n", DuplicateRule.Sum, "a-b:4 b-b:4")]
    [TestCase("a b 2\nb a 2\nb b 4\nb b 1\n", null, "a-b:4 b-b:5")]
    [TestCase("a b 2\nb a 3\nb c 3\nc b 2\n", null, "a-b:5 b-c:5")]
    [TestCase("a b 2\nb a 2\nb c 3\n", null, "a-b:4 b-c:3")]
    [TestCase("a b 2\nb a 2\na b 2\nb a 2\n", null, "a-b:8")]
    public void Edges_count_once_only_if_all_are_given_once_each_way(string text, DuplicateRule? rule,
        string expected) =>
        Read(text, null, new() { Duplicates = rule }).Show().ShouldBe(expected);

    [Test]
    public void A_repeat_can_be_refused_with_both_its_lines() =>
        Refusal("1 2\n2 3\n\n3 4\n3 2\n", "g", new() { Duplicates = DuplicateRule.Error })
            .Message.ShouldStartWith("g, line 5: This repeats the edge '3' - '2' of line 2.");

    [Test]
    public void Lines_of_numbers_give_the_graph_that_the_same_rows_give_as_csv()
    {
        var node = Gen.OneOf(
            Gen.Long[0, 30], Gen.Long[0, 100_000], Gen.Long[1L << 27, (1L << 27) + 9], Gen.Long[0, long.MaxValue]);
        var row = Gen.Select(node, node, Gen.OneOfConst("", "1", "2.5", "1e-3", "+4"), Gen.OneOfConst(" ", "\t", "  "),
            Gen.OneOfConst("\n", "\r\n", " \n", "\n\n", "\r"));
        row.Array[1, 400].Sample(
            rows =>
            {
                string list =
                    string.Concat(rows.Select(r => $"{r.Item1}{r.Item4}{r.Item2}{r.Item4}{r.Item3}{r.Item5}"));
                string csv = string.Concat(rows.Select(r => $"{r.Item1},{r.Item2},{r.Item3}\n"));
                Read(list, "g.edges", new() { Delimiter = ' ' }).Show()
                    .ShouldBe(Read($"source,target,weight\n{csv}").Show());
            },
            seed: "0000000000a1",
            iter: 50,
            threads: 1);
    }
}
