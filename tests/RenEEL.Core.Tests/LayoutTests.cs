using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RenEEL.Tests;

public class LayoutTests
{
    /// <summary>Stands for the files at the top of a project.</summary>
    private const string Top = ".";

    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;"
        + "global using System.Threading; global using System.Threading.Tasks;";

    /// <summary>The settings stand with the options, at the top of the project.</summary>
    private static readonly string[] CoreFolders =
    [
        "Buffers", "Running", "Graphs", "Keys", "Partitions", "Levels", "Objectives", "Kernels", "BaseAlgorithms", "Solving",
        "Ensembles", "Search", Top, "Updates", "Analysis",
    ];

    /// <summary>The one exception: the options name learners, and solves and learners read the options.</summary>
    [Test]
    public void Each_folder_of_Core_uses_only_those_above_it() => UsesFromBelow("RenEEL.Core", CoreFolders)
        .Where(use => use is not ("Solving" or "Ensembles" or "Search", _, "RenEELOptions" or "OptionChecks"))
        .ShouldBeEmpty();

    [Test]
    public void Each_folder_of_IO_uses_only_those_above_it() =>
        UsesFromBelow("RenEEL.IO", "Common", "Input", "Building", "Tables", "Formats", "Partitions", Top).ShouldBeEmpty();

    [Test]
    public void A_folder_in_the_wrong_place_is_noticed() =>
        UsesFromBelow("RenEEL.Core", [.. CoreFolders[1..], CoreFolders[0]])
            .ShouldContain(use => use.Folder == "Graphs" && use.Type == "Arena");

    /// <summary>Lists each type that a file's code takes from a later folder. Comments may point anywhere.</summary>
    private static List<(string Folder, string File, string Type)> UsesFromBelow(string project, params string[] order)
    {
        string root = Path.Combine(SharedData.RepositoryRoot, "src", project);
        SyntaxTree[] trees = [.. Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: Path.GetRelativePath(root, path)))
            .Where(tree => FolderOf(tree) is not ("bin" or "obj"))];
        trees.Select(FolderOf).Distinct().ShouldBe(order, ignoreOrder: true);

        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) != project)
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create(project, [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)], libraries);
        return [.. (
            from tree in trees
            let model = compilation.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            let type = symbol as INamedTypeSymbol ?? symbol?.ContainingType
            where type is { IsAnonymousType: false, IsTupleType: false }
            from declaration in type.DeclaringSyntaxReferences
            where Array.IndexOf(order, FolderOf(declaration.SyntaxTree)) > Array.IndexOf(order, FolderOf(tree))
            select (FolderOf(tree), tree.FilePath, type.Name)).Distinct()];
    }

    private static string FolderOf(SyntaxTree tree) =>
        tree.FilePath.Split(Path.DirectorySeparatorChar) is [var folder and not "Settings", _, ..] ? folder : Top;
}
