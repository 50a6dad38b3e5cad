namespace RenEEL.IO;

/// <summary>How strongly two names say that their columns are the ends. The value is the weight of that evidence.</summary>
internal enum Pairing
{
    None = 0,

    /// <summary>Words for nodes, such as <c>buyer</c> and <c>seller</c>.</summary>
    Nouns = 2,

    /// <summary>Halves of two pairs, such as <c>sender</c> and <c>to</c>, or the vague <c>start</c> and <c>end</c>.</summary>
    Loose = 6,

    /// <summary>Such as <c>gene1</c> and <c>gene2</c>, or <c>i</c> and <c>j</c>.</summary>
    Twins = 9,

    /// <summary>A pair with the same other word, such as <c>from_station</c> and <c>to_station</c>.</summary>
    Qualified = 13,

    /// <summary>Such as <c>source</c> and <c>target</c>, or <c>from_id</c> and <c>to_id</c>.</summary>
    Exact = 20,
}

/// <summary>What the names above columns usually mean. Case, punctuation and a unit in brackets do not count.</summary>
internal static class ColumnNames
{
    private static readonly (string? Source, string? Target)[] Pairs =
    [
        ("source", "target"), ("source", "destination"), ("source", "dest"), ("from", "to"), ("src", "dst"),
        ("src", "dest"), ("src", "tgt"), ("src", "trg"), ("sender", "receiver"), ("sender", "recipient"),
        ("origin", "destination"), ("origin", "dest"), ("start", "end"), ("tail", "head"), ("caller", "callee"),
    ];

    private static readonly string[] Sources = Array.ConvertAll(Pairs, pair => pair.Source!);
    private static readonly string[] Targets = Array.ConvertAll(Pairs, pair => pair.Target!);
    private static readonly string[] Suffixes = ["", "id", "node", "nodeid", "name", "vertex"];
    private static readonly string[] Weights =
        ["weight", "weights", "edgeweight", "value", "w", "wt", "strength", "count", "frequency", "freq"];

    private static readonly string[] Nouns =
    [
        "node", "vertex", "id", "name", "user", "person", "friend", "item", "customer", "product", "author", "paper",
        "gene", "protein", "parent", "child", "follower", "followee", "following", "actor", "movie", "word",
        "character", "ego", "alter", "neighbor", "neighbour", "citing", "cited", "employee", "manager", "buyer", "seller",
    ];

    private static readonly string[] Nodes = ["node", "nodeid", "vertex", "id", "name", "label"];
    private static readonly string[] Communities =
    [
        Vocabulary.Community, "communityid", "cluster", "clusterid", "modularityclass", "membership", "partition",
        "module", "group", "class", "label",
    ];

    /// <summary>The letters and digits of a name, in lower case.</summary>
    public static string Plain(string name) =>
        string.Concat(name.TakeWhile(c => c is not ('(' or '[')).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>Finds the column with the earliest of the names, or returns -1.</summary>
    public static int Find(SampleRow header, string[] names) =>
        names.Select(name => Array.IndexOf(header.Plain, name)).FirstOrDefault(column => column >= 0, -1);

    /// <summary>Judges two plain names as those of a source and a target, in that order.</summary>
    public static Pairing PairingOf(string source, string target) => (Split(source, Sources), Split(target, Targets)) switch
    {
        (("start", ""), ("end", "")) => Pairing.Loose,
        var ((from, one), (to, other)) when one == other && Pairs.Contains((from, to)) && IsQualifier(one!) =>
            Suffixes.Contains(one) ? Pairing.Exact : Pairing.Qualified,
        var ((_, one), (_, other)) when Suffixes.Contains(one) && Suffixes.Contains(other) => Pairing.Loose,
        _ when (source, target) is ("i", "j") or ("u", "v") || (source is [_, _, .., '1' or 'a']
            && char.IsLetter(source[^2]) && target == source[..^1] + (char)(source[^1] + 1)) => Pairing.Twins,
        _ => IsNoun(source) && IsNoun(target) ? Pairing.Nouns : Pairing.None,
    };

    /// <summary>Finds columns whose names are a pair at least as strong as given.</summary>
    public static (int Source, int Target)? FindPair(SampleRow row, Pairing least) => row.IsNumber(0) ? null
        : (from source in row.Plain.Take(100).Index()
           where Split(source.Item, Sources).Word is not null || source.Item is "i" or "u" or [_, _, .., '1' or 'a']
           from target in row.Plain.Take(100).Index()
           where PairingOf(source.Item, target.Item) >= least
           select ((int, int)?)(source.Index, target.Index)).FirstOrDefault();

    /// <summary>Finds columns with words for the ends. Twins are left out, since nodes may be named like them.</summary>
    public static (int Source, int Target)? FindEnds(SampleRow row) => FindPair(row, Pairing.Qualified)
        ?? (FindPair(row, Pairing.Loose) is var (source, target)
            && PairingOf(row.Plain[source], row.Plain[target]) == Pairing.Loose ? (source, target) : null);

    public static int FindWeight(SampleRow header) => Find(header, Weights);

    public static int FindNode(SampleRow header) => Find(header, Nodes);

    public static int FindCommunity(SampleRow header) => Find(header, Communities);

    /// <summary>Whether a name, such as Id, Employees or user_name, may head a column of nodes.</summary>
    public static bool IsNodeColumn(string name) => Plain(name) is var plain
        && Nouns.Concat(["label", "member", "student", "fullname"]).Any(noun =>
            plain.StartsWith(noun, StringComparison.Ordinal) && plain[noun.Length..] is "" or "s" or "id" or "name");

    /// <summary>Whether a plain name is a common word for a kind of node.</summary>
    public static bool IsNoun(string plain) => Nouns.Contains(plain is [_, .., 'i', 'd'] ? plain[..^2] : plain);

    /// <summary>Whether a plain name says something about an edge that is neither an end nor a weight.</summary>
    public static bool IsExtra(string plain) => plain is "" or "id" or "edgeid" or "index" or "unnamed0" or "type"
        or "label" or "kind" or "key" or "interaction" or "relation" or "predicate" or "layer";

    public static bool IsTime(string plain) =>
        plain is "t" or "ts" or "unixts" or "year" or "date" or "time" or "datetime" or "timeset" or "timestamp";

    private static bool IsQualifier(string word) => word.Length != 1 && word.All(char.IsLetter) && !IsTime(word);

    /// <summary>Parts a name into the word for an end that starts or closes it, and the rest.</summary>
    private static (string? Word, string? Other) Split(string name, string[] words) =>
        Array.Find(words, word => name.StartsWith(word, StringComparison.Ordinal)) is { } first ? (first, name[first.Length..])
        : Array.Find(words, word => name.EndsWith(word, StringComparison.Ordinal)) is { } last ? (last, name[..^last.Length])
        : default;
}
