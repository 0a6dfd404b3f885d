using Shaftline.Formats.Units;

namespace Shaftline.Views.Report;

/// <summary>What a report says of its own origin, and the units that it is written in.</summary>
internal sealed record ReportContext(
    string FileName,
    string InputSha256,
    string Version,
    UnitSystem Units,
    IReadOnlyList<string> InputWarnings
)
{
    /// <summary>Each <c>KEY=VALUE</c> that was laid over the file. The hash covers them.</summary>
    public IReadOnlyList<string> Set { get; init; } = [];
}
