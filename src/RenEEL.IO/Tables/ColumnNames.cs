namespace RenEEL.IO;

/// <summary>How strongly two names say that their columns are the ends, as a weight of evidence.</summary>
internal enum Pairing
{
    None = 0,

    /// <summary>Words for nodes, such as <c>buyer</c> and <c>seller</c>.</summary>
    Nouns = 2,

    /// <summary>Halves of two pairs, such as <c>sender</c> and <c>to</c>. Also <c>start</c> and <c>end</c>.</summary>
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
        ("subject", "object"),
    ];

    private static readonly string[] Sources = Array.ConvertAll(Pairs, pair => pair.Source!);
    private static readonly string[] Targets = Array.ConvertAll(Pairs, pair => pair.Target!);
    private static readonly string[] Suffixes = ["", "id", "node", "nodeid", "name", "vertex"];
    private static readonly string[] Weights =
        ["weight", "weights", "edgeweight", "value", "w", "wt", "strength", "count", "frequency", "freq"];

    /// <summary>A column r is a correlation, though an attribute of that name is the red of a color.</summary>
    private static readonly string[] Signs = [.. Vocabulary.SignedWeights, "r"];

    /// <summary>Nodes that are mostly one side of a two-mode network.</summary>
    private static readonly string[] Things = ["item", "product", "paper", "movie", "book", "event", "plant"];
    private static readonly string[] Nouns =
    [
        "node", "vertex", "id", "name", "user", "person", "friend", "customer", "author", "gene", "protein", "parent",
        "child", "follower", "followee", "following", "actor", "word", "character", "ego", "alter", "neighbor",
        "neighbour", "citing", "cited", "employee", "manager", "buyer", "seller", "pollinator", "visitor", .. Things,
    ];

    private static readonly string[] Nodes = ["node", "nodeid", "vertex", "id", "name", "label"];
    private static readonly string[] Communities =
    [
        Vocabulary.Community, "communityid", "cluster", "clusterid", "modularityclass", "membership", "partition",
        "module", "group", "class", "label",
    ];

    /// <summary>The letters and digits of a name, in lower case.</summary>
    public static string Plain(string name) =>
        string.Concat(Untyped(name).Split('(', '[')[0].Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>A name without the type that Neo4j writes after it, as in <c>weight:double</c>.</summary>
    public static string Untyped(string name) =>
        name.Split(':') is [[_, ..] bare, var type]
            && type.ToLowerInvariant() is "int" or "long" or "short" or "float" or "double" or "string" ? bare : name;

    /// <summary>Finds the column with the earliest of the names, or returns -1.</summary>
    public static int Find(SampleRow header, string[] names) =>
        names.Select(name => Array.IndexOf(header.Plain, name)).FirstOrDefault(column => column >= 0, -1);

    /// <summary>Judges two plain names as those of a source and a target, in that order.</summary>
    public static Pairing PairingOf(string one, string other) => (Split(one, Sources), Split(other, Targets)) switch
    {
        (("start", ""), ("end", "")) => Pairing.Loose,
        var ((from, rest), (to, same)) when rest == same && Pairs.Contains((from, to)) && IsQualifier(rest!) =>
            Suffixes.Contains(rest) ? Pairing.Exact : Pairing.Qualified,
        var ((_, first), (_, second)) when Suffixes.Contains(first) && Suffixes.Contains(second) => Pairing.Loose,
        _ when (one, other) is ("i", "j") or ("u", "v") || (one is [_, _, .., '1' or 'a']
            && char.IsLetter(one[^2]) && other == one[..^1] + (char)(one[^1] + 1)) => Pairing.Twins,
        _ => IsNoun(one) && IsNoun(other) ? Pairing.Nouns : Pairing.None,
    };

    /// <summary>Finds columns whose names are a pair at least as strong as given.</summary>
    /// <remarks>Twins can be left out, since nodes may be named like them.</remarks>
    public static (int Source, int Target)? FindPair(SampleRow row, Pairing least, bool twins = true)
    {
        string[] names = row.IsNumber(0) ? [] : row.Plain;
        for (int source = 0; source < Math.Min(names.Length, 200); source++)
        {
            string one = names[source];
            bool mayLead = Split(one, Sources).Word is not null
                || (twins && one is "i" or "u" or [_, _, .., '1' or 'a']);
            int target = !mayLead ? -1 : Array.FindIndex(names, other =>
                PairingOf(one, other) is var pairing && pairing >= least && (twins || pairing != Pairing.Twins));
            if (target >= 0)
            {
                return (source, target);
            }
        }

        return null;
    }

    public static bool HasPair(SampleRow row) => FindPair(row, Pairing.Loose) is not null;

    public static bool HasTwoNouns(SampleRow row) => row.Plain.Count(IsNoun) >= 2;

    public static bool NamesEnds(SampleRow row) => FindPair(row, Pairing.Loose, twins: false) is not null;

    public static int FindWeight(SampleRow header, bool isSigned = false) =>
        Find(header, isSigned ? [.. Weights, .. Signs] : Weights);

    /// <summary>Whether two names, such as user_id and item_id, are those of different kinds of node.</summary>
    /// <remarks>Neo4j names each kind in brackets, as in <c>:START_ID(Reader)</c>.</remarks>
    public static bool AreTwoModes(string one, string other) =>
        (one.Split("_ID("), other.Split("_ID(")) is ([_, var first], [_, var second]) ? first != second
        : (Stem(Plain(one)), Stem(Plain(other))) is var (a, b)
            && a != b && IsNoun(a) && IsNoun(b) && (Things.Contains(a) || Things.Contains(b));

    public static int FindNode(SampleRow header) => Find(header, Nodes);

    public static int FindCommunity(SampleRow header) => Find(header, Communities);

    /// <summary>Whether a name, such as Id, Employees or user_name, may head a column of nodes.</summary>
    public static bool IsNodeColumn(string name) => Plain(name) is var plain
        && Nouns.Concat(["label", "member", "student", "fullname"]).Any(noun =>
            plain.StartsWith(noun, StringComparison.Ordinal) && plain[noun.Length..] is "" or "s" or "id" or "name");

    /// <summary>Whether a plain name is a common word for a kind of node.</summary>
    public static bool IsNoun(string plain) => Nouns.Contains(Stem(plain));

    /// <summary>Whether a plain name says something about an edge that is neither an end nor a weight.</summary>
    public static bool IsExtra(string plain) => plain is "" or "id" or "edgeid" or "index" or "unnamed0" or "type"
        or "label" or "kind" or "key" or "interaction" or "relation" or "predicate" or "layer" or "community"
        or "modularityclass";

    public static bool IsTime(string plain) =>
        plain is "t" or "ts" or "unixts" or "year" or "date" or "time" or "datetime" or "timeset" or "timestamp";

    private static string Stem(string plain) => plain is [_, .., 'i', 'd'] ? plain[..^2] : plain;

    private static bool IsQualifier(string word) => word.Length != 1 && word.All(char.IsLetter) && !IsTime(word);

    /// <summary>Parts a name into the word for an end that starts or closes it, and the rest.</summary>
    private static (string? Word, string? Other) Split(string name, string[] words) =>
        Array.Find(words, word => name.AsSpan().StartsWith(word)) is { } first ? (first, name[first.Length..])
        : Array.Find(words, word => name.AsSpan().EndsWith(word)) is { } last ? (last, name[..^last.Length])
        : default;
}
