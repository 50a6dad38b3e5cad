using System.CommandLine;

namespace RenEEL.Cli;

/// <summary>The flags that turn a search from <c>--initial</c> into an update.</summary>
/// <param name="description">What <c>--keep-ids</c> does in the command.</param>
internal sealed class UpdateOptions(string description)
{
    private readonly Option<bool> keepIds = new("--keep-ids") { Description = description };

    private readonly Number<double> movePrice = new(
        "--move-price",
        "edges",
        "With --keep-ids, what a node must gain to change a community, in edges of mean weight. [default: 0.75]");

    public IEnumerable<Option> All => [keepIds, movePrice];

    public (bool KeepsIds, double? MovePrice) Value(ParseResult parsed, string? initialPath)
    {
        var (keepsIds, price) = (parsed.GetValue(keepIds), movePrice.Value(parsed));
        return keepsIds && initialPath is null
                ? throw new UsageException("--keep-ids needs --initial, the file whose ids are to be kept.")
            : price is not null && !keepsIds ? throw new UsageException("--move-price needs --keep-ids.")
            : price is < 0 or > 1e12 ? throw new UsageException($"--move-price is {price}. It must be from 0 to 1e12.")
            : (keepsIds, price);
    }
}
