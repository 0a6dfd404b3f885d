using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Model;

namespace Shaftline.Selection;

/// <summary>
/// Finds the least change to a drive with which the nearest failing part would do, and confirms each by a full
/// analysis.
/// </summary>
internal static class Remedies
{
    private const int PartsTried = 4;

    // Inertia is tried from a twentieth to five times that of the drive's driving side, the lowest speed up to the
    // rated one.
    private const double LeastInertia = 0.05;
    private const double MostInertia = 5;
    private const int Steps = 16;
    private const int Halvings = 5;

    /// <summary>For each kind of change, that for the nearest part which it helps.</summary>
    public static List<Remedy> Find(SelectionTask task, IReadOnlyList<Candidate> ranked, Effort effort)
    {
        Coupling[] nearest =
        [
            .. ranked
                .Where(candidate => candidate.Status == Verdict.Fail && !Ranking.HasFixedFailure(candidate))
                .Take(PartsTried)
                .Select(candidate => candidate.Fitted.Coupling),
        ];
        Func<SelectionTask, Coupling, Effort, Remedy?>[] kinds = [AddedInertia, HigherIdle, Barring];
        return
        [
            .. kinds
                .Select(kind =>
                    nearest
                        .Select(coupling => kind(task, coupling, effort))
                        .FirstOrDefault(remedy => remedy is not null)
                )
                .OfType<Remedy>(),
        ];
    }

    private static Remedy? AddedInertia(SelectionTask task, Coupling coupling, Effort effort)
    {
        Drive drive = task.Drive.Stated;
        var (flywheel, inertia) = DrivingSide(drive, coupling);
        return Least(
            RemedyKind.AddedInertia,
            flywheel,
            coupling,
            effort,
            fraction => RoundUp(inertia * LeastInertia * Math.Pow(MostInertia / LeastInertia, fraction), 2),
            added =>
                task.Drive.With(train =>
                    train with
                    {
                        Masses =
                        [
                            .. train.Masses.Select(mass =>
                                mass.Name == flywheel ? mass with { Inertia = mass.Inertia + added } : mass
                            ),
                        ],
                    }
                )
        );
    }

    private static Remedy? HigherIdle(SelectionTask task, Coupling coupling, Effort effort)
    {
        var (min, max, rated) = task.Drive.Stated.Speed!;
        double top = Math.Min(max, rated);
        return top <= min
            ? null
            : Least(
                RemedyKind.HigherIdle,
                null,
                coupling,
                effort,
                fraction => Math.Min(top, RoundUp(double.Lerp(min, top, fraction), 3)),
                idle =>
                    task.Drive.With(train =>
                        train with
                        {
                            Speed = train.Speed! with
                            {
                                MinRpm = Math.Clamp(idle, train.Speed.MinRpm, train.Speed.MaxRpm),
                            },
                        }
                    )
            );
    }

    private static Remedy? Barring(SelectionTask task, Coupling coupling, Effort effort) =>
        coupling.MayBar
            ? null
            : Confirm(
                new Remedy(RemedyKind.BarredRange, coupling.Part!.Name, null, null, default, []),
                task.Drive.With(coupling with { MayBar = true }),
                effort
            );

    /// <summary>
    /// Steps through the amounts until one works, then halves the last step. A pass is preferred to a verdict left
    /// open.
    /// </summary>
    private static Remedy? Least(
        RemedyKind kind,
        string? mass,
        Coupling coupling,
        Effort effort,
        Func<double, double> amountAt,
        Func<double, PreparedDrive> change
    )
    {
        var verdicts = new Verdict[Steps + 1];
        effort.For(verdicts.Length, (step, _) => verdicts[step] = VerdictAt((double)step / Steps));
        Verdict best = verdicts.Min();
        if (best == Verdict.Fail)
        {
            return null;
        }

        double works = (double)Array.IndexOf(verdicts, best) / Steps,
            fails = Math.Max(0, works - (1.0 / Steps));
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = (works + fails) / 2;
            (works, fails) = VerdictAt(middle) <= best ? (middle, fails) : (works, middle);
        }

        return Confirm(
            new Remedy(kind, coupling.Part!.Name, mass, amountAt(works), default, []),
            change(amountAt(works)).With(coupling),
            effort
        );

        Verdict VerdictAt(double fraction) =>
            SelectionTask
                .Try(
                    change(amountAt(fraction)),
                    coupling,
                    Depth.FirstFailure,
                    effort with
                    {
                        Threads = 1,
                        IsTrial = true,
                    }
                )
                .Status;
    }

    private static Remedy? Confirm(Remedy remedy, PreparedDrive changed, Effort effort)
    {
        Assessment assessment = DriveAssessor.Assess(changed, effort, advisesOnDampers: false);
        return assessment.Verdict == Verdict.Fail
            ? null
            : remedy with
            {
                Verdict = assessment.Verdict,
                BarredRanges = assessment.BarredRanges,
            };
    }

    /// <summary>
    /// The coupling's end on the side of an engine or else of the excitation, and the inertia of that side referred to
    /// it.
    /// </summary>
    private static (string Mass, double Inertia) DrivingSide(Drive drive, Coupling coupling)
    {
        Drive cut = drive with
        {
            Couplings = [.. drive.Couplings.Where(each => each.Name != coupling.Name)],
            ReferenceRatio = 1,
        };
        string[] sources =
        [
            .. drive.Engines.Select(engine => engine.Cylinders[0]),
            .. drive.Excitations.Select(excitation => excitation.At),
            .. drive.Machines.Select(machine => machine.Masses[0]),
        ];
        var (end, ratios) = new[] { coupling.From, coupling.To }
            .Select(end => (end, Ratios: new SpeedRatios(cut with { SpeedAt = end })))
            .MinBy(side => sources.TakeWhile(mass => !side.Ratios.Reaches(mass)).Count());
        double inertia = drive
            .Masses.Where(mass => ratios.Reaches(mass.Name))
            .Sum(mass => mass.Inertia * ratios[mass.Name] * ratios[mass.Name]);
        return (end, inertia > 0 ? inertia : 1);
    }

    private static double RoundUp(double value, int digits)
    {
        int decimals = digits - 1 - (int)Math.Floor(Math.Log10(value));
        double scale = Math.Pow(10, Math.Abs(decimals));
        return decimals >= 0 ? Math.Ceiling(value * scale) / scale : Math.Ceiling(value / scale) * scale;
    }
}
