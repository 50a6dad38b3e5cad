namespace RenEEL.Reports;

/// <summary>What a <see cref="ScanReport"/> says beyond the scan. All text is shown as text, never as markup.</summary>
public sealed record ScanReportOptions
{
    /// <summary>The heading of the page, such as the name of the network's file.</summary>
    public string Title { get; init; } = "Resolutions";
}
