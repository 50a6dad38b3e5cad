using RenEEL.Analysis;
using ScottPlot;

namespace RenEEL.Reports;

/// <summary>The pictures of ordered co-clustering matrices, in the paper's colors.</summary>
internal static class MatrixCharts
{
    private const int PerRow = 3;
    private const int SingleSide = 620;

    private static readonly (Color, string)[] Greys =
        [(Colors.Black, "Never together"), (Grey(0.5), "Together half the time"), (Grey(1), "Nearly always")];

    /// <summary>Draws every stage.</summary>
    public static Figure Stages(NodeOrder order) => Matrices(order, [.. order.Stages.Select((stage, index) =>
    {
        string letter = order.Stages.Count is > 1 and <= 26 ? $"({(char)('a' + index)}) " : "";
        string groups = Wording.Count(stage.CoreGroups.CommunityCount, "core group");
        return new View($"{letter}{Name(order, index)}: {groups}", stage, ColorOf(index, order.Stages.Count), order.Nodes);
    })]);

    /// <summary>Draws the first stage alone, under a given title.</summary>
    public static Figure FirstStage(NodeOrder order, string title) =>
        Matrices(order, [new View(title, order.Stages[0], Theme.Blue, order.Nodes)]);

    public static Figure Growth(NodeOrder order)
    {
        if (order.Nodes.Count == 0)
        {
            return Sheet.Message("The network has no nodes.");
        }

        // A cell takes each stage's color for the share of its pairs that are in one core group first at that stage.
        int count = order.Stages.Count, cells = CellCount(order.Nodes, SingleSide);
        double[][][] shares = [.. order.Stages.Select(stage => CoreShares(stage, order.Nodes, cells))];
        var panel = MatrixPicture.Create("", SingleSide, cells, (row, column) =>
        {
            var (blend, covered) = (default(Blend), 0.0);
            for (int stage = 0; stage < count; stage++)
            {
                double added = Math.Max(0, shares[stage][row][column] - covered);
                (blend, covered) = (blend.Add(ColorOf(stage, count), added), covered + added);
            }

            return blend;
        });

        var sheet = new Sheet(SingleSide + (2 * Sheet.Margin))
            .Key(order.Stages.Select((stage, index) =>
                (ColorOf(index, count),
                    $"{Name(order, index)}: {Wording.Count(stage.CoreGroups.CommunityCount, "group")}")))
            .Row(SingleSide, panel)
            .Note("Each pair of nodes has the color of the first stage at which it is in one core group.")
            .Note(Method(order, cells));
        return new Figure(
            sheet, "The growth of the core groups, as nested blocks on the diagonal of a matrix of the nodes.");
    }

    private static Figure Matrices(NodeOrder order, View[] stages)
    {
        if (order.Nodes.Count == 0)
        {
            return Sheet.Message("The network has no nodes.");
        }

        List<View> pictures = [.. stages];
        if (CloseUp(order) is { } window)
        {
            int[] nodes = [.. order.Nodes.Take(window)];
            string title =
                $"Close-up of rows {Wording.Whole(window.Start.Value + 1)} to {Wording.Whole(window.End.Value)}";
            pictures.AddRange(stages.Select(part => part with { Title = title, Nodes = nodes }));
        }

        int columns = stages.Length == 1 ? pictures.Count : Math.Min(stages.Length, PerRow);
        int width = columns switch { 1 => SingleSide, 2 => 481, _ => 316 };
        var sheet = new Sheet((columns * (width + Sheet.Gap)) - Sheet.Gap + (2 * Sheet.Margin));
        sheet.Key(stages.Length == 1 ? [.. Greys, (stages[0].Color, "Always: a core group")] : Greys);
        foreach (var row in pictures.Chunk(columns))
        {
            var blanks = Enumerable.Repeat(Panel.Blank, columns - row.Length);
            sheet.Row(width + Panel.TitleHeight, [.. row.Select(picture => Matrix(picture, width)), .. blanks]);
        }

        string sizes = string.Join(", ", stages.Select(part => Wording.Whole(part.Stage.MemberCount)));
        string colors = $"Color marks the core groups: nodes that are together in every member. Ensemble sizes: {sizes}.";
        sheet.Note($"{(stages.Length > 1 ? colors : "")} {Method(order, CellCount(order.Nodes, width))}");
        return new Figure(
            sheet, "How often each pair of nodes is in one community, as a matrix with blocks on its diagonal.");
    }

    private static Panel Matrix(View view, int side)
    {
        var (title, stage, color, nodes) = view;
        int cells = CellCount(nodes, side);
        double[][] frequencies = stage.ToMatrix(nodes, cells), core = CoreShares(stage, nodes, cells);
        return MatrixPicture.Create(title, side, cells, (row, column) =>
            default(Blend).Add(color, core[row][column]).Add(Grey(1), frequencies[row][column] - core[row][column]));
    }

    /// <summary>
    /// Where the blocks are too small to read, the sixth of the rows in which the first stage has most doubt.
    /// </summary>
    private static System.Range? CloseUp(NodeOrder order)
    {
        const int Cells = 60, Window = Cells / 6;
        int nodeCount = order.Nodes.Count;
        if (nodeCount < 10 * Cells)
        {
            return null;
        }

        double[][] frequencies = order.Stages[0].ToMatrix(order.Nodes, Cells);
        double[][] core = CoreShares(order.Stages[0], order.Nodes, Cells);
        int start = Enumerable.Range(0, Cells - Window + 1)
            .MaxBy(first => Sum(frequencies, first, Window) - Sum(core, first, Window));
        return Sum(frequencies, 0, Cells) > 0.05 * Cells * Cells ? null : Row(start)..Row(start + Window);

        int Row(int cell) => (int)((long)cell * nodeCount / Cells);

        static double Sum(double[][] matrix, int first, int length) =>
            matrix.Skip(first).Take(length).Sum(row => row.Skip(first).Take(length).Sum());
    }

    private static string Method(NodeOrder order, int cells)
    {
        string nodes = Wording.Count(order.Nodes.Count, "node");
        string ordering = order.IsGrouped
            ? $"The {nodes} were ordered in {Wording.Count(order.ItemCount, "group")} of like nodes, not one by one."
            : $"Rows and columns are the {nodes}, ordered by simulated annealing.";
        double perCell = (double)order.Nodes.Count / cells;
        string about = Wording.Number(Math.Round(perCell, perCell < 10 ? 1 : 0));
        return perCell > 1 ? $"{ordering} A row of pixels in a whole matrix is the mean of about {about} nodes." : ordering;
    }

    private static string Name(NodeOrder order, int stage) => order.Stages[stage].Iteration switch
    {
        null => $"Stage {stage + 1}",
        int iteration when stage > 0 && stage == order.Stages.Count - 1 => $"After iteration {Wording.Whole(iteration)}",
        int iteration => $"Iteration {Wording.Whole(iteration)}",
    };

    private static Color ColorOf(int stage, int count) =>
        stage == 0 ? Theme.Blue : stage == count - 1 ? Theme.Yellow : stage % 2 == 1 ? Theme.Red : Theme.Green;

    private static Color Grey(double level) => Color.Gray((byte)Math.Round(255 * level));

    // Two cells to a pixel keep the picture sharp at scale 2.
    private static int CellCount(IReadOnlyList<int> nodes, int side) => Math.Min(nodes.Count, 2 * side);

    /// <summary>For each cell, the share of its pairs of nodes that are in one core group.</summary>
    private static double[][] CoreShares(CoClustering stage, IReadOnlyList<int> nodes, int cells) =>
        CoClustering.Of([stage.CoreGroups]).ToMatrix(nodes, cells);

    /// <summary>One matrix: a stage, over all the ordered nodes or a run of them.</summary>
    private sealed record View(string Title, CoClustering Stage, Color Color, IReadOnlyList<int> Nodes);
}
