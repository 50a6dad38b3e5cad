namespace RenEEL.IO;

/// <summary>Parses the weights in a table, which may have decimal commas and groups of thousands.</summary>
/// <remarks>
/// Only a number such as 1,234 or 1.234 is ambiguous. The table's other numbers or its delimiter settle it.
/// </remarks>
internal sealed class WeightParser(TextInput input, char delimiter, char? chosenMark, IEnumerable<string> sample)
{
    private readonly bool chosen = chosenMark is not null;

    /// <summary>The decimal mark that the user chose or a number has shown, or else zero.</summary>
    private char mark =
        chosenMark ?? MarkShownBy(sample.FirstOrDefault(text => LooksLikeNumber(text) && MarkShownBy(text) != 0));

    /// <summary>The first number whose mark had to be assumed, in case a later number proves that wrong.</summary>
    private (char Mark, long Line, string Text)? assumed;
    private bool noticed;

    public static bool LooksLikeNumber(string text) => Numbers.TryWhole(text, out _)
        || (text is [.., (>= '0' and <= '9') or '.'] && (TryParse(text, '.', out _) || TryParse(text, ',', out _)));

    public bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        if (!text.ContainsAny('.', ',') || chosen || (mark == '.' && !text.Contains(',')))
        {
            return TryParse(text, mark == ',' ? ',' : '.', out value);
        }

        char shown = MarkShownBy(text);
        if (shown == 0)
        {
            return TryParse(text, MarkForAmbiguous(text), out value);
        }

        if (!TryParse(text, shown, out value))
        {
            return false;
        }

        if (assumed is var (assumedMark, line, earlier) && assumedMark != shown)
        {
            throw Ambiguous(line, earlier);
        }

        mark = mark == 0 ? shown : mark;
        return true;
    }

    /// <summary>Returns the decimal mark that a number can only be read with, or zero.</summary>
    private static char MarkShownBy(ReadOnlySpan<char> text)
    {
        int last = text.LastIndexOfAny('.', ',');
        if (last < 0)
        {
            return '\0';
        }

        bool repeated = text[..last].Contains(text[last]);
        bool grouped = text.TrimStart("+-") is [>= '1' and <= '9', ..] digits && IsGrouped(digits, text[last]);
        return repeated ? Other(text[last]) : grouped ? '\0' : text[last];
    }

    private static char Other(char decimalMark) => decimalMark == '.' ? ',' : '.';

    private static bool IsGrouped(ReadOnlySpan<char> digits, char separator)
    {
        for (int index = 0; index < digits.Length; index++)
        {
            bool isGap = (digits.Length - index) % 4 == 0;
            if (isGap ? index == 0 || digits[index] != separator : !char.IsAsciiDigit(digits[index]))
            {
                return false;
            }
        }

        return true;
    }

    private static bool TryParse(ReadOnlySpan<char> text, char decimalMark, out double value)
    {
        if ((decimalMark == '.' || !text.Contains('.')) && Numbers.TryReal(text, out value))
        {
            return true;
        }

        value = 0;
        var whole = text.IndexOf(decimalMark) is >= 0 and var at ? text[..at] : text;
        char separator = whole is [.., var spacer, _, _, _] && (char.IsWhiteSpace(spacer) || spacer is '\'' or '\u2019')
            ? spacer
            : Other(decimalMark);
        if (text.Length > 64 || text[whole.Length..].Contains(separator)
            || (whole.Contains(separator) && !IsGrouped(whole.TrimStart("+-"), separator)))
        {
            return false;
        }

        Span<char> plain = stackalloc char[64];
        int length = 0;
        foreach (char character in text)
        {
            if (character == Other(decimalMark) && character != separator)
            {
                return false;
            }

            plain[length] = character == decimalMark ? '.' : character;
            length += character == separator ? 0 : 1;
        }

        return Numbers.TryReal(plain[..length], out value);
    }

    private char MarkForAmbiguous(ReadOnlySpan<char> text)
    {
        char used = text.Contains(',') ? ',' : '.';
        bool hasSemicolons = delimiter == ';', mayAssume = used == '.' || hasSemicolons;
        if (mark == 0 && (!mayAssume || (assumed ??= (used, input.Line, text.ToString())).Mark != used))
        {
            throw Ambiguous(input.Line, text);
        }

        if (!noticed && (mark == 0 ? hasSemicolons : mark != used))
        {
            noticed = true;
            string role = mark == 0 ? "a decimal mark" : "grouping thousands";
            input.Notice($"The '{used}' in weights such as {Wording.Quote(text)} was read as {role}. "
                + $"To change that, use {Option.DecimalMark}.");
        }

        return mark == 0 ? used : mark;
    }

    private GraphFileException Ambiguous(long line, ReadOnlySpan<char> text) => input.Error(line,
        $"The weight {Wording.Quote(text)} may have a decimal mark or group thousands. "
        + $"Say which with {Option.DecimalMark}.");
}
