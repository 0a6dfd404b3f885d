using Shaftline.Analysis;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>One of the drives that are compared. Without a speed range it has modes and no assessment.</summary>
internal sealed record Variant(string Name, VariantInput Input, Drive Drive, ModalResult Modal, Assessment? Assessment)
{
    public Verdict Verdict => Assessment?.Verdict ?? Verdict.Unchecked;

    public IReadOnlyList<Check> Checks => Assessment?.Checks ?? [];

    public IReadOnlyList<string> Warnings => [.. Input.Warnings, .. Assessment?.Warnings ?? []];

    public static Variant Of(string name, VariantInput input, Drive drive, Effort effort)
    {
        Assessment? assessment = drive.Speed is null
            ? null
            : DriveAssessor.Assess(new PreparedDrive(drive), effort, advisesOnDampers: false);
        return new(name, input, assessment?.Drive ?? drive, assessment?.Modal ?? ModalAnalysis.Run(drive), assessment);
    }
}

/// <summary>Where a variant came from. <paramref name="Set"/> holds each <c>KEY=VALUE</c> laid over its file.</summary>
internal sealed record VariantInput(
    string File,
    string Sha256,
    IReadOnlyList<string> Set,
    IReadOnlyList<StatedValue> Values,
    IReadOnlyList<string> Warnings
);

/// <summary>
/// A value as a model states it. Two with one <paramref name="Meaning"/> differ only in unit or spelling.
/// </summary>
internal sealed record StatedValue(string Key, string Text, string Meaning)
{
    public (double Value, Quantity Quantity)? Number { get; init; }

    /// <summary>Its place in <see cref="VariantInput.Set"/>; null if it is the file's.</summary>
    public int? SetBy { get; init; }
}
