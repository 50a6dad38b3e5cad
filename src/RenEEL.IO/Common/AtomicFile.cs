namespace RenEEL.IO;

/// <summary>
/// Writes a file beside its place and then renames it, so that a failure leaves an earlier file whole.
/// </summary>
/// <remarks>
/// A symbolic link is followed, and an earlier file's permissions are kept. A device, such as
/// <c>/dev/stdout</c>, has nothing to keep whole and is written directly.
/// </remarks>
public static class AtomicFile
{
    /// <summary>
    /// Checks that <see cref="Write"/> could write a path, and changes nothing. Call it before long work.
    /// </summary>
    /// <param name="path">The file, which need not exist.</param>
    /// <exception cref="IOException">The file cannot be written. The message names it and the cause.</exception>
    public static void CheckWritable(string path) => Attempt(path, target =>
    {
        if (target is not null)
        {
            File.Create(TemporaryBeside(target), 1, FileOptions.DeleteOnClose).Dispose();
        }
    });

    /// <summary>
    /// Returns the full path of the file that <see cref="Write"/> would replace, or null for a device.
    /// </summary>
    /// <param name="path">The file, or a symbolic link to it. It need not exist.</param>
    public static string? FindTarget(string path)
    {
        var file = new FileInfo(path);
        string target = IsDevice(file.FullName) || file.LinkTarget is null
            ? file.FullName
            : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        return IsDevice(target) ? null : target;
    }

    /// <summary>Writes or replaces a file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="write">Writes the content. If it throws, the file stays as it was.</param>
    /// <exception cref="IOException">The file cannot be written. The message names it and the cause.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        ArgumentNullException.ThrowIfNull(write);
        Attempt(path, target =>
        {
            if (target is null)
            {
                using var device = new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite);
                write(device);
            }
            else
            {
                Replace(target, write);
            }
        });
    }

    private static void Replace(string target, Action<Stream> write)
    {
        string temporary = TemporaryBeside(target);
        try
        {
            using (var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, 1 << 16))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(target));
                }

                write(file);
            }

            // The writer may have closed its stream, so the content reaches the disk through another handle.
            using (var handle = File.OpenHandle(temporary, FileMode.Open, FileAccess.Write))
            {
                RandomAccess.FlushToDisk(handle);
            }

            File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    private static string TemporaryBeside(string target) =>
        Path.Combine(Path.GetDirectoryName(target)!, $".{Path.GetRandomFileName()}.tmp");

    /// <summary>
    /// Acts on the regular file that a path leads to, or on null for a device, and words any failure.
    /// </summary>
    private static void Attempt(string path, Action<string?> action)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        try
        {
            action(Resolve(Path.GetFullPath(path)));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string cause = error switch
            {
                DirectoryNotFoundException or FileNotFoundException =>
                    "Its folder does not exist, or takes no new files.",
                UnauthorizedAccessException => "Permission is denied.",
                PathTooLongException => "The name is too long.",
                _ => error.Message,
            };
            throw new IOException($"{path}: The file cannot be written. {cause}", error);
        }
    }

    private static string? Resolve(string path)
    {
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new IOException("It is a folder.");
        }

        if (FindTarget(path) is not { } target)
        {
            return null;
        }

        try
        {
            // A rename would get past a file's being read-only, and a named pipe shows only in that it cannot seek.
            using var earlier =
                new FileStream(target, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite | FileShare.Delete, 0);
            return earlier.CanSeek ? target : throw new IOException("It is a named pipe.");
        }
        catch (FileNotFoundException)
        {
            return target;
        }
    }

    private static bool IsDevice(string path) => path.StartsWith(@"\\.\", StringComparison.Ordinal)
        || (Path.GetDirectoryName(path) is "/dev" or "/dev/fd" or "/dev/pts" or "/proc/self/fd" && Path.Exists(path));
}
