using Shaftline.Analysis;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>A limit that one of an element's curves must stay below at every speed.</summary>
internal sealed record SpeedLimit(string Element, Measure Measure, double Limit, string Source, Basis Basis)
{
    /// <summary>Value over limit at a point of a case in which the element has this index.</summary>
    public double Utilisation(SpeedPoint point, int element) => Measure.Of(point.Elements[element]) / Limit;

    public Check Judge(CaseResult result, Duty duty)
    {
        int element = result.IndexOf(Element);
        var (rule, title) = RuleNames.Of(Measure);
        SpeedPoint? worst = result.Points.Where(point => !double.IsNaN(Utilisation(point, element))).MaxBy(point => Utilisation(point, element));
        double? utilisation = worst is null ? null : Utilisation(worst, element);
        string? missing = duty.Lacks(Measure);

        // What is already over its limit fails, whatever is missing.
        CheckStatus status = utilisation > 1 ? CheckStatus.Fail : missing is null ? CheckStatus.Pass : CheckStatus.Unknown;
        worst = status == CheckStatus.Unknown ? null : worst;
        return new Check
        {
            Element = Element,
            Rule = rule,
            Title = title,
            Quantity = Measure.Quantity(),
            Status = status,
            Source = Source,
            Basis = Basis,
            Case = result.Name,
            SpeedRpm = worst?.SpeedRpm,
            Value = worst is null ? null : Measure.Of(worst.Elements[element]),
            Limit = Limit,
            Utilisation = worst is null ? null : utilisation,
            Harmonic = Measure != Measure.MeanTorque && worst?.LargestHarmonic(element) is >= 0 and var largest ? result.Harmonics[largest] : null,
            Note = utilisation is double.PositiveInfinity ? "An undamped resonance: the response is unbounded." : status == CheckStatus.Unknown ? missing : null,
            Measure = Measure,
            LimitCurve = [(result.Points[0].SpeedRpm, Limit), (result.Points[^1].SpeedRpm, Limit)],
        };
    }
}

/// <summary>What the model says about the work that the drive does. Without it a limit cannot be judged.</summary>
internal sealed record Duty(string? LacksLoad, string? LacksExcitation)
{
    public static Duty Of(SteadyProblem problem) => new(
        problem.Network.Drive.Loads.Count == 0 ? "The model has no load: add 'loads'." : !problem.Means.IsKnown ? "Nothing drives the load: add 'drivers'." : null,
        problem.Excitation.Harmonics.Length == 0 ? "The model has no excitation: add an engine or 'excitations'." : null);

    public string? Lacks(Measure measure) => measure switch
    {
        Measure.MeanTorque => LacksLoad,
        Measure.PeakTorque => LacksLoad ?? LacksExcitation,
        _ => LacksExcitation,
    };
}

/// <summary>The key and the title of the rule on each curve.</summary>
internal static class RuleNames
{
    public static (string Rule, string Title) Of(Measure measure) => measure switch
    {
        Measure.MeanTorque => ("mean-torque", "Mean torque"),
        Measure.VibratoryTorque => ("vibratory-torque", "Vibratory torque"),
        Measure.PeakTorque => ("peak-torque", "Peak torque"),
        Measure.Stress => ("stress", "Vibratory stress"),
        Measure.PowerLoss => ("power-loss", "Heat"),
        _ => ("temperature", "Rubber temperature"),
    };
}
