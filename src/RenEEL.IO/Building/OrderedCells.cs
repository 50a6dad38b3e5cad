using System.Globalization;

namespace RenEEL.IO;

/// <summary>
/// Reads the cells of a column that holds only numbers or only dates, and words the refusal of any other.
/// </summary>
internal sealed class OrderedCells(TextInput input, GraphReadOptions options)
{
    private string? first;
    private bool hasDoubted;

    public bool AreDates { get; private set; }

    private string Noun => options.TimeColumn is null ? "layer" : "time";

    public decimal ValueOf(ReadOnlySpan<char> cell)
    {
        if (!Times.TryParse(cell, options.DecimalMark, out decimal value, out bool isDate))
        {
            throw input.Error($"The {Noun} {Wording.Quote(cell)} is neither a number nor a date such as 2024-01-31 or "
                + $"2024-01-31T09:30:00, so it cannot be put in order. {Advice(cell)}");
        }

        if (MayGroupThousands(cell))
        {
            hasDoubted = true;
            input.Notice($"The {Noun} {Wording.Quote(cell)} was read with a decimal point. If the point groups "
                + $"thousands, use {Option.DecimalMark} = Comma.");
        }

        if (first is null)
        {
            (first, AreDates) = (cell.ToString(), isDate);
        }

        return isDate == AreDates ? value : throw input.Error(
            $"The {Noun}s {Wording.Quote(first)} and {Wording.Quote(cell)} cannot be put in order, since one is a "
            + "number and one is a date. Write all of them in one way.");
    }

    /// <summary>Tables with semicolons mostly come from where 1.500 is 1500.</summary>
    private bool MayGroupThousands(ReadOnlySpan<char> cell) => !hasDoubted && cell is [not '0', .., '.', _, _, _]
        && cell.Length <= 7 && options is { Delimiter: ';', DecimalMark: null };

    private string Advice(ReadOnlySpan<char> cell) =>
        Times.TryParse(cell, '.', out _, out _) ? $"Say what its comma means with {Option.DecimalMark}."
        : (char.IsAsciiDigit(cell[0]) && cell.Count('/') + cell.Count('.') + cell.Count('-') >= 2)
            || DateTime.TryParse(cell, CultureInfo.InvariantCulture, out _)
            ? "Write a date with its year first, then its month, then its day."
        : options.TimeColumn is null
            ? $"Number the layers, or use {Option.OrderOf(LayerOrder.Categorical)} if they have no order."
        : $"If the column names layers that have no order, use {Option.Layer} with "
            + $"{Option.OrderOf(LayerOrder.Categorical)}.";
}
