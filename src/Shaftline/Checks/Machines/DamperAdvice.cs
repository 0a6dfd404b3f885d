using Shaftline.Analysis;
using Shaftline.Machines;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>
/// For a drive that fails in steady vibration, the smallest ring and its damping with which it would not: for the
/// damper that it has, or for a viscous one on the free end of an engine whose crankshaft fails.
/// </summary>
internal static class DamperAdvice
{
    // The failing checks are probed in their own cases. This near their limits the whole drive is judged.
    private const double Promising = 0.98;
    private const int MostProbed = 3;
    private const int MostConfirmed = 4;

    private static readonly double[] Rings = [1, 1.25, 1.6, 2, 2.5, 3.2];
    private static readonly double[] Dampings = [1, 0.7, 1.4, 0.5, 2, 0.33, 3, 0.2, 5];

    /// <summary>Null if no damper helps.</summary>
    public static string? For(PreparedDrive drive, Ledger ledger, Effort effort)
    {
        Check[] failed = [.. ledger.Checks().Where(check => check.Status == CheckStatus.Fail)];
        if (
            failed.Length == 0
            || !Array.TrueForAll(failed, check => check is { Calculated: not null, Harmonic: not null })
        )
        {
            return null;
        }

        Damper[] own = [.. drive.Stated.Machines.OfType<Damper>()];
        Damper[] first = own.Length > 0 ? own : [.. NewDampers(drive.Stated, failed[0])];
        if (first.Length == 0 || !Promises(Rings[^1]).Any())
        {
            return null;
        }

        foreach (var (ring, damping) in Rings.SelectMany(ring => Promises(ring).Take(1)).Take(MostConfirmed))
        {
            List<Check> checks = DriveJudge.Run(Changed(ring, damping), Depth.FirstFailure, effort).Checks();
            if (Verdicts.Of(checks) is not Verdict.Fail and var verdict)
            {
                return InWords(Scaled(first[0], ring, damping), first[0], isNew: own.Length == 0, verdict);
            }
        }

        return null;

        PreparedDrive Changed(double ring, double damping) =>
            drive.With(train => first.Aggregate(train, (each, damper) => With(each, Scaled(damper, ring, damping))));

        IEnumerable<(double Ring, double Damping)> Promises(double ring) =>
            from damping in Dampings
            where first.All(damper => IsMade(damper, damping))
            let probe = new Trials(Changed(ring, damping), effort) { AsAssumed = ledger }.Probe([])
            let used = probe(failed[0]) is var worst && worst > Promising ? worst : failed.Take(MostProbed).Max(probe)
            where used <= Promising
            orderby used
            select (ring, damping);
    }

    /// <summary>
    /// A ring of a quarter of the throws' inertia, damped best for the frequency at which the crankshaft fails.
    /// </summary>
    private static IEnumerable<Damper> NewDampers(Drive drive, Check check)
    {
        Shaft? failing = drive.Shafts.FirstOrDefault(shaft => shaft.Name == check.Element);
        if (
            !drive.Engines.Any(engine =>
                engine.Cylinders.Contains(failing?.From) || engine.Cylinders.Contains(failing?.To)
            )
        )
        {
            return [];
        }

        double frequency = Math.Tau * check.Harmonic!.FrequencyHzAt(check.SpeedRpm!.Value);
        return from engine in drive.Engines
            let ring = drive.Masses.Where(mass => engine.Cylinders.Contains(mass.Name)).Sum(mass => mass.Inertia) / 4
            where ring > 0
            select new Damper(
                $"{engine.Name} damper",
                FreeEnd(drive, engine),
                ring,
                new Damping.Viscous(ring * frequency)
            );
    }

    /// <summary>The end throw that has less of the drive beyond it.</summary>
    private static string FreeEnd(Drive drive, Engine engine) =>
        new[] { engine.Cylinders[0], engine.Cylinders[^1] }.MinBy(end =>
        {
            var beyond = new SpeedRatios(
                drive with
                {
                    SpeedAt = end,
                    Shafts =
                    [
                        .. drive.Shafts.Where(shaft =>
                            !(engine.Cylinders.Contains(shaft.From) && engine.Cylinders.Contains(shaft.To))
                        ),
                    ],
                }
            );
            return drive.Masses.Where(mass => beyond.Reaches(mass.Name)).Sum(mass => mass.Inertia);
        })!;

    /// <summary>Rubber has a loss factor of at most about 0.35, and oil between steel springs gives more.</summary>
    private static bool IsMade(Damper damper, double damping) =>
        damping <= 1
        || damper.IsViscous
        || damper.Damping.Scaled(damping).LossFactorAt(0) <= Math.Max(0.35, 1.5 * damper.Damping.LossFactorAt(0));

    /// <summary>It keeps its tuning.</summary>
    private static Damper Scaled(Damper damper, double ring, double damping) =>
        damper with
        {
            Inertia = damper.Inertia * ring,
            Stiffness = damper.Stiffness * ring,
            Damping = damper.Damping.Scaled(damper.Damping is Damping.Viscous ? ring * damping : damping),
        };

    private static Drive With(Drive train, Damper damper) =>
        train.Masses.All(mass => mass.Name != damper.At)
            ? train
            : DamperExpansion.Add(
                train with
                {
                    Masses = [.. train.Masses.Where(mass => mass.Name != damper.Ring)],
                    Shafts = [.. train.Shafts.Where(shaft => shaft.Name != damper.Name)],
                    Machines = [.. train.Machines.Where(machine => machine.Name != damper.Name), damper],
                },
                damper
            );

    private static string InWords(Damper damper, Damper stated, bool isNew, Verdict verdict)
    {
        static string Figure(double value) =>
            Phrases.Number(double.Parse(Invariant($"{value:G3}"), System.Globalization.CultureInfo.InvariantCulture));
        double value = damper.Damping.Value.At(0),
            times =
                damper.Damping.Value.Points.Max(point => point.Y) / stated.Damping.Value.Points.Max(point => point.Y);
        string damping = damper.Damping is Damping.Viscous { Value.IsConstant: true, Variation: null }
            ? $"a damping of {Figure(value)} N·m·s/rad"
            : $"{Figure(times)} times its '{ConnectionValidator.KeyOf(damper.Damping)}'";
        string stiffness =
            damper.Stiffness > stated.Stiffness
                ? $", {Figure(damper.Inertia / stated.Inertia)} times its stiffness"
                : "";
        string what = isNew ? $"a viscous damper at '{damper.At}' had" : $"'{damper.Name}' had";
        return $"{(verdict == Verdict.Pass ? "It would pass" : "Nothing would fail")} if {what} a ring of "
            + $"{Figure(damper.Inertia)} kg·m²{stiffness} and {damping}. Ask a damper's maker for the nearest.";
    }
}
