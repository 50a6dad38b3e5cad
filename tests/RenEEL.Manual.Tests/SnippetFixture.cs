using System.Globalization;

namespace RenEEL.Manual.Tests;

/// <summary>Runs a snippet as a reader would: in a folder that holds karate.txt, and with a console.</summary>
[NonParallelizable]
[SetCulture("")]
public abstract class SnippetFixture
{
    protected const double KarateOptimum = 0.419789612;

    private (string Folder, TextWriter Console) before;
    private DirectoryInfo folder = null!;
    private StringWriter console = null!;

    protected string[] Printed => console.ToString().Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);

    [SetUp]
    public void Enter()
    {
        before = (Environment.CurrentDirectory, Console.Out);
        folder = Directory.CreateTempSubdirectory();
        Environment.CurrentDirectory = folder.FullName;
        File.Copy(Path.Combine(SharedData.RepositoryRoot, "samples", "data", "karate.txt"), "karate.txt");
        Console.SetOut(console = new StringWriter(CultureInfo.InvariantCulture));
    }

    [TearDown]
    public void Leave()
    {
        Environment.CurrentDirectory = before.Folder;
        Console.SetOut(before.Console);
        console.Dispose();
        folder.Delete(recursive: true);
    }
}
