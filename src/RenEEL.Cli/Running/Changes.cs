using System.Text.Json;
using RenEEL.Analysis;

namespace RenEEL.Cli;

/// <summary>Tells what became of the earlier ids.</summary>
internal static class Changes
{
    private const int Shown = 8;

    public static void WriteProperty(Utf8JsonWriter json, CommunityIds<NodeKey, string> ids)
    {
        json.WriteStartObject("ids");
        WriteList("appeared", ids.Appeared);
        WriteList("vanished", ids.Vanished);
        WriteGroups("merged", ids.Merged);
        WriteGroups("split", ids.Split);
        WriteList("moved", ids.Moved.Select(key => key.Name));
        json.WriteEndObject();

        void WriteGroups(string name, IReadOnlyDictionary<string, IReadOnlyList<string>> groups)
        {
            json.WriteStartObject(name);
            groups.ToList().ForEach(group => WriteList(group.Key, group.Value));
            json.WriteEndObject();
        }

        void WriteList(string name, IEnumerable<string> values)
        {
            json.WriteStartArray(name);
            values.ToList().ForEach(json.WriteStringValue);
            json.WriteEndArray();
        }
    }

    public static IEnumerable<string> Describe(CommunityIds<NodeKey, string> ids)
    {
        (string Title, string[] Items)[] lists =
        [
            ("Moved", [.. ids.Moved.Select(key => key.Name)]),
            ("Appeared", [.. ids.Appeared]),
            ("Vanished", [.. ids.Vanished]),
            ("Merged", [.. ids.Merged.Select(group => $"{string.Join(" + ", group.Value)} into {group.Key}")]),
            ("Split", [.. ids.Split.Select(group => $"{group.Key} into {string.Join(" + ", group.Value)}")]),
        ];
        yield return "";
        yield return $"{Text.Count(ids.Moved.Count, "node")} of the initial partition got another id.";
        foreach (var (title, items) in lists.Where(list => list.Items.Length > 0))
        {
            yield return $"{title,9}  {string.Join(", ", items.Take(Shown).Select(Text.Printable))}"
                + (items.Length > Shown ? $", and {items.Length - Shown:N0} more, which --json lists" : "");
        }
    }
}
