using System.Text;

namespace RenEEL.IO;

/// <summary>Tells when two names are, or may be meant to be, the same.</summary>
internal static class Spelling
{
    /// <summary>Looking for slips of typing is not worth its memory in a file too large to have been typed.</summary>
    private const int MostNamesCompared = 200_000;

    /// <summary>Joins accents to their letters.</summary>
    public static string Composed(string name) => Normalized(name, NormalizationForm.FormC);

    /// <summary>Whether two names differ at most in case and in how their accents are stored.</summary>
    public static bool Matches(string one, string other) =>
        Composed(one).Equals(Composed(other), StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Finds two names that differ only in case, width, a last period or NUL, or the way a number is written.
    /// </summary>
    public static (string One, string Other)? FindLookalikes(IReadOnlyList<string> texts, long[] sortedNumbers)
    {
        Dictionary<string, string> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach (string text in texts.Take(MostNamesCompared))
        {
            string plain = Normalized(text, NormalizationForm.FormKC).TrimEnd('.', '\0');
            plain = plain.EndsWith(".0", StringComparison.Ordinal) ? plain[..^2] : plain;
            if (IsWhole(plain, out long number) && Array.BinarySearch(sortedNumbers, number) >= 0)
            {
                return (Invariant($"{number}"), text);
            }

            if (!seen.TryAdd(plain, text))
            {
                return (seen[plain], text);
            }
        }

        return null;
    }

    /// <summary>Parses a whole number in any form, such as 007 or a spreadsheet's 7E+00.</summary>
    private static bool IsWhole(string text, out long number)
    {
        if (Numbers.TryWhole(text, out number))
        {
            return true;
        }

        bool isWhole = Numbers.TryReal(text, out double value) && double.IsInteger(value) && Math.Abs(value) < 1e18;
        number = (long)value;
        return isWhole;
    }

    private static string Normalized(string name, NormalizationForm form)
    {
        try
        {
            return Ascii.IsValid(name) ? name : name.Normalize(form);
        }
        catch (ArgumentException)
        {
            // The name holds a code point that is no character, so it has no other spelling.
            return name;
        }
    }
}
