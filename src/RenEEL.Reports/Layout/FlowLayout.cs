namespace RenEEL.Reports;

/// <summary>
/// Places a flow diagram: a column for each layer, in it a block for each community, and between two ordinal layers a
/// band for the nodes that go from one block to another. Heights count nodes.
/// </summary>
/// <remarks>
/// Each community keeps one row from its first column to its last, so a band or a path rises or falls only where nodes
/// change their community. Blocks that were stacked in each column would jump whenever the size of a layer does.
/// </remarks>
internal sealed class FlowLayout
{
    /// <summary>The size of the picture, which is about that on a desktop screen in pixels.</summary>
    public const int Width = 1200, Height = 520;

    /// <summary>More columns would be under three pixels wide.</summary>
    public const int MaxColumns = 200;

    /// <summary>It keeps the picture under a megabyte.</summary>
    public const int MaxBands = 6000;

    /// <summary>The gap between two rows, as a share of the nodes in the fullest column.</summary>
    private const double Gap = 0.015;

    /// <summary>The height of one node.</summary>
    private readonly double unit;

    /// <summary>The middle of each group's row.</summary>
    private readonly Dictionary<int, double> middles;

    public FlowLayout(CommunityNetwork network)
    {
        var layers = network.Graph.Layers!;
        int count = Math.Min(layers.LayerCount, MaxColumns);
        Layers = [.. Enumerable.Range(0, count)
            .Select(column => (int)(column * (layers.LayerCount - 1L) / Math.Max(1, count - 1)))];
        BlockWidth = Math.Min(28, 0.45 * Width / count);

        // The group of each node in each column.
        var groups = Array.ConvertAll(Layers, layer => layers.StatesIn(layer).ToArray()
            .ToDictionary(state => layers.NodeOfState[state], state => Math.Min(network.RankOf(state), Others)));
        Cell[] cells = [.. groups.SelectMany((nodes, column) =>
            nodes.Values.CountBy(group => group).Select(size => new Cell(column, size.Key, size.Value)))];
        var rows = Rows(cells, Gap * groups.Max(nodes => nodes.Count));
        unit = Height / rows.Values.Max(row => row.Top + row.Size);
        middles = rows.ToDictionary(row => row.Key, row => unit * (row.Value.Top + (row.Value.Size / 2.0)));
        Blocks = Array.ConvertAll(cells, cell =>
            new Block(cell.Column, cell.Group, cell.Size, middles[cell.Group] - (unit * cell.Size / 2),
                unit * cell.Size));

        Band[] all = [.. Enumerable.Range(1, layers.Order == LayerOrder.Ordinal ? count - 1 : 0)
            .SelectMany(column => Between(column, groups[column - 1], groups[column]))];
        (Bands, HasAllBands) = ([.. all.OrderByDescending(band => band.Height).Take(MaxBands)], all.Length <= MaxBands);
    }

    /// <summary>
    /// The group of all communities that are too small to have a color of their own. Other groups are ranks.
    /// </summary>
    public static int Others => Palette.Colors.Length;

    /// <summary>The layer of each column.</summary>
    public int[] Layers { get; }

    public double BlockWidth { get; }

    public Block[] Blocks { get; }

    public Band[] Bands { get; }

    public bool HasAllBands { get; }

    /// <summary>The left edge of a column.</summary>
    public double Left(int column) => (Width - BlockWidth) * (Layers.Length > 1 ? column / (Layers.Length - 1.0) : 0.5);

    /// <summary>
    /// Gives each group, from the largest down, the highest place that is free in all of its columns.
    /// </summary>
    private static Dictionary<int, Row> Rows(Cell[] cells, double gap)
    {
        Dictionary<int, Row> rows = [];
        foreach (var group in cells.GroupBy(cell => cell.Group).OrderBy(group => group.Key))
        {
            var row = new Row(group.First().Column, group.Last().Column, group.Max(cell => cell.Size), 0);

            // A row that started where another has just ended would seem to continue it.
            var beside = rows.Values.Where(other => other.First <= row.Last + 1 && row.First <= other.Last + 1);
            foreach (var other in beside.OrderBy(other => other.Top).ToList())
            {
                bool isInTheWay = other.Top < row.Top + row.Size + gap && row.Top < other.Top + other.Size + gap;
                row = isInTheWay ? row with { Top = other.Top + other.Size + gap } : row;
            }

            rows[group.Key] = row;
        }

        return rows;
    }

    /// <summary>
    /// The bands that end in a column. At each block they lie side by side around its middle, and do not cross.
    /// </summary>
    private IEnumerable<Band> Between(int column, Dictionary<int, int> before, Dictionary<int, int> after)
    {
        var flows = after.Where(node => before.ContainsKey(node.Key))
            .CountBy(node => (From: before[node.Key], To: node.Value)).OrderBy(flow => flow.Key).ToArray();
        var (starts, ends) = (Tops(flow => flow.From), Tops(flow => flow.To));
        foreach (var ((from, to), size) in flows)
        {
            yield return new Band(column, from, starts[from], ends[to], unit * size);
            starts[from] += unit * size;
            ends[to] += unit * size;
        }

        Dictionary<int, double> Tops(Func<(int From, int To), int> groupOf)
        {
            Dictionary<int, double> tops = new(middles);
            Array.ForEach(flows, flow => tops[groupOf(flow.Key)] -= unit * flow.Value / 2);
            return tops;
        }
    }

    public sealed record Block(int Column, int Group, int Size, double Top, double Height);

    /// <summary>
    /// It ends in its column, and has the color of the group that it starts from. Start and end are its upper edge.
    /// </summary>
    public sealed record Band(int Column, int Group, double Start, double End, double Height);

    private sealed record Cell(int Column, int Group, int Size);

    /// <summary>The columns of a group, and the room that it takes, counted in nodes.</summary>
    private sealed record Row(int First, int Last, int Size, double Top);
}
