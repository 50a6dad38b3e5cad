namespace RenEEL.IO.Tests;

/// <summary>The files in this folder, which pyarrow 25, pandas 3 and scipy 1.18 wrote from <c>make.py</c>.</summary>
internal static class SavedFiles
{
    public static string Find(string name) =>
        Path.Combine(SharedData.RepositoryRoot, "tests", "RenEEL.IO.Tests", "Files", name);

    public static byte[] BytesOf(string name) => File.ReadAllBytes(Find(name));
}
