using System.Runtime.InteropServices;

namespace RenEEL.Cli;

/// <summary>
/// Asks Linux to back the heap with pages of 2 MB, which many systems do only on request. A short search of a large
/// graph otherwise spends up to a third of its time on touching fresh memory. A library may not do this to its host.
/// </summary>
internal static partial class HugePages
{
    private const int AdviceHugePages = 14;

    /// <summary>Memory that the runtime gives back forgets the request, so ask again after that.</summary>
    public static void Request()
    {
        if (OperatingSystem.IsLinux())
        {
            // Pinned arrays lie at the start of the heap's addresses, of which there are more than it can ever use.
            nint start = Marshal.UnsafeAddrOfPinnedArrayElement(GC.AllocateArray<byte>(1, pinned: true), 0);
            nuint length = (nuint)GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

            // It is only advice, so a refusal does no harm.
            _ = Advise(start & -Environment.SystemPageSize, length, AdviceHugePages);
        }
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static partial int Advise(nint start, nuint length, int advice);
}
