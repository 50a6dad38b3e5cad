namespace RenEEL.IO;

/// <summary>Picks the attribute of nodes that holds their communities, by the words that head such a column.</summary>
internal sealed class CommunityAttribute
{
    /// <summary>The best name among those that were offered, if any fits.</summary>
    public string? Name { get; private set; }

    /// <summary>
    /// Takes note of an attribute, and tells whether it is the best so far. A label is a node's name.
    /// </summary>
    public bool Offer(string name)
    {
        bool isBest = IsOurs(name) || (!IsOurs(Name) && ColumnNames.Plain(name) != Vocabulary.Label
            && ColumnNames.FindCommunity(new SampleRow(0, [Name ?? "", name], "")) == 1);
        Name = isBest ? name : Name;
        return isBest;
    }

    /// <summary>Tells which was taken, unless it is the one that we write.</summary>
    public void Notice(TextInput input)
    {
        if (Name is not null && !IsOurs(Name))
        {
            input.Notice($"The communities were taken from the attribute {Wording.Quote(Name)}.");
        }
    }

    private static bool IsOurs(string? name) => Vocabulary.Community.Equals(name, StringComparison.OrdinalIgnoreCase);
}
