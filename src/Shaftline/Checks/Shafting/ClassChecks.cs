using Shaftline.Analysis;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>What class rules ask of a drive as a whole.</summary>
internal static class ClassChecks
{
    public const string MajorCriticalRule = "major-critical";

    private const double ZoneTop = 1.1;

    private const string GiveShaftLimits =
        "The steel and the notch of a line shaft are not known. "
        + "Give each intermediate and propeller shaft its 'diameter' and 'limit: {rule: iacs-m68, tensile: …, ck: …}'. "
        + "For a shaft inside a machine, waive 'no-limit'.";

    /// <summary>Class rules judge the shafting, so a model that asks for them must say how strong it is.</summary>
    public static IEnumerable<Check> MissingLimits(RuleContext context)
    {
        Drive drive = context.Drive;
        foreach (string name in drive.Rules.Contains(DriveRuleSet.ClassPropulsion) ? WithoutLimit(context) : [])
        {
            yield return new Check
            {
                Element = name,
                Rule = "propulsion-shafts",
                Title = "Propulsion shaft stress",
                Quantity = Quantity.Stress,
                Status = CheckStatus.Unknown,
                Source = IacsM68.Source,
                Basis = Basis.Published,
                Note = GiveShaftLimits,
            };
        }

        bool hasGenerator = drive.Machines.Any(machine => machine is { IsElectrical: true, Role: MachineRole.Load });
        if (drive.Rules.Contains(DriveRuleSet.ClassGenerator) && !hasGenerator)
        {
            yield return new Check
            {
                Element = drive.ReferenceMass,
                Rule = "generator",
                Title = "Generator",
                Quantity = Quantity.Number,
                Status = CheckStatus.Unknown,
                Source = KoreanRegister.Source,
                Basis = Basis.Published,
                Note = "Describe the generator under 'generators', so that its shaft and rotor can be judged.",
            };
        }
    }

    /// <summary>An in-line engine's major orders may not meet the one-node mode about rated speed.</summary>
    public static IEnumerable<Check> MajorCriticals(RuleContext context, IReadOnlyList<FrequencyBand> bands)
    {
        // In neutral the first mode is only a clutch half on its rubber, and a slow case never comes near rated speed.
        bool isUnderWay =
            context.IsAsStated
            || (
                CarriesLoad(context.Problem)
                && context.Problem.Speed.MaxRpm >= context.BarredBelow * context.Problem.Speed.RatedRpm
            );
        FrequencyBand? first = bands.FirstOrDefault(band =>
            !context.Drive.Shafts.Any(shaft => shaft.AirGap is not null && shaft.Name == band.Element)
        );
        if (!context.IsClassed || first is null || !isUnderWay)
        {
            yield break;
        }

        double rated = context.Problem.Speed.RatedRpm,
            from = context.BarredBelow * rated,
            to = ZoneTop * rated,
            middle = (from + to) / 2;
        foreach (Engine engine in context.Drive.Engines.Where(engine => !engine.IsVee))
        {
            double ratio = context.Problem.Network.Ratios[engine.Cylinders[0]];
            double[] orders =
                engine.Strokes == 4 ? [engine.Cylinders.Count, engine.Cylinders.Count / 2.0] : [engine.Cylinders.Count];
            double NearestCritical(double order) =>
                Math.Clamp(middle, 60 * first.LowHz / (order * ratio), 60 * first.HighHz / (order * ratio));
            var (order, speed) = orders
                .Select(order => (order, Speed: NearestCritical(order)))
                .MaxBy(critical => Nearness(critical.Speed));
            yield return new Check
            {
                Element = engine.Name,
                Rule = MajorCriticalRule,
                Title = "Major critical speed",
                Quantity = Quantity.Speed,
                Status = Nearness(speed) >= 1 ? CheckStatus.Fail : CheckStatus.Pass,
                Source = KoreanRegister.Source,
                Basis = Basis.Published,
                SpeedRpm = speed,
                Value = speed,
                Limit = speed / from < to / speed ? from : to,
                Utilisation = Nearness(speed),
                Note = WhereItMeets(order, speed, from, to),
            };
        }

        double Nearness(double speed) => Math.Min(speed / from, to / speed);
    }

    private static bool CarriesLoad(SteadyProblem problem) =>
        Enumerable
            .Range(0, problem.Network.Elements.Length)
            .Any(element => problem.HighestMeanTorque(element).Torque > 0);

    /// <summary>The line shafts that lack a limit, or the reference mass if none is described.</summary>
    private static IEnumerable<string> WithoutLimit(RuleContext context)
    {
        Drive drive = context.Drive;
        IEnumerable<string> open = LineShafts.Unlimited(context).Select(shaft => shaft.Name);
        bool isDescribed = drive.Shafts.Any(shaft =>
            !IsCrank(shaft)
            && (
                shaft.Limit is { Rule: ShaftRule.IacsM68 } or { Stress: not null } or { Torque: not null }
                || drive.Waives(HazardKind.NoLimit, shaft.Name)
            )
        );
        return isDescribed ? open : open.DefaultIfEmpty(drive.ReferenceMass);

        bool IsCrank(Shaft shaft) =>
            drive.Engines.Any(engine => engine.Cylinders.Contains(shaft.From) && engine.Cylinders.Contains(shaft.To));
    }

    private static string WhereItMeets(double order, double speed, double from, double to) =>
        Invariant($"Order {order} meets the one-node mode at {speed:0.#} rpm; ")
        + Invariant($"no major order may do so from {from:0.#} to {to:0.#} rpm.");
}
