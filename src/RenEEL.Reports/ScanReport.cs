using System.Text;
using RenEEL.Analysis;

namespace RenEEL.Reports;

/// <summary>Writes a scan of resolutions as one HTML page, which loads nothing and runs no script.</summary>
public static class ScanReport
{
    /// <summary>Writes the profile, the widest steps and a table of all steps.</summary>
    /// <param name="scan">The scan.</param>
    /// <param name="stream">Where to write, as UTF-8. It is left open.</param>
    /// <param name="options">The title, or null for the defaults.</param>
    /// <exception cref="ArgumentException">The title is null.</exception>
    public static void Write(ResolutionScan scan, Stream stream, ScanReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(scan);
        ArgumentNullException.ThrowIfNull(stream);
        string title = (options ?? new()).Title
            ?? throw new ArgumentException("Title must not be null.", nameof(options));
        stream.Write(Encoding.UTF8.GetBytes(ScanPage.Compose(scan, title)));
    }
}
