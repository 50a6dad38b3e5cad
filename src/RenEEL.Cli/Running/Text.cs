using System.Buffers;
using System.Text;
using System.Text.Json;

namespace RenEEL.Cli;

/// <summary>Puts results into words for people, and into JSON for programs.</summary>
internal static class Text
{
    private const int CommunitiesShown = 10;
    private const int MembersWidth = 60;

    public static string Count(long count, string noun, string? plural = null) =>
        $"{count:N0} {(count == 1 ? noun : plural ?? noun + "s")}";

    public static string Time(TimeSpan time) => time.TotalSeconds switch
    {
        < 1 => $"{time.TotalSeconds:0.000} s",
        < 120 => $"{time.TotalSeconds:0.0} s",
        _ => $"{(int)time.TotalHours}:{time:mm\\:ss}",
    };

    public static string Json(Action<Utf8JsonWriter> writeProperties)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
        {
            json.WriteStartObject();
            writeProperties(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    /// <summary>Writes a number, or null where JSON has none for it.</summary>
    public static void WriteFinite(Utf8JsonWriter json, string name, double value)
    {
        if (double.IsFinite(value))
        {
            json.WriteNumber(name, value);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    /// <summary>Shortens a name, and masks the characters in it that a terminal would obey.</summary>
    public static string Printable(string name) =>
        string.Concat(name.Take(MembersWidth).Select(c => char.IsControl(c) ? '?' : c));

    /// <summary>Lists the largest communities, each with its first members.</summary>
    public static IEnumerable<string> Communities(Scorecard card)
    {
        var (partition, nameOf, layers) = (card.Partition, NamesWithSides(card.File), card.Layers);
        int[] sizes = new int[partition.CommunityCount];
        foreach (int community in partition.Labels)
        {
            sizes[community]++;
        }

        if (sizes.Length > 0)
        {
            yield return "";
            yield return layers is null
                ? "Community      Size  Members"
                : "Community    States     Nodes    Layers  Members, those with the most states first";
        }

        var largestFirst = Enumerable.Range(0, sizes.Length).OrderByDescending(community => sizes[community]);
        foreach (int community in largestFirst.Take(CommunitiesShown))
        {
            string id = Printable(card.IdAt(partition.Labels.IndexOf(community)));
            yield return $"{id,9} {sizes[community],9:N0}" + (layers?.Of(community) is var (nodes, layerCount)
                ? $" {nodes.Length,9:N0} {layerCount,9:N0}  {Members(nodes.Select(Printable))}"
                : $"  {Members(NodesIn(partition, community).Select(nameOf))}");
        }

        if (sizes.Length > CommunitiesShown)
        {
            yield return $"{"",21}and {Count(sizes.Length - CommunitiesShown, "more community", "more communities")}";
        }
    }

    public static IEnumerable<int> NodesIn(Partition partition, int community)
    {
        for (int node = -1; partition.Labels[(node + 1)..].IndexOf(community) is >= 0 and var gap;)
        {
            yield return node += gap + 1;
        }
    }

    /// <summary>Names the nodes, and adds the side to a name that stands on both.</summary>
    private static Func<int, string> NamesWithSides(GraphFile file)
    {
        var (graph, names) = (file.Graph, file.NodeNames);
        HashSet<string> shared =
            graph.Kind.HasFlag(GraphKind.Bipartite)
                ? [.. On(BipartiteSide.First).Intersect(On(BipartiteSide.Second))]
                : [];
        return node => Printable(names[node])
            + (!shared.Contains(names[node]) ? ""
                : graph.SideOf(node) == BipartiteSide.First ? " (first)" : " (second)");

        IEnumerable<string> On(BipartiteSide side) => names.Where((_, node) => graph.SideOf(node) == side);
    }

    private static string Members(IEnumerable<string> names)
    {
        string members = "";
        foreach (string bare in names)
        {
            string name = bare.AsSpan().ContainsAny(',', '"')
                ? $"\"{bare.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                : bare;
            if (members.Length > 0 && members.Length + name.Length > MembersWidth - 8)
            {
                return $"{members}, ...";
            }

            members += members.Length > 0 ? $", {name}" : name;
        }

        return members;
    }
}
