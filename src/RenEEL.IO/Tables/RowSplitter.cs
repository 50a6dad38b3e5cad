using System.Runtime.CompilerServices;
using System.Text;

namespace RenEEL.IO;

/// <summary>Splits lines into cells, for the sample and the whole table alike.</summary>
/// <remarks>Only a quote at the start of a cell opens it, so that one inside, as in 5" disk, is text.</remarks>
/// <param name="Delimiter">What separates the cells. A space stands for any white space.</param>
internal sealed record RowSplitter(char Delimiter)
{
    /// <summary>Whether rows that white space separates all end in a comma or a semicolon.</summary>
    public bool HasStraySeparators { get; init; }

    /// <summary>Whether that white space is always one tab, so that a cell may be empty or hold a space.</summary>
    public bool HasTabsOnly { get; init; }

    public bool KeepsQuotedPadding { get; init; }

    /// <summary>Between delimiters a name such as #tag is data, so a comment has a space or no second cell.</summary>
    public bool IsComment(ReadOnlySpan<char> line) => line.Trim() is ['#' or '%', .. var rest] text
        && (Delimiter == ' ' || rest is [' ', ..] || !rest.Contains(Delimiter)) && !Vocabulary.IsSpreadsheetError(text);

    /// <summary>Fills a row, and returns false if a quote in it is stray or never closed.</summary>
    /// <param name="line">The line that the row starts on.</param>
    /// <param name="row">Gets the cells.</param>
    /// <param name="more">Gives a line end and the next line, for a quoted cell that goes on, or null.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Split(ReadOnlySpan<char> line, Row row, Func<string?> more)
    {
        row.Clear();
        bool atTabs = HasTabsOnly && !HasStraySeparators && line.Contains('\t');
        if (Delimiter == ' ' && !atTabs)
        {
            SplitWords(line.TrimEnd(), row);
            return true;
        }

        char delimiter = atTabs ? '\t' : Delimiter;
        for (int end = 0; end >= 0; line = line[(end + 1)..])
        {
            var cell = UpTo(delimiter, line, out end);
            if (cell is ['"', ..])
            {
                line = line[(line.IndexOf('"') + 1)..];
                bool isClosed = TryCloseQuote(ref line, more, out var inner);

                // Text after the closing quote shows that the quotes are part of the name.
                if (isClosed && UpTo(delimiter, line, out end).IsEmpty)
                {
                    cell = KeepsQuotedPadding ? inner : inner.Trim();
                }
                else if (!isClosed || inner.ContainsAny(delimiter, '\n', '\r'))
                {
                    return false;
                }
            }

            row.Add(cell);
        }

        return true;
    }

    private static ReadOnlySpan<char> UpTo(char delimiter, ReadOnlySpan<char> line, out int end) =>
        ((end = line.IndexOf(delimiter)) < 0 ? line : line[..end]).Trim();

    private static bool TryCloseQuote(
        scoped ref ReadOnlySpan<char> line, Func<string?> more, out ReadOnlySpan<char> inner)
    {
        for (StringBuilder? text = null; ;)
        {
            int quote = line.IndexOf('"');
            if (quote >= 0 && line[(quote + 1)..] is not ['"', ..])
            {
                inner = text is null ? line[..quote] : text.Append(line[..quote]).ToString();
                line = line[(quote + 1)..];
                return true;
            }

            (text ??= new()).Append(quote < 0 ? line : line[..(quote + 1)]);
            inner = line = quote < 0 ? more() : line[(quote + 2)..];
            if (quote < 0 && line.IsEmpty)
            {
                return false;
            }
        }
    }

    private void SplitWords(ReadOnlySpan<char> line, Row row)
    {
        bool endsInSeparator = line is [.. var before, ',' or ';']
            && before[(before.LastIndexOfAny(' ', '\t') + 1)..] is var last
            && (HasStraySeparators || last.IsEmpty || Numbers.TryReal(last, out _));
        var words = new Words(endsInSeparator ? line[..^1] : line);
        while (words.Rest.TrimStart() is [var first, ..] rest && (row.Count < 2 || first != '#'))
        {
            // networkx ends a line with the edge's attributes, as a Python dictionary.
            if (row.Count == 2 && rest is ['{', .., '}'])
            {
                row.Add(rest);
                return;
            }

            words.NextQuotable(out var word);
            row.Add(word.Trim());
        }
    }
}
