using System.Runtime.CompilerServices;

namespace RenEEL.IO;

/// <summary>
/// Reads the rows of a table, without the empty ones and the comments, and keeps the input's line on them.
/// </summary>
internal sealed class RowReader
{
    private readonly TextInput input;
    private readonly RowSplitter splitter;
    private readonly Func<string?> more;
    private int furtherLines;
    private long furtherLength;
    private bool noticedComment;

    /// <summary>Starts reading at a row of the sample.</summary>
    public RowReader(TextInput input, TableSample sample, int firstRow, bool keepQuotedPadding = false)
    {
        (this.input, more) = (input, ReadFurtherLine);
        splitter = sample.Splitter with { KeepsQuotedPadding = keepQuotedPadding };
        if (firstRow == 0 && sample.Rows is [var first, ..]
            && sample.Comments.Find(line => line.Width == first.Width && !ColumnNames.HasPair(line)) is { } edgeLike)
        {
            NoticeComment(edgeLike.Line, edgeLike.Text);
        }

        // A comment between the header and the first row is noticed like one further down.
        long start = firstRow < sample.Rows.Count ? sample.Rows[firstRow].Line : sample.LineAfter;
        input.SkipToLine(sample.Rows.ElementAtOrDefault(firstRow - 1)?.Line + 1 ?? start);
        while (input.Line < start - 1 && input.NextLine(out var line))
        {
            if (splitter.IsComment(line))
            {
                NoticeComment(input.Line, line);
            }
        }
    }

    public Row Row { get; } = new();

    /// <summary>Whether white space separates the cells, and the row has a tab among it.</summary>
    public bool HasTab { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Next()
    {
        for (CountFurtherLines(); input.NextLine(out var line); CountFurtherLines())
        {
            HasTab = splitter.Delimiter == ' ' && line.Trim().Contains('\t');
            if (splitter.IsComment(line))
            {
                NoticeComment(input.Line, line);
            }
            else if (!splitter.Split(line, Row, more))
            {
                throw input.Error(Invariant($"A double quote in cell {Row.Places + 1} is stray or left open. ")
                    + "Put the whole cell in quotes, and double the quotes inside it.");
            }
            else if (Row.Count > 0)
            {
                return true;
            }
        }

        return false;
    }

    private void CountFurtherLines() => (input.Line, furtherLines, furtherLength) = (input.Line + furtherLines, 0, 0);

    /// <summary>Reads on for a quoted cell, while messages keep to the line that its row starts on.</summary>
    private string? ReadFurtherLine()
    {
        string end = input.LastLineEnd;
        if (!input.NextLine(out var line))
        {
            return null;
        }

        (input.Line, furtherLines) = (input.Line - 1, furtherLines + 1);
        furtherLength += line.Length + 1;
        return furtherLength > Limits.RecordLength ? throw input.TooLong(input.Line) : $"{end}{line}";
    }

    /// <summary>Tells of the first comment that may have been meant as a name.</summary>
    private void NoticeComment(long number, ReadOnlySpan<char> line)
    {
        if (!noticedComment
            && (splitter.Delimiter == ' ' ? line.TrimStart() is [_, > '%', ..] : line.Contains(splitter.Delimiter)))
        {
            noticedComment = true;
            input.Notice(Invariant($"Lines such as line {number}, {Wording.Quote(line)}, were skipped as comments. ")
                + "Put a name that starts with # or % in double quotes.");
        }
    }
}
