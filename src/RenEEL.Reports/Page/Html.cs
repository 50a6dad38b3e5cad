using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace RenEEL.Reports;

/// <summary>
/// Markup, made from an interpolated string. The literal parts are markup, and every string that is put into a hole is
/// escaped, so that no name can become markup by oversight.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct Html(int literalLength, int formattedCount)
{
    private readonly StringBuilder markup = new(literalLength + (16 * formattedCount));

    /// <summary>Text from a user, kept from reordering the text around it if it runs right to left.</summary>
    public static Html Foreign(string? text) => $"<bdi>{Wording.Printable(text ?? "")}</bdi>";

    /// <summary>
    /// Markup that comes from this assembly, and holds no text of a user's that is not already escaped.
    /// </summary>
    public static Html Trusted(string markup)
    {
        var html = new Html(markup.Length, 0);
        html.AppendLiteral(markup);
        return html;
    }

    public static Html When(bool condition, Func<Html> html) => condition ? html() : Trusted("");

    public void AppendLiteral(string literal) => markup.Append(literal);

    public void AppendFormatted(string text) => markup.Append(WebUtility.HtmlEncode(text));

    public void AppendFormatted(int number) => markup.Append(Wording.Label(number));

    public void AppendFormatted(Html inner) => markup.Append(inner.markup);

    public void AppendFormatted(IEnumerable<Html> lines) => markup.AppendJoin('\n', lines);

    public override string ToString() => markup.ToString();
}
