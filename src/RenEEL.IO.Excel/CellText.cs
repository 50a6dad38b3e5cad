using System.Globalization;

namespace RenEEL.IO;

/// <summary>Writes the value of a cell as <see cref="WorkbookSheet.Rows"/> asks.</summary>
internal static class CellText
{
    public const string UnsavedFormula = "#UNSAVED!";

    public static string Of(object? value) => value switch
    {
        string text =>
            text.Contains('.') && double.TryParse(text, CultureInfo.InvariantCulture, out _) ? $" {text}" : text,
        double number when double.IsInteger(number) && Math.Abs(number) < 1e18 =>
            ((long)number).ToString(CultureInfo.InvariantCulture),
        DateTime time => time.ToString(time == time.Date ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
        bool truth => truth ? "TRUE" : "FALSE",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
