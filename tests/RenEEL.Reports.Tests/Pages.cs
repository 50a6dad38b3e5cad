using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace RenEEL.Reports.Tests;

/// <summary>Writes reports, and reads them as a browser with no scripts would.</summary>
internal static class Pages
{
    public static string Write(RenEELResult result, HtmlReportOptions? options = null)
    {
        using var writer = new StringWriter();
        HtmlReport.Write(result, writer, options);
        return writer.ToString();
    }

    public static IHtmlDocument Parse(RenEELResult result, HtmlReportOptions? options = null) =>
        new HtmlParser().ParseDocument(Write(result, options));

    public static string[] Texts(IParentNode page, string selector) =>
        [.. page.QuerySelectorAll(selector).Select(element => element.TextContent)];

    /// <summary>The words around the figures, and those in their images.</summary>
    public static string FigureText(IHtmlDocument page) => string.Join(' ', page.Images.SelectMany(image =>
        Svg.Texts(Encoding.UTF8.GetString(Convert.FromBase64String(image.GetAttribute("src")!.Split(',')[1]))))
        .Concat(Texts(page, "figure")));
}
