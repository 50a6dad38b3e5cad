using System.Text.Json;
using Key = RenEEL.BipartiteKey<string, int>;

namespace RenEEL.Tests;

public class BipartiteKeyTests
{
    [Test]
    public void A_key_has_one_half_and_survives_JSON()
    {
        Key[] keys = [Key.OfFirst("ann"), Key.OfSecond(0), Key.OfSecond(7)];

        JsonSerializer.Deserialize<Key[]>(JsonSerializer.Serialize(keys)).ShouldBe(keys);
        Should.Throw<ArgumentException>(() => JsonSerializer.Deserialize<Key>("""{"First":"ann","Second":7}"""));
        Should.Throw<ArgumentException>(() => new Key(BipartiteSide.Second, "ann", 7));
        Should.Throw<ArgumentNullException>(() => Key.OfFirst(null!));
        Should.Throw<ArgumentOutOfRangeException>(() => new Key((BipartiteSide)2, null, 0));
    }

    [Test]
    public void A_key_stays_on_its_own_side()
    {
        var builder = new KeyedGraphBuilder<Key> { Kind = GraphKind.Bipartite };

        int node = builder.AddNode(Key.OfSecond(7));

        builder.Build().Graph.SideOf(node).ShouldBe(BipartiteSide.Second);
        Should.Throw<ArgumentException>(() => builder.AddNode(Key.OfSecond(8), BipartiteSide.First));
        Should.Throw<ArgumentException>(() => builder.AddEdge(Key.OfSecond(8), Key.OfFirst("ann")));
        Should.Throw<ArgumentException>(() => KeyedGraph.From(builder.Build(), [Key.OfFirst("ann")]));
        builder.NodeCount.ShouldBe(1);
    }

    [Test]
    public void Bipartite_edges_may_be_signed_but_not_directed()
    {
        Build(GraphKind.Signed).Kind.ShouldBe(GraphKind.Signed | GraphKind.Bipartite);
        Should.Throw<ArgumentException>(() => Build(GraphKind.Directed)).ParamName.ShouldBe("kind");

        static Graph Build(GraphKind kind) =>
            KeyedGraph.FromBipartiteEdges([7], _ => "ann", item => item, _ => -1, kind).Graph;
    }
}
