using Shaftline.Analysis;
using Shaftline.Couplings;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>
/// The train that rules are applied to, and the making of the usual limits on it. In an operating case,
/// <paramref name="stated"/> is the drive as stated.
/// </summary>
internal sealed class RuleContext(SteadyProblem problem, SteadyProblem? stated = null)
{
    private readonly Dictionary<string, int> elements = problem
        .Network.Elements.Index()
        .ToDictionary(element => element.Item.Connection.Name, element => element.Index);

    public SteadyProblem Problem => problem;

    /// <summary>False in one of the model's operating cases.</summary>
    public bool IsAsStated => stated is null;

    public Drive Drive => problem.Drive;

    public string? LacksLoad { get; } =
        problem.Drive.Loads.Count == 0 ? "The model has no load: add 'loads'."
        : !problem.Means.IsKnown ? "Nothing drives the load: add 'drivers'."
        : null;

    public string? LacksExcitation { get; } =
        problem.Excitation.Harmonics.Length == 0 ? "The model has no excitation: add an engine or 'excitations'."
        : OnlyNamed(problem.Drive) is { } name
            ? $"{Phrases.Quote(name)} is named as a piston machine, and its excitation is not known: describe "
                + $"it under 'engines', 'compressors' or 'pumps', or give its 'excitations'."
        : null;

    /// <summary>Why no vibration that is calculated for this drive can be trusted.</summary>
    public string? Doubt { get; set; }

    public bool IsClassed => Drive.IsClassed;

    /// <summary>The fraction of rated speed from which class rules bar no range; infinite without them.</summary>
    public double BarredBelow =>
        Drive.Rules.Contains(DriveRuleSet.ClassPropulsion) ? 0.8
        : IsClassed ? 0.9
        : double.PositiveInfinity;

    /// <summary>The whole drive as stated, in an operating case too.</summary>
    public SteadyProblem Whole => stated ?? problem;

    /// <summary>Gear hammer and a coupling may not be barred from 0.8 (generators 0.9) to 1.1 of rated speed.</summary>
    public Barring ChatterBarring =>
        new(
            (speed, isFault) => isFault || speed < ChatterZone.FromRpm || speed > ChatterZone.ToRpm,
            IsClassed ? ClassWidth : null
        );

    /// <summary>The speeds at which class rules judge gear hammer and a coupling's heat; null without them.</summary>
    public (double FromRpm, double ToRpm)? ChatterReach => IsClassed ? ChatterZone : null;

    private (double FromRpm, double ToRpm) ChatterZone =>
        ((IsClassed ? BarredBelow : 0.8) * problem.Speed.RatedRpm, 1.1 * problem.Speed.RatedRpm);

    /// <summary>The least range that class rules bar about a critical speed (IACS UR M68.5).</summary>
    public (double FromRpm, double ToRpm) ClassWidth(double criticalRpm)
    {
        double factor = (18 - (criticalRpm / problem.Speed.RatedRpm)) / 16;
        return (criticalRpm / factor, criticalRpm * factor);
    }

    /// <summary>The speeds of the reference mass at which a table against a mass's own speed bends.</summary>
    public double[] CornersOf(Curve? table, string mass) =>
        table is { IsConstant: false } ? [.. table.Points.Select(point => point.X / problem.Network.Ratios[mass])] : [];

    /// <summary>An element's mean torque at rated speed in the drive as stated.</summary>
    public double RatedTorqueOf(string element)
    {
        SteadyProblem whole = Whole;
        return Math.Abs(
            whole.StateAt(new Conditions(), whole.Speed.RatedRpm).MeanTorques[
                Array.FindIndex(whole.Network.Elements, each => each.Connection.Name == element)
            ]
        );
    }

    public int IndexOf(string element) => elements[element];

    /// <summary>A constant limit on an element's curve in continuous running; without a figure, an open one.</summary>
    public SweptLimit Limit(string element, Measure measure, double? limit, string source, Basis basis)
    {
        double figure = limit ?? double.NaN;
        SweptLimit made = Limit(element, measure, _ => figure, source, basis);
        return limit is null
            ? made with
            {
                Doubt = $"No limit is known for the {made.Title.ToLowerInvariant()} of '{element}'.",
            }
            : made;
    }

    /// <summary>A limit that changes from point to point, and is NaN where it does not apply.</summary>
    public SweptLimit Limit(string element, Measure measure, Func<SpeedPoint, double> limit, string source, Basis basis)
    {
        int index = elements[element];
        var (rule, title) = NamesOf(measure);
        return new SweptLimit
        {
            Element = element,
            ElementIndex = index,
            Rule = rule,
            Title = title,
            Quantity = measure.Quantity(),
            Measure = measure,
            Source = source,
            Basis = basis,
            Read = point => new LimitReading(measure.Of(point.Elements[index]), limit(point)),
            Lacks = measure switch
            {
                Measure.MeanTorque => LacksLoad,
                Measure.PeakTorque => LacksLoad ?? LacksExcitation,
                _ => LacksExcitation,
            },
            Doubt = measure == Measure.MeanTorque ? null : Doubt,
        };
    }

    /// <summary>A piston machine whose orders are missing, though a motor's or a propeller's are there.</summary>
    private static string? OnlyNamed(Drive drive)
    {
        static bool HasPistons(string? words) =>
            new MachineName(words).Mentions("reciprocating", "piston", "plunger", "diesel", "triplex");
        bool isDriverKnown = drive.Engines.Count + drive.Excitations.Count > 0,
            isLoadKnown = drive.Excitations.Count > 0 || drive.Machines.Any(machine => machine is PistonMachine);
        return drive
            .Drivers.FirstOrDefault(driver =>
                !isDriverKnown
                && HasPistons(driver.Machine)
                && drive.Machines.All(machine => machine.Name != driver.Name)
            )
            ?.Label
            ?? drive
                .Loads.FirstOrDefault(load =>
                    !isLoadKnown && HasPistons(load.Machine) && drive.Machines.All(machine => machine.Name != load.Name)
                )
                ?.Label;
    }

    private static (string Rule, string Title) NamesOf(Measure measure) =>
        measure switch
        {
            Measure.MeanTorque => ("mean-torque", "Mean torque"),
            Measure.VibratoryTorque => ("vibratory-torque", "Vibratory torque"),
            Measure.PeakTorque => ("peak-torque", "Peak torque"),
            Measure.Stress => ("stress", "Vibratory stress"),
            Measure.PowerLoss => ("power-loss", "Heat"),
            _ => ("temperature", "Rubber temperature"),
        };
}
