using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Views.Charts;

namespace Shaftline.Workbench.Results;

internal enum ResultTab
{
    Response,
    Checks,
    Campbell,
    Modes,
    Heat,
    Motion,
    Governor,
    Transients,
}

/// <summary>
/// What the user has chosen to look at. Null, or a name that the results no longer have, means the default.
/// </summary>
internal sealed record Picks
{
    public ResultTab? Tab { get; init; }

    public string? Element { get; init; }

    public Measure? Measure { get; init; }

    /// <summary>Null for all cases together.</summary>
    public string? Case { get; init; }

    public string? Event { get; init; }

    public int Mode { get; init; } = 1;

    /// <summary>The check that was opened. The view follows it to wherever it is worst after each edit.</summary>
    public (string Element, string Rule)? Check { get; init; }

    /// <summary>Null for a check that has no curve, such as that of a bore.</summary>
    public static ResultTab? TabOf(Check check, Assessment assessment) =>
        check switch
        {
            { Event: not null } => ResultTab.Transients,
            _ when GovernorChecks.Include(check) => ResultTab.Governor,
            { Measure: not null } when assessment.Drive.Connections.Any(element => element.Name == check.Element) =>
                ResultTab.Response,
            _ when CheckCurve.Exists(check) => ResultTab.Response,
            { SpeedRpm: not null } and ({ Rule: "major-critical" } or { Harmonic: not null, LimitCurve.Count: 0 }) =>
                ResultTab.Campbell,
            _ => null,
        };

    public Picks Opening(Check check, Assessment assessment) =>
        this with
        {
            Tab = TabOf(check, assessment) ?? ResultTab.Checks,
            Check = (check.Element, check.Rule),
        };

    public Check? CheckIn(Assessment? assessment) =>
        assessment?.Checks.FirstOrDefault(check => (check.Element, check.Rule) == Check);

    /// <summary>With the choices that the opened check stands for.</summary>
    public Picks Following(Assessment? assessment) =>
        CheckIn(assessment) switch
        {
            { Event: { } name } check => this with
            {
                Event = assessment!
                    .Events.Where(run => run.Event.Name == name)
                    .OrderByDescending(run => check.Case.StartsWith(run.Name, StringComparison.Ordinal))
                    .FirstOrDefault()
                    ?.Name,
            },
            { Measure: { } measure } check => this with
            {
                Element = check.Element,
                Measure = measure == Analysis.Measure.MeanTorque ? Analysis.Measure.PeakTorque : measure,
                Case = check.Case,
            },
            _ => this,
        };
}
