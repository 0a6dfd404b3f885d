using Shaftline.Checks;
using Shaftline.Couplings;
using Shaftline.Hazards;

namespace Shaftline.Selection;

/// <summary>A part tried in a drive, with all the drive's checks, worst first.</summary>
internal sealed record Candidate(
    FittedCoupling Fitted,
    IReadOnlyList<Check> Checks,
    IReadOnlyList<BarredRange> BarredRanges
)
{
    /// <summary>
    /// It was dropped at its first failure, so its utilisation may be higher still, and in another check.
    /// </summary>
    public bool StoppedEarly { get; init; }

    public IReadOnlyList<Restriction> Restrictions { get; init; } = [];

    public IReadOnlyList<Question> Questions { get; init; } = [];

    /// <summary>Empty if it <see cref="StoppedEarly"/>.</summary>
    public IReadOnlyList<Coverage> Coverage { get; init; } = [];

    public string Name => Fitted.Part.Name;

    /// <summary>A question about the input leaves no part passing, but does not lift those that fail.</summary>
    public Verdict Status => Checks.Any(check => check.Status == CheckStatus.Fail) ? Verdict.Fail : Verdicts.Of(Checks);

    public Check? Governing =>
        Checks.FirstOrDefault(check => check.Status == CheckStatus.Fail) ?? (Checks.Count > 0 ? Checks[0] : null);

    /// <summary>The highest of all checks that have one, but for the edges of barred ranges.</summary>
    public double? Utilisation => Checks.Where(check => !check.IsBesideBarredRange).Max(check => check.Utilisation);

    public double? Weight => Fitted.Mounting?.Weight;

    public double? OutsideDiameter => Fitted.Mounting?.OutsideDiameter;

    /// <summary>
    /// The highest utilisation among the checks that want a margin: not a top speed, nor the edge of a barred range.
    /// </summary>
    public double Strain(bool ownOnly) =>
        Checks
            .Where(check =>
                check is { Rule: not "speed", IsBesideBarredRange: false }
                && !GovernorChecks.IsMargin(check)
                && (!ownOnly || check.Element == Fitted.Name)
            )
            .Max(check => check.Utilisation)
        ?? 0;
}
