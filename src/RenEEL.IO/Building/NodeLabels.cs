namespace RenEEL.IO;

/// <summary>Makes names from labels, which may be missing or shared.</summary>
internal static class NodeLabels
{
    public static ReadOnlySpan<char> Checked(TextInput input, ReadOnlySpan<char> name) =>
        name.Length <= Limits.NameLength ? name : throw input.Error(Invariant(
            $"The name {Wording.Quote(name)} is longer than the limit of {Limits.NameLength:N0} characters."));

    /// <summary>Names each node by its label, or by its id if it has none. A shared label gets the id added.</summary>
    public static NodeNames Distinct(TextInput input, IReadOnlyList<string> ids, Func<int, string?> labelOf)
    {
        string[] names = new string[ids.Count];
        HashSet<string> taken = [], shared = [];
        for (int node = 0; node < names.Length; node++)
        {
            names[node] = labelOf(node)?.Trim() is { Length: > 0 } label ? label : ids[node];
            if (!taken.Add(Spelling.Composed(names[node])))
            {
                shared.Add(Spelling.Composed(names[node]));
            }
        }

        string? example = null;
        for (int node = 0; node < names.Length && shared.Count > 0; node++)
        {
            if (shared.Contains(Spelling.Composed(names[node])))
            {
                do
                {
                    names[node] = $"{names[node]} ({ids[node]})";
                }
                while (!taken.Add(Spelling.Composed(names[node])));
                example ??= names[node];
            }
        }

        if (example is not null)
        {
            input.Notice($"Nodes that share a label were kept apart, and have their id added, as in "
                + $"{Wording.Quote(example)}. To name all nodes by id, use {Option.IgnoreLabels}.");
        }

        return NodeNames.Of(names);
    }
}
