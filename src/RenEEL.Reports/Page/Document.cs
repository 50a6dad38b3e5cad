using System.Security.Cryptography;
using System.Text;

namespace RenEEL.Reports;

/// <summary>
/// The frame of a page: its style, and a policy that lets it load nothing and run no script but its own.
/// </summary>
internal static class Document
{
    /// <summary>Returns a whole page.</summary>
    /// <param name="title">A user's text for the heading.</param>
    /// <param name="top">What stands with the heading.</param>
    /// <param name="content">The sections.</param>
    /// <param name="scripts">
    /// The embedded files that make up its script, in order. With none, no script may run.
    /// </param>
    public static string Compose(string title, Html top, Html content, params string[] scripts)
    {
        string script = string.Join('\n', scripts.Select(Resources.Read));
        string hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
        string policy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
            + (scripts.Length > 0 ? $"; script-src 'sha256-{hash}'" : "");
        Html page = $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{Html.Trusted(policy)}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{Wording.Printable(title)}</title>
            <style>{Embedded("report.css")}{Html.When(scripts.Length > 0, () => Embedded("explorer.css"))}</style>
            </head>
            <body>
            <main>
            <header><h1>{Html.Foreign(title)}</h1>
            {top}</header>
            {content}
            </main>
            <footer>Made by RenEEL.Core. The scheme and the co-clustering picture are from
            J. Guo, P. Singh and K. E. Bassler,
            “Reduced network extremal ensemble learning (RenEEL) scheme for community detection in complex
            networks” (2019).</footer>
            {Html.When(scripts.Length > 0, () => $"""<script type="module">{Html.Trusted(script)}</script>""")}
            </body>
            </html>

            """;
        return page.ToString();
    }

    private static Html Embedded(string name) => Html.Trusted(Resources.Read(name));
}
