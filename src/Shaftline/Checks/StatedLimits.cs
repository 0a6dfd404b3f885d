using Shaftline.Analysis;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>The limits that a model types for its shafts and couplings.</summary>
internal static class StatedLimits
{
    private const string DataSheet = "data sheet in the model";

    public static IEnumerable<SpeedLimit> OnShaft(Shaft shaft) => Typed(
        shaft, "limit in the model", (Measure.Stress, shaft.Limit?.Stress), (Measure.VibratoryTorque, shaft.Limit?.Torque), (Measure.PeakTorque, shaft.Limit?.PeakTorque));

    public static IEnumerable<SpeedLimit> OnCoupling(Coupling coupling) => Typed(
        coupling,
        DataSheet,
        (Measure.MeanTorque, coupling.Ratings.RatedTorque),
        (Measure.VibratoryTorque, coupling.Ratings.VibratoryTorque),
        (Measure.PeakTorque, coupling.Ratings.MaxTorque),
        (Measure.PowerLoss, coupling.Ratings.PowerLoss));

    public static IEnumerable<Check> OnSpeed(Coupling coupling, SteadyProblem problem)
    {
        if (coupling.Ratings.MaxSpeedRpm is { } limit)
        {
            double speed = problem.Speed.MaxRpm * problem.Network.Ratios[coupling.From];
            yield return new Check
            {
                Element = coupling.Name,
                Rule = "speed",
                Title = "Speed",
                Quantity = Quantity.Speed,
                Status = speed > limit ? CheckStatus.Fail : CheckStatus.Pass,
                Source = DataSheet,
                Basis = Basis.Stated,
                SpeedRpm = problem.Speed.MaxRpm,
                Value = speed,
                Limit = limit,
                Utilisation = speed / limit,
            };
        }
    }

    /// <summary>A coupling's ratings hold together, so one that is rated at all is not passed on half of its duty.</summary>
    public static IEnumerable<Check> OnDuty(Coupling coupling, IEnumerable<Check> checks, Duty duty)
    {
        Check[] own = [.. checks.Where(check => check.Element == coupling.Name)];
        if (own.Length > 0 && own.All(check => check.Status != CheckStatus.Unknown) && duty.Lacks(Measure.PeakTorque) is { } missing)
        {
            yield return new Check
            {
                Element = coupling.Name,
                Rule = "duty",
                Title = "Duty",
                Quantity = Quantity.Number,
                Status = CheckStatus.Unknown,
                Source = DataSheet,
                Basis = Basis.Stated,
                Note = missing,
            };
        }
    }

    private static IEnumerable<SpeedLimit> Typed(Connection element, string source, params (Measure Measure, double? Limit)[] limits) =>
        limits.Where(entry => entry.Limit is not null).Select(entry => new SpeedLimit(element.Name, entry.Measure, entry.Limit.GetValueOrDefault(), source, Basis.Stated));
}
