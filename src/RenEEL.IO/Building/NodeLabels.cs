namespace RenEEL.IO;

/// <summary>Makes names from labels, which may be missing or shared.</summary>
internal static class NodeLabels
{
    public static ReadOnlySpan<char> Checked(TextInput input, ReadOnlySpan<char> name) =>
        name.Length <= Limits.NameLength ? name : throw input.Error(Invariant(
            $"The name {Wording.Quote(name)} is longer than the limit of {Limits.NameLength:N0} characters."));

    /// <summary>Names each node by its label, or by its id if it has none. A shared label gets the id added.</summary>
    /// <remarks>Nodes on different sides may share one.</remarks>
    public static NodeNames Distinct(
        TextInput input, IReadOnlyList<string> ids, Func<int, string?> labelOf, Func<int, BipartiteSide?> sideOf)
    {
        string[] names = new string[ids.Count];
        HashSet<(string, BipartiteSide?)> taken = [], shared = [];
        for (int node = 0; node < names.Length; node++)
        {
            names[node] = labelOf(node)?.Trim() is { Length: > 0 } label ? label : ids[node];
            if (!taken.Add(KeyOf(node)))
            {
                shared.Add(KeyOf(node));
            }
        }

        string? example = null;
        for (int node = 0; node < names.Length && shared.Count > 0; node++)
        {
            if (shared.Contains(KeyOf(node)))
            {
                do
                {
                    names[node] = $"{names[node]} ({ids[node]})";
                }
                while (!taken.Add(KeyOf(node)));
                example ??= names[node];
            }
        }

        if (example is not null)
        {
            input.Notice($"Nodes that share a label were kept apart, and have their id added, as in "
                + $"{Wording.Quote(example)}. To name all nodes by id, use {Option.IgnoreLabels}.");
        }

        return NodeNames.Of([], names);

        (string, BipartiteSide?) KeyOf(int node) => (Spelling.Composed(names[node]), sideOf(node));
    }
}
