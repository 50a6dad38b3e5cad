namespace RenEEL.Comparison;

/// <summary>Prints a Markdown table, a row at a time.</summary>
internal static class Table
{
    public static void Header(params string[] titles)
    {
        Row(titles);
        Console.WriteLine($"|---|{string.Concat(titles.Skip(1).Select(_ => "--:|"))}");
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
