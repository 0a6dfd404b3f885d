using MathNet.Numerics.RootFinding;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Machines;

/// <summary>
/// An engine's modelled cycle, with its heat fitted to each load and its timing to the peak pressure.
/// </summary>
internal sealed class CycleFit
{
    /// <summary>
    /// A two-stroke's injection is advanced to hold its peak pressure down to this load, which on the propeller's curve
    /// is 85 % of its power.
    /// </summary>
    public const double PeakHeldTo = 0.9;

    private const double Earliest = -30 * Math.PI / 180,
        Latest = 15 * Math.PI / 180;
    private const double PeakTolerance = 0.02;

    private readonly Engine engine;
    private readonly EngineCycle cycle;
    private readonly double ratedMeanPressure;

    public CycleFit(Engine engine, EngineCycle cycle, double ratedMeanPressure)
    {
        (this.engine, this.cycle, this.ratedMeanPressure) = (engine, cycle, ratedMeanPressure);
        Cylinder = new CycleCylinder(engine);
        Charge = engine.ChargePressure
            ?? new Curve([
                (1, CustomaryEngine.ChargePressure(engine, MeanIndicated(1), CustomaryEngine.WorkPerCharge(engine))),
            ]);
        var peaks = cycle.PeakPressure?.Points ?? [(1, CustomaryEngine.PeakPressure(engine, MeanIndicated(1)))];
        bool isBinding = cycle is { PeakPressure: not null, IsTrial: false };
        HoldsPeak = engine.Strokes == 2 && peaks[0].X == 1;
        Timing = new Curve([
            .. peaks
                .Take(HoldsPeak ? 1 : 0)
                .Select(peak => (PeakHeldTo, FitTiming(PeakHeldTo, peak.Y, isBinding: false))),
            .. peaks.Select(peak => (peak.X, FitTiming(peak.X, peak.Y, isBinding))),
        ]);
        Loads = LoadsWith(Charge.Points.Concat(Timing.Points));
    }

    public CycleCylinder Cylinder { get; }

    public Curve Charge { get; }

    /// <summary>The angle at which burning starts, against load.</summary>
    public Curve Timing { get; }

    /// <summary>Those at which the cycle is calculated.</summary>
    public double[] Loads { get; }

    public List<string> Warnings { get; } = [];

    /// <summary>
    /// Whether the full-load peak is held down to <see cref="PeakHeldTo"/>, as no lower load states one.
    /// </summary>
    public bool HoldsPeak { get; }

    public static double[] LoadsWith(IEnumerable<(double X, double Y)> stated) =>
        [.. stated.Select(point => point.X).Union([0, 0.25, 0.5, 0.75, 1, 1.1]).Order()];

    public double MeanIndicated(double load) => ratedMeanPressure * (load + engine.Friction);

    public double[] Motored(double load) => Cylinder.Motored(Engine.ChargeAt(Charge, load));

    public double[] Fired(double load) => Fired(Motored(load), load, Timing.At(load));

    private double[] Fired(double[] motored, double load, double start)
    {
        double duration =
            (cycle.BurnDuration ?? double.DegreesToRadians(CustomaryEngine.BurnDegrees(engine))) * (1 + load) / 2;
        return Cylinder.Fired(
            motored,
            MeanIndicated(load),
            start,
            duration,
            cycle.BurnShape ?? EngineCycle.DefaultBurnShape
        );
    }

    private double FitTiming(double load, double peak, bool isBinding)
    {
        double[] motored = Motored(load);
        double Excess(double start) => (Fired(motored, load, start).Max() / peak) - 1;

        // Too low a peak would understate the excitation, so it is refused; too high a one errs on the safe side.
        double early = Excess(Earliest),
            late = Excess(Latest);
        if (isBinding && early < -PeakTolerance)
        {
            throw new CalculationException(
                $"{MissedPeak(load, peak, early)} however early it burns. "
                    + "Check the engine's 'power', or raise 'charge-pressure' or shorten 'burn-duration'."
            );
        }

        if (isBinding && late > PeakTolerance)
        {
            Warnings.Add(
                $"{MissedPeak(load, peak, late)} however late it burns. "
                    + "Check its 'power', 'compression-ratio' and 'charge-pressure'."
            );
        }

        return early <= 0 ? Earliest
            : late >= 0 ? Latest
            : Brent.FindRoot(Excess, Earliest, Latest, accuracy: 1e-5, maxIterations: 100);
    }

    private string MissedPeak(double load, double peak, double excess) =>
        Invariant($"Engine '{engine.Name}': at {100 * load:F0} % load (mean indicated pressure ")
        + Invariant($"{MeanIndicated(load) / 1e5:G3} bar) the modelled cycle peaks at ")
        + Invariant($"{(1 + excess) * peak / 1e5:F0} bar, not the {peak / 1e5:F0} bar stated,");
}
