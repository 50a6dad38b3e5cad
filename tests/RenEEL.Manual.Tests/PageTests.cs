using System.Text.RegularExpressions;

namespace RenEEL.Manual.Tests;

/// <summary>Holds every README and page of the manual to the code that it shows and the files that it links.</summary>
/// <remarks>MarkdownSnippets copies code into the pages. It cannot tell of a stale page, or of code typed in.</remarks>
public partial class PageTests
{
    private static readonly string[] OutputFolders = ["bin", "obj", "artifacts", "_site"];

    private static readonly Dictionary<string, string> Snippets = Files("samples", "*.cs")
        .Concat(Files("tests", "*.cs"))
        .SelectMany(file => MarkedCode().Matches(File.ReadAllText(file)))
        .ToDictionary(snippet => snippet.Groups["name"].Value, snippet => Trim(snippet.Groups["code"].Value));

    private static IEnumerable<string> Pages =>
        Files(".", "*.md").Select(page => Path.GetRelativePath(SharedData.RepositoryRoot, page));

    [TestCaseSource(nameof(Pages))]
    public void Code_on_a_page_comes_from_a_sample_or_test(string page) =>
        CodeFaults(Read(page), Snippets).ShouldBeEmpty();

    [TestCaseSource(nameof(Pages))]
    public void Links_work_on_plain_Markdown(string page) => LinkFaults(Read(page), page).ShouldBeEmpty();

    [TestCase("<!-- snippet: one -->\n```cs\n  Run();\n\nStop();\n```", 0)]
    [TestCase("<!-- snippet: one -->\n```cs\nRun();\n```", 1)]
    [TestCase("<!-- snippet: two -->\n```cs\nRun();\nStop();\n```", 1)]
    [TestCase("- An item\n  ```C#\n  Run();\n  Stop();\n  ```", 1)]
    [TestCase("snippet: one", 1)]
    [TestCase("<!-- snippet: one -->\n<!-- endSnippet -->", 1)]
    [TestCase("[!code-csharp[](Program.cs#one)]", 1)]
    [TestCase("```sh\nnot C#\n```", 0)]
    public void The_check_finds_code_that_is_not_run(string markdown, int faults) =>
        CodeFaults(markdown, new() { ["one"] = "Run();\nStop();" }).Count().ShouldBe(faults);

    [TestCase("[a](../README.md#credit-and-license) [b](https://example.org) ![c](images/report.png)", 0)]
    [TestCase("## The `Seed`, again\n[a](#the-seed-again) `items[0](x)`", 0)]
    [TestCase("[a](absent.md) [b](../README.md#absent) [c](#absent)", 3)]
    [TestCase("[a](xref:RenEEL) <xref:RenEEL.IGraph>", 2)]
    public void The_check_finds_dead_links(string markdown, int faults) =>
        LinkFaults(markdown, "docs/page.md").Count().ShouldBe(faults);

    private static IEnumerable<string> CodeFaults(string markdown, Dictionary<string, string> snippets)
    {
        foreach (Match block in ShownCode().Matches(markdown))
        {
            var (name, code) = (block.Groups["name"].Value, Trim(block.Groups["code"].Value));
            if (!snippets.TryGetValue(name, out string? source))
            {
                yield return $"This is no snippet of samples/ or tests/. See docs/architecture.md.\n{block}";
            }
            else if (source != code)
            {
                yield return $"The snippet {name} is stale. Run `dotnet build docs`.";
            }
        }

        foreach (Match placeholder in Placeholder().Matches(markdown))
        {
            yield return $"{placeholder} shows no code. See docs/architecture.md.";
        }
    }

    private static IEnumerable<string> LinkFaults(string markdown, string page)
    {
        foreach (Match link in Link().Matches(AnyCode().Replace(markdown, "")))
        {
            var (file, anchor) = (link.Groups["file"].Value, link.Groups["anchor"]);
            string path = Path.Combine(SharedData.RepositoryRoot, Path.GetDirectoryName(page)!, file);
            if (!Path.Exists(path)
                || (anchor.Success && !Anchors(file == "" ? markdown : Read(path)).Contains(anchor.Value)))
            {
                yield return $"{link} leads nowhere.";
            }
        }
    }

    /// <summary>The anchors that GitHub and DocFX give to a page's headings.</summary>
    private static IEnumerable<string> Anchors(string markdown) => markdown.Split('\n')
        .Where(line => line.StartsWith('#'))
        .Select(line => line.TrimStart('#').Trim().ToLowerInvariant().Replace(' ', '-'))
        .Select(heading => string.Concat(heading.Where(c => char.IsLetterOrDigit(c) || c is '-' or '_')));

    private static string Read(string page) => File.ReadAllText(Path.Combine(SharedData.RepositoryRoot, page));

    private static string Trim(string code) =>
        string.Join('\n', code.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));

    private static IEnumerable<string> Files(string folder, string pattern)
    {
        var directory = new DirectoryInfo(Path.Combine(SharedData.RepositoryRoot, folder));
        var inner = directory.EnumerateDirectories()
            .Where(child => child.Name[0] != '.' && !OutputFolders.Contains(child.Name));
        return directory.EnumerateFiles(pattern).Select(file => file.FullName)
            .Concat(inner.SelectMany(child => Files(child.FullName, pattern)));
    }

    [GeneratedRegex(@"^ *// begin-snippet: (?<name>\S+)\n(?<code>.*?)^ *// end-snippet",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex MarkedCode();

    [GeneratedRegex(@"(^<!-- snippet: (?<name>\S+) -->\n)?^ *```(csharp|cs|c#)\s*?\n(?<code>.*?)^ *```",
        RegexOptions.Multiline | RegexOptions.Singleline | RegexOptions.IgnoreCase)]
    private static partial Regex ShownCode();

    [GeneratedRegex(@"^(snippet: .*|<!-- snippet: .* -->$(?!\n```)|\[!code.*)", RegexOptions.Multiline)]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#]*)(#(?<anchor>[^)]*))?\)|<(?<file>xref:[^>]*)>")]
    private static partial Regex Link();

    [GeneratedRegex("```.*?```|`[^`]*`", RegexOptions.Singleline)]
    private static partial Regex AnyCode();
}
