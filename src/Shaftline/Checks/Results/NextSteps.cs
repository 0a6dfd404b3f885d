using Shaftline.Analysis;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>Says what to look at next, from what decides the verdict.</summary>
internal static class NextSteps
{
    // A worst value this close to a critical speed of its main order is put down to that resonance.
    private const double NearCritical = 0.15;
    private const double ThinMargin = 0.9;

    // A peak this far from its critical speed has been moved by a viscous ring.
    private const double Dragged = 0.05;

    private const string GiveDamping =
        "Give the drive its damping ('loss-factor', 'psi', 'magnifier', "
        + "'damping' or 'modal-damping'), so that its resonances have a size.";

    private const string GiveLimits =
        "No limit applies to this model. Give a shaft a 'limit', or a coupling its ratings, to get a verdict.";

    public static IEnumerable<string> For(Assessment assessment, string? onDamper)
    {
        if (assessment.Cases.Any(result => result.Unbounded.Count > 0))
        {
            yield return GiveDamping;
        }

        if (
            assessment.Governing is { Status: CheckStatus.Fail } worst
            && StrongerSteel(assessment.Drive, worst) is { } steel
        )
        {
            yield return steel;
        }

        switch (assessment.Governing)
        {
            case null:
                yield return GiveLimits;
                break;
            case { Status: CheckStatus.Fail }
            or { IsInQuestion: true, Harmonic: not null }
            or { Status: CheckStatus.Pass, Utilisation: > ThinMargin }:
                yield return Cause(assessment, assessment.Governing);
                break;
        }

        if (onDamper is not null)
        {
            yield return onDamper;
        }

        if (assessment.Governing is not null && MostStressedWithoutLimit(assessment) is [var first, .. var others])
        {
            yield return WithoutLimit(first, others.Length);
        }

        foreach (
            string remedy in assessment
                .Checks.Where(check => check.Status == CheckStatus.Fail)
                .SelectMany(check => Remedies(assessment, check))
                .Distinct()
        )
        {
            yield return remedy;
        }

        IEnumerable<Check> open = assessment.Checks.Where(check =>
            check is { Status: CheckStatus.Unknown, IsInQuestion: false }
        );
        foreach (string note in open.Select(check => check.Note).OfType<string>().Distinct())
        {
            yield return note;
        }
    }

    /// <summary>The keys that may turn a failure into a way of running.</summary>
    private static IEnumerable<string> Remedies(Assessment assessment, Check check)
    {
        Fault? fault = assessment.Cases.FirstOrDefault(each => each.Name == check.Case)?.Case.Fault;
        if (
            fault is { IsFailure: true }
            && assessment.Drive.Speed is { NeededWithFaultRpm: null } speed
            && check.SpeedRpm > speed.MinRpm
        )
        {
            yield return "If the drive may run slower with a fault, give the speed that it "
                + "still needs as 'needed-with-fault' under 'speed'.";
        }

        if (
            assessment.Events.Any(run =>
                run.Event is { IsImplied: true, Kind: MotorStart } && run.Event.Name == check.Event
            )
        )
        {
            yield return "The motor is taken to start at full voltage. For a soft starter, "
                + "add a 'motor-start' event with its 'voltage'.";
        }

        if (
            assessment.Drive.Clutches.Count > 0
            && assessment.Events.Any(run =>
                run.Event is { Case: null, Kind: SpeedRamp or MotorStart } && run.Event.Name == check.Event
            )
        )
        {
            yield return $"'{check.Event}' is judged with every clutch in. If the drive starts and stops "
                + "declutched, give it those events in a 'case' that opens the clutch.";
        }

        bool isBarred = assessment.BarredRanges.Any(range =>
            range.OnlyIn is null && range.Contains(check.SpeedRpm ?? 0)
        );
        if (isBarred && assessment.Drive.Couplings.Any(coupling => coupling.Name == check.Element && !coupling.MayBar))
        {
            yield return $"If its maker lets '{check.Element}' pass through barred "
                + $"speeds, give it 'allow-barring: true'.";
        }
    }

    private static string? StrongerSteel(Drive drive, Check check) =>
        check is { Rule: "stress", Source: KoreanRegister.Source, Utilisation: { } used }
        && drive.Shafts.Any(shaft =>
            shaft.Name == check.Element && shaft.Limit is null or { Tensile: null, Rule: not ShaftRule.IacsM68 }
        )
        && KoreanRegister.TensileFor(used) is { } tensile
            ? Invariant($"The limit of '{check.Element}' is the rule's for plain steel. It is met by ")
                + Invariant($"{(tensile > KoreanRegister.CarbonTensile ? "an alloy " : "a ")}")
                + Invariant(
                    $"steel of {Math.Ceiling(tensile / 1e6)} MPa: give its 'tensile' and 'steel' under 'limit'."
                )
            : null;

    private static string[] MostStressedWithoutLimit(Assessment assessment) =>
        [
            .. assessment
                .Cases[0]
                .Elements.Index()
                .Where(element =>
                    element.Item.Connection is Shaft { Diameter: not null } shaft
                    && assessment.Checks.All(check =>
                        check.Element != shaft.Name || check.Quantity == Quantity.Fraction
                    )
                )
                .OrderByDescending(element =>
                    assessment.Cases[0].Points.Max(point => point.Elements[element.Index].Stress)
                )
                .Select(element => element.Item.Connection.Name),
        ];

    private static string Cause(Assessment assessment, Check check)
    {
        if (
            (check.Rule == LimitJudge.HotRule || check.Harmonic is null)
            && check is { Note: { } ownWords, IsInQuestion: false }
        )
        {
            return ownWords;
        }

        if (GovernorChecks.Include(check))
        {
            return $"The setting of '{check.Element}' and the lowest mode decide this. The report draws its loop.";
        }

        if (check.Event is { } name)
        {
            return $"The event '{name}' loads '{check.Element}' most. "
                + "Its history is in the report, and 'shaftline transient' runs it alone.";
        }

        if (check is not { Harmonic: { } harmonic, SpeedRpm: { } speed })
        {
            return $"{check.Title} of '{check.Element}' does not come from vibration: "
                + "it takes another part or a lighter duty to gain margin.";
        }

        string order = $"Order {harmonic.Label(Invariant($"{harmonic.Order:0.###}"))} of '{harmonic.Source}'";
        CriticalSpeed? critical = assessment
            .Modal.Criticals.Where(critical =>
                critical.Harmonic == harmonic && Math.Abs((critical.SpeedRpm / speed) - 1) < NearCritical
            )
            .MinBy(critical => Math.Abs(critical.SpeedRpm - speed));
        CaseResult? result = assessment.Cases.FirstOrDefault(each => each.Name == check.Case);
        bool isPeak = result is not null && speed > result.Points[0].SpeedRpm && speed < result.Points[^1].SpeedRpm;
        if (
            result is { Case.Conditions: var conditions }
            && (critical is null ? isPeak || conditions.Labels.Count > 0 : conditions.OperatingCase is not null)
        )
        {
            // The listed critical speeds are those of the drive as stated, and may lie elsewhere here.
            return Invariant($"{order} {(isPeak ? "peaks in" : "most loads")} '{check.Element}' at ")
                + Invariant($"{speed:0.#} rpm in the case '{check.Case}'. The report draws that curve.");
        }

        if (critical is null)
        {
            return Invariant($"{order} loads '{check.Element}' most at {speed:0.#} rpm, away from resonance, ")
                + "so damping will help little: look at a stronger part, or more inertia at the source.";
        }

        Mode mode = assessment.Modal.Modes[critical.Mode - 1];
        var (element, share) = mode.StrainEnergyShares.Index().MaxBy(entry => entry.Item);
        Connection spring = assessment.Modal.Elements[element].Connection;
        if (
            mode.IsDisplaced
            || (isPeak && assessment.Modal.HalfRingHz.Count > 0 && Math.Abs((critical.SpeedRpm / speed) - 1) > Dragged)
        )
        {
            return Invariant(
                $"{order} peaks in '{check.Element}' at {speed:0.#} rpm, on mode {mode.Number} as its damping moves it."
            );
        }

        return Invariant($"{order} meets mode {mode.Number} ({mode.FrequencyHz:G4} Hz) at {critical.SpeedRpm:0.#} ")
            + Invariant($"rpm. '{spring.Name}' holds {100 * share:F0} % of that mode's strain energy, ")
            + "so its stiffness and damping change the peak most.";
    }

    private static string WithoutLimit(string mostStressed, int others)
    {
        string rest = others > 0 ? Invariant($" and {others} less stressed shaft{(others > 1 ? "s" : "")}") : "";
        return $"No limit applies to '{mostStressed}'{rest}: see the stress in the report, or add a 'limit'.";
    }
}
