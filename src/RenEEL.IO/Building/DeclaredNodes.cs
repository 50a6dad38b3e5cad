namespace RenEEL.IO;

/// <summary>Nodes that a file declares one by one, with ids that edges may use before or after.</summary>
internal sealed class DeclaredNodes(TextInput input, GraphReadOptions options) : INodeSet
{
    private readonly Dictionary<string, Node> byId = [];
    private readonly List<Node> byKey = [];
    private readonly List<Node> declared = [];

    /// <summary>Attributes that may give a node's side: ours, networkx's and igraph's. The earliest counts.</summary>
    public static string[] SideAttributes { get; } = [Vocabulary.Side, "bipartite", "type"];

    /// <summary>The nodes in the order of their declarations.</summary>
    public IReadOnlyList<Node> Declared => declared;

    /// <summary>
    /// Whether a label may stand once on each side that we wrote, whatever kind the graph is read as.
    /// </summary>
    public bool NamesOwnSidesApart { get; init; }

    /// <summary>
    /// Is asked once about each node attribute that the file declares. The last that it accepts holds the communities.
    /// </summary>
    public Func<string, bool> OfferCommunity { get; init; } =
        title => title.Equals(Vocabulary.Community, StringComparison.OrdinalIgnoreCase);

    public bool IsDeclared(string id) => byId.GetValueOrDefault(id.Trim()) is { Number: >= 0 };

    public int KeyOf(string id) => Mention(id).Key;

    public Node Declare(string id, string? label = null)
    {
        var node = Mention(id);
        if (node.Number >= 0)
        {
            throw input.Error(Invariant($"The node id {Wording.Quote(id)} was already declared on line {node.Line}."));
        }

        (node.Number, node.Line, node.Label) = (declared.Count, input.Line, label);
        declared.Add(node);
        return node;
    }

    /// <summary>Offers an attribute as a node's side, and counts it as unread unless the graph takes that.</summary>
    public void Offer(Node node, string name, string? value, UnreadFields unread)
    {
        bool isSide = SideAttributes.Contains(name, StringComparer.OrdinalIgnoreCase) && node.OfferSide(name, value);
        if (!(isSide && options.IsBipartite) && !string.IsNullOrWhiteSpace(value))
        {
            unread.Add(FieldKind.NodeAttribute, name);
        }
    }

    public string Describe(int key) => LabelOf(byKey[key]) ?? byKey[key].Id;

    public NodeNames Close(long edgeRecords)
    {
        if (byKey.Find(node => node.Number < 0) is { } missing)
        {
            throw input.Error(
                missing.Line, $"An edge names the node {Wording.Quote(missing.Id)}, which is not declared.");
        }

        return NodeLabels.Distinct(input, declared.ConvertAll(node => node.Id), number =>
        {
            input.Line = declared[number].Line;
            return LabelOf(declared[number]);
        }, number => NamesApart(declared[number]) ? SideOf(number) : null);

        bool NamesApart(Node node) => options.IsBipartite || (NamesOwnSidesApart && node.HasOwnSide);
    }

    public BipartiteSide? SideOf(int node) => declared[node].Side;

    public void Number(Span<int> keys)
    {
        foreach (ref int key in keys)
        {
            key = byKey[key].Number;
        }
    }

    private string? LabelOf(Node node)
    {
        NodeLabels.Checked(input, node.Label);
        return options.IgnoreLabels || string.IsNullOrWhiteSpace(node.Label) ? null : node.Label;
    }

    private Node Mention(string id)
    {
        id = id.Trim();
        if (!byId.TryGetValue(id, out var node))
        {
            if (NodeLabels.Checked(input, id).IsEmpty)
            {
                throw input.Error("A node id is empty.");
            }

            byKey.Add(byId[id] = node = new Node(id, byKey.Count) { Line = input.Line });
        }

        return node;
    }

    internal sealed class Node(string id, int key)
    {
        private int sideRank = int.MaxValue;

        public string Id => id;

        public int Key => key;

        /// <summary>Its place among the declarations, or -1 while only edges have named it.</summary>
        public int Number { get; set; } = -1;

        public long Line { get; set; }

        public string? Label { get; set; }

        /// <summary>Its community attribute, for when the file is read as a partition.</summary>
        public string? Community { get; set; }

        public BipartiteSide? Side { get; private set; }

        /// <summary>Whether its side stands in the attribute that we write.</summary>
        public bool HasOwnSide => sideRank == 0;

        /// <summary>Takes its side from an attribute, and tells whether the name and value are those of one.</summary>
        public bool OfferSide(string name, string? value)
        {
            int rank = Array.IndexOf(SideAttributes, name.ToLowerInvariant());
            var side = rank <= 0 ? Vocabulary.SideNamed(value) : value?.Trim().ToLowerInvariant() switch
            {
                "0" or "0.0" or "false" => BipartiteSide.First,
                "1" or "1.0" or "true" => BipartiteSide.Second,
                _ => null,
            };
            if (side is not null && rank >= 0 && rank <= sideRank)
            {
                (Side, sideRank) = (side, rank);
            }

            return side is not null && rank >= 0;
        }
    }
}
