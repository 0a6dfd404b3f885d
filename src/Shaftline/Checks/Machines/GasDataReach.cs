using Shaftline.Analysis;
using Shaftline.Machines;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>
/// Whether each engine's gas data reaches the load that it runs at. Beyond its end the data is held, which understates
/// the excitation.
/// </summary>
internal static class GasDataReach
{
    private const double Rounding = 1.02;

    // Data for full load may stand for the usual overload of 10 %, with a warning.
    private const double Overload = 1.105;

    public static IEnumerable<string> Warnings(SteadyProblem problem, string? operatingCase)
    {
        string where = operatingCase is null ? "" : $" in the case '{operatingCase}'";
        foreach (var (source, load, end) in Loads(problem))
        {
            if (load > Rounding * end)
            {
                yield return DataEnds(source, load, end, where);
            }

            double needed =
                load * EngineRating.MeanPressureOf(source.Engine, problem.Drive, problem.Network.Ratios) ?? 0;
            bool isOneLoadOnly = source.Gas.HighestLoad is null && problem.Drive.Loads.Count > 0;
            if (isOneLoadOnly && source.Gas.StatedMeanIndicated is { } indicated && needed > Rounding * indicated)
            {
                yield return TooLittleWork(source, needed, indicated, where);
            }
        }
    }

    /// <summary>An open check for each engine that runs well beyond its data.</summary>
    public static IEnumerable<Check> Shortfalls(SteadyProblem problem) =>
        Loads(problem)
            .Where(engine => engine.Load > Overload * engine.End)
            .Select(engine => new Check
            {
                Element = engine.Source.Name,
                Rule = "gas-data",
                Title = "Gas pressure at its load",
                Quantity = Quantity.Number,
                Status = CheckStatus.Unknown,
                Source = "the engine's data",
                Basis = Basis.Assumed,
                Note = Understated(engine.Source, engine.Load),
            });

    private static IEnumerable<(EngineExcitation Source, double Load, double? End)> Loads(SteadyProblem problem)
    {
        foreach (
            EngineExcitation source in problem
                .Excitation.Sources.Select(placed => placed.Source)
                .OfType<EngineExcitation>()
        )
        {
            Func<double, double> load = problem.Means.LoadOf(source.Engine);
            double ratio = problem.Network.Ratios[source.Masses[0]];
            yield return SpeedGrid
                .Corners(problem)
                .Select(speed =>
                    (
                        source,
                        Load: load(problem.Means.At(speed, Loading.AsStated, [])),
                        End: source.Gas.HighestLoadAt(speed * ratio)
                    )
                )
                .MaxBy(at => at.Load - (Overload * at.End ?? 0));
        }
    }

    private static string DataEnds(EngineExcitation source, double load, double? end, string where) =>
        Invariant($"Engine '{source.Name}' runs at up to {100 * load:F0} % load{where}, but its pressure ")
        + Invariant($"data ends at {100 * end:F0} %; that data is used above it.");

    private static string TooLittleWork(EngineExcitation source, double needed, double indicated, string where) =>
        Invariant($"Engine '{source.Name}' needs a mean effective pressure of {needed / 1e5:F1} bar{where}, ")
        + Invariant($"but its pressure data does the work of only {indicated / 1e5:F1} bar. ")
        + "Give data for that load, or check its unit and top dead centre.";

    private static string Understated(EngineExcitation source, double load) =>
        Invariant($"'{source.Name}' runs at {100 * load:F0} % load, more than a tenth above the end of its ")
        + "gas data, so its vibration is understated. Give data for that load, or check the loads.";
}
