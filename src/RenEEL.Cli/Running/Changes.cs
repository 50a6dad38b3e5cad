using System.Text.Json;
using RenEEL.Analysis;

namespace RenEEL.Cli;

/// <summary>Tells what became of the earlier ids and nodes.</summary>
/// <param name="summary">The sentence above the lists.</param>
/// <param name="lists">Ids or nodes, under their names in JSON.</param>
/// <param name="merged">Null in a hierarchy.</param>
/// <param name="split">Null in a hierarchy.</param>
internal sealed class Changes(
    string summary,
    (string Name, IReadOnlyList<string> Items)[] lists,
    IReadOnlyDictionary<string, IReadOnlyList<string>>? merged = null,
    IReadOnlyDictionary<string, IReadOnlyList<string>>? split = null)
{
    private const int Shown = 8;

    public static Changes Of(CommunityIds<NodeKey, string> ids)
    {
        return new(
            $"{CountChanged(ids.Changed.Count)} {Text.Count(ids.Moved.Count, "node")} "
                + "of the initial partition got another id.",
            [
                ("changed", ids.Changed), ("appeared", ids.Appeared), ("vanished", ids.Vanished),
                ("moved", Names(ids.Moved)), ("joined", Names(ids.Joined)), ("left", Names(ids.Left)),
            ],
            ids.Merged,
            ids.Split);

        static string[] Names(IEnumerable<NodeKey> keys) => [.. keys.Select(key => key.Name)];
    }

    public static Changes Of<TNode>(HierarchyUpdate<TNode> update, Func<TNode, string> nameOf)
    {
        return new(
            $"{CountChanged(update.Changed.Count)} {Text.Count(update.Moved.Count, "node")} went to another leaf.",
            [
                ("changed", Ids(update.Changed)), ("appeared", Ids(update.Appeared)),
                ("vanished", Ids(update.Vanished)),
                ("moved", Names(update.Moved)), ("joined", Names(update.Joined)), ("left", Names(update.Left)),
            ]);

        static string[] Ids(IEnumerable<int> ids) => [.. ids.Select(id => $"{id}")];

        string[] Names(IEnumerable<TNode> nodes) => [.. nodes.Select(nameOf)];
    }

    public void WriteProperty(Utf8JsonWriter json)
    {
        json.WriteStartObject("ids");
        Array.ForEach(lists, list => WriteList(list.Name, list.Items));
        WriteGroups("merged", merged);
        WriteGroups("split", split);
        json.WriteEndObject();

        void WriteGroups(string name, IReadOnlyDictionary<string, IReadOnlyList<string>>? groups)
        {
            if (groups is not null)
            {
                json.WriteStartObject(name);
                groups.ToList().ForEach(group => WriteList(group.Key, group.Value));
                json.WriteEndObject();
            }
        }

        void WriteList(string name, IEnumerable<string> values)
        {
            json.WriteStartArray(name);
            values.ToList().ForEach(json.WriteStringValue);
            json.WriteEndArray();
        }
    }

    public IEnumerable<string> Describe()
    {
        (string Name, IReadOnlyList<string> Items)[] all =
        [
            .. lists,
            ("merged", [.. merged?.Select(group => $"{string.Join(" + ", group.Value)} into {group.Key}") ?? []]),
            ("split", [.. split?.Select(group => $"{group.Key} into {string.Join(" + ", group.Value)}") ?? []]),
        ];
        yield return "";
        yield return summary;
        foreach (var (name, items) in all.Where(list => list.Items.Count > 0))
        {
            yield return $"{char.ToUpperInvariant(name[0]) + name[1..],9}  "
                + string.Join(", ", items.Take(Shown).Select(Text.Printable))
                + (items.Count > Shown ? $", and {items.Count - Shown:N0} more, which --json lists" : "");
        }
    }

    private static string CountChanged(int count) => $"{Text.Count(count, "community", "communities")} changed.";
}
