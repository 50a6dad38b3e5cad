namespace RenEEL.IO.Tests;

public class MatrixAndListTests
{
    private const string Chain = "0,5,0,0,0\n5,0,4,0,0\n0,4,0,1,0\n0,0,1,0,7\n0,0,0,7,0\n";

    [TestCase("a,b,c,d,e\n" + Chain, "a-b:5 b-c:4 c-d d-e:7")]
    [TestCase("Meetings\n\na,b,c,d,e\n" + Chain, "a-b:5 b-c:4 c-d d-e:7")]
    [TestCase("0,1,2,3,4\n" + Chain, "0-1:5 1-2:4 2-3 3-4:7")]
    [TestCase("a,b,c\n0,5.0,0\n5,0.0,1\n0,1.0,0\n", "a-b:5 b-c")]
    [TestCase("a;b;c\n;2,5;\n2,5;;1\n;1;\n", "a-b:2.5 b-c")]
    [TestCase("a b c d\n0 2 0 0\n0 0 3 0\n0 0 0 4\n0 0 0 0\n", "a-b:2 b-c:3 c-d:4")]
    public void A_matrix_may_name_only_its_columns(string text, string expected)
    {
        Read(text).Show().ShouldBe(expected);
        Read(text, null, new() { Format = GraphFormat.Matrix }).Show().ShouldBe(expected);
    }

    [Test]
    public void A_matrix_longer_than_the_sample_may_name_only_its_columns()
    {
        int[] nodes = [.. Enumerable.Range(0, 150)];
        var rows = nodes.Select(row => string.Join(',', nodes.Select(column => Math.Abs(row - column) == 1 ? 1 : 0)));
        var file = Read(string.Join('\n', rows.Prepend(string.Join(',', nodes.Select(node => $"n{node}")))));
        file.Show().ShouldBe(string.Join(' ', nodes[1..].Select(node => $"n{node - 1}-n{node}")));
    }

    [TestCase("u,v,weight\n0,1,5\n1,2,0.5\n2,0,3\n", "0-1:5 0-2:3 1-2:0.5")]
    [TestCase("who,whom,sum\n1,2,5\n2,3,1\n1,3,1\n", "1-2 1-3 2-3")]
    public void As_many_edges_as_columns_are_no_matrix(string text, string expected) =>
        Read(text).Show().ShouldBe(expected);

    [TestCase(",a,b,c,Remarks\na,0,2,0,ok\nb,0,0,1,\nc,0,0,0,new\n", "a-b:2 b-c")]
    [TestCase("name,a,b,c,Remarks\na,0,2,0,ok\nb,0,0,1,\nc,0,0,0,new\n", "a-b:2 b-c")]
    [TestCase("a,b,c,Remarks\n0,2,0,ok\n2,0,1,\n0,1,0,new\n", "a-b:2 b-c")]
    public void Remarks_beside_a_matrix_are_left_with_a_notice(string text, string expected)
    {
        var file = Read(text);
        file.Show().ShouldBe(expected);
        file.Notices().ShouldContain("left unread: 'Remarks'");
    }

    [TestCase(",a,b,c\na,0,2,0\nb,0,0,3\nc,0,0,0\n")]
    [TestCase(",a,b,c\nA,0,2,0\nB,0,0,3\nC,0,0,0\n")]
    [TestCase("name,a,b,c\na,0,2,0\nb,0,0,3\nc,0,0,0\n")]
    [TestCase("\"a\" \"b\" \"c\"\n\"a\" 0 2 0\n\"b\" 0 0 3\n\"c\" 0 0 0\n")]
    [TestCase("Distances\n\n;a;b;c;\nc;;;\na;;2,0;\n\nb;;;3;\n")]
    [TestCase("\ta\tb\tc\na\t0\t2\t0\nb\t0\t0\t3\nc\t0\t0\t0\n")]
    [TestCase("name,a,b,c\nc,0,0,0\na,0,2,0\nb,0,0,3\n")]
    [TestCase("a,b,c,\n0,2,0,a\n0,0,3,b\n0,0,0,c\n")]
    [TestCase("a,b,c,name\n0,0,0,c\n0,2,0,a\n0,0,3,b\n")]
    public void A_labelled_matrix_is_recognised(string text)
    {
        var file = Read(text);
        (file.Summary.Format, file.Show()).ShouldBe((GraphFormat.Matrix, "a-b:2 b-c:3"));
    }

    [TestCase(",0,1\n0,0,2\n1,0,0\n", "0-1:2")]
    [TestCase("\t5\t6\n5\t0\t2\n6\t0\t0\n", "5-6:2")]
    [TestCase("0 2 0\n0 0 3\n0 0 0\n", "1-2:2 2-3:3")]
    [TestCase("a,b\n0,2\n0,0\n", "a-b:2")]
    [TestCase(Chain, "1-2:5 2-3:4 3-4 4-5:7")]
    [TestCase(",V1,V2\n1,0,2\n2,2,0\n", "V1-V2:2")]
    [TestCase(",a,a\na,0,2\na,0,0\n", "a (1)-a (2):2")]
    public void A_matrix_may_have_numbers_or_nothing_for_names(string text, string expected) =>
        Read(text, null, new() { Format = GraphFormat.Matrix }).Show().ShouldBe(expected);

    [TestCase(",a,b\na,0,1\nx,1,0\n", 3, "no column of its own")]
    [TestCase(",a,b,c\nx,0,1,0\ny,1,0,0\n", 2, "no column of its own")]
    [TestCase("a,b,c,d\n0,1,0,0\n1,0,x,0\n0,1,0,1\n0,0,1,0\n", 3, "'x' in column 'c'")]
    [TestCase("name,a,b,c,d\na,0,1,2,0\nb,1,0,n/a,0\nc,2,1,0,3\nd,0,0,3,0\n", 3, "'n/a' in column 'c'")]
    [TestCase("12 3 0 0 0\n5 7 1 0 0\n0 0 4 9 1\n0 0 0 6 2\n", 1, "resembles a matrix")]
    [TestCase("plant,bee,fly,ant\na,1,0,2\nb,0,1,1\nc,3,1,0\nd,0,0,1\ne,1,1,1\nf,2,0,0\ng,1,0,5\n", 1,
        "resembles a matrix")]
    [TestCase("a,b,c,d\n0,1,2,3\n1,0,4,5\n2,4,0,6\n", 1, "resembles a matrix")]
    [TestCase("name,a,b,c,Total\na,0,1,0,1\nb,1,0,1,2\nc,0,1,0,1\n", 1, "resembles a matrix")]
    [TestCase(",a,b,Total\na,0,1,1\nb,1,0,1\n", 3, "no row for 'Total'")]
    [TestCase("a,b,c\n0,2,0\n0,0,3\n0,0,0\n", 1, "may be a matrix or a list of edges")]
    [TestCase("a,b\n0,2\n2,0\n", 1, "may be a matrix or a list of edges")]
    [TestCase(Chain, 1, "may be a matrix or a list of edges")]
    [TestCase(",a,b,c\na,0,1,0\nb,1,0,0\n", 3, "ends after 2 rows")]
    [TestCase(",a,b\na,0,1,1\nb,1,0\n", 2, "3 values for 2 columns")]
    [TestCase(",a,b\na,0,x\nb,1,0\n", 2, "'x' in column 'b'")]
    public void A_bad_matrix_is_refused(string text, int line, string cause) =>
        Refusal(text).ShouldName(line, cause);

    [TestCase("# c\n1 2 3\n2 1\n4\n")]
    [TestCase("1;2; 3;\n2;1;;\n4;;;\n")]
    [TestCase("My network\n1 2 3\n4\n")]
    [TestCase("1: 2 3\n2: 1\n4:\n")]
    [TestCase("Friends\nnode,neighbours\n1,2,3\n4\n")]
    public void An_adjacency_list_keeps_nodes_without_edges(string text) =>
        Read(text, null, new() { Format = GraphFormat.AdjacencyList }).Show().ShouldBe("1-2 1-3 4");
}
