using System.Numerics;
using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>One cylinder's gas torque, firing and with no fuel, from whatever the model gives.</summary>
internal sealed class EngineGas
{
    private const double LightLoad = 0.3;

    private readonly Engine engine;
    private readonly IReadOnlyList<double> orders;
    private readonly double? ratedMeanPressure;
    private readonly GasTorque? sizes;
    private readonly Curve? highestLoads;

    public EngineGas(Engine engine, IReadOnlyList<double> orders, double? ratedMeanPressure)
    {
        engine = HarmonicPhases.Fill(engine, ratedMeanPressure);
        (this.engine, this.orders, this.ratedMeanPressure) = (engine, orders, ratedMeanPressure);
        IsBySpeed = NeedsSortingBySpeed(engine.Gas);
        Cycle = engine.Cycle is { } cycle ? new CycleFit(engine, cycle, RatedMeanPressure) : null;
        GasPoint[] firing = Cycle is { } fit ? Modelled(fit.Cylinder, fit.Loads, fit.Fired) : Stated(engine.Gas);
        (Origin, GasPoint[] motored) = Compression(firing);
        motored =
            Cycle is not null && Origin == CompressionOrigin.Polytrope
                ? [.. motored.Zip(firing, LessLostWork)]
                : motored;
        Motored =
            motored.Length > 0
                ? new GasTorque(
                    motored,
                    Origin == CompressionOrigin.Traces ? IsBySpeed : NeedsSortingBySpeed(engine.Motored)
                )
                : null;
        HighestLoad =
            Cycle is not null || engine.Gas.Any(gas => gas.StatesLoad) ? firing.Max(point => point.Load) : null;
        highestLoads = IsBySpeed
            ? new Curve(
                firing
                    .GroupBy(point => point.SpeedRpm)
                    .Select(line => (line.Key, line.Max(point => point.Load)))
                    .OrderBy(end => end.Key)
            )
            : null;
        GasPoint[] lowest =
        [
            .. firing
                .GroupBy(point => IsBySpeed ? point.SpeedRpm : 0)
                .SelectMany(line => line.Where(point => point.Load > 0 && point.Load == line.Min(each => each.Load))),
        ];
        bool knowsCompression = Origin is CompressionOrigin.Motored or CompressionOrigin.Polytrope;
        ReachesDown = HighestLoad is not null && lowest.Length > 0 && knowsCompression;
        firing = ReachesDown ? [.. firing, .. lowest.Select(Idling)] : firing;
        Firing = new GasTorque(firing, IsBySpeed);
        KnowsLightLoad = HighestLoad is null || firing.Any(point => point.Load <= LightLoad);
        HashSet<double> withoutPhase = [.. engine.OrdersWithoutPhase];
        WithoutPhase = [.. Enumerable.Range(0, orders.Count).Where(index => withoutPhase.Contains(orders[index]))];
        sizes =
            WithoutPhase.Length > 0
                ? new GasTorque(
                    firing.Select(point =>
                        point with
                        {
                            Torques = [.. point.Torques.Select(torque => (Complex)torque.Magnitude)],
                        }
                    ),
                    IsBySpeed
                )
                : null;
    }

    /// <summary>The indices of the orders whose phase is assumed.</summary>
    public int[] WithoutPhase { get; }

    /// <summary>Whether the data is read at each speed by load, and then between speeds.</summary>
    public bool IsBySpeed { get; }

    public CycleFit? Cycle { get; }

    public GasTorque Firing { get; }

    /// <summary>Null if the compression is not known.</summary>
    public GasTorque? Motored { get; }

    public CompressionOrigin Origin { get; }

    /// <summary>Where the data ends; null if it holds at every load.</summary>
    public double? HighestLoad { get; }

    /// <summary>False if data that is stated for a heavy load has to stand for none.</summary>
    public bool KnowsLightLoad { get; }

    /// <summary>Whether a point at no load was made from the compression and the lowest load given.</summary>
    public bool ReachesDown { get; }

    /// <summary>
    /// The highest mean indicated pressure that the stated data does the work of; null if a set of harmonics has no
    /// mean.
    /// </summary>
    public double? StatedMeanIndicated =>
        engine.Gas.Any(gas => gas is GasPressure.Harmonics set && set.Terms.All(term => term.Order != 0))
            ? null
            : engine.Gas.Max(gas =>
                (double?)GasTorque.Of(engine, gas, [0])[0].Real / (gas is GasPressure.Trace ? 2 : 1)
            )
                * engine.CycleAngle
                / (2 * engine.AreaTimesRadius);

    /// <summary>The mean effective pressure at full load.</summary>
    public double RatedMeanPressure =>
        ratedMeanPressure
        ?? throw new CalculationException(
            $"Engine '{engine.Name}' needs its mean pressure at full load. "
                + "Give it a 'power' or a 'mean-effective-pressure'."
        );

    /// <summary>Where the data ends at a speed; null if it holds at every load.</summary>
    public double? HighestLoadAt(double speedRpm) => highestLoads?.At(speedRpm) ?? HighestLoad;

    /// <summary>Assumed phases that differ between two sets must not make the amplitude sag between them.</summary>
    public void FiringAt(double speedRpm, double load, Span<Complex> torques)
    {
        Firing.At(speedRpm, load, torques);
        if (sizes is not null)
        {
            Span<Complex> amplitudes = stackalloc Complex[torques.Length];
            sizes.At(speedRpm, load, amplitudes);
            foreach (int order in WithoutPhase)
            {
                torques[order] = Complex.FromPolarCoordinates(amplitudes[order].Real, torques[order].Phase);
            }
        }
    }

    /// <summary>Where the firing data is held, so is the compression that goes with it.</summary>
    public void MotoredAt(double speedRpm, double load, Span<Complex> torques) =>
        Motored?.At(speedRpm, HighestLoadAt(speedRpm) is { } highest ? Math.Min(load, highest) : 1, torques);

    private (CompressionOrigin, GasPoint[]) Compression(GasPoint[] firing)
    {
        if (engine.Motored.Count > 0)
        {
            return (CompressionOrigin.Motored, Stated(engine.Motored));
        }

        if (engine.CompressionRatioInUse is not null && (Cycle?.Charge ?? engine.ChargePressure) is { } charge)
        {
            CycleCylinder cylinder = Cycle?.Cylinder ?? new CycleCylinder(engine);
            return (
                CompressionOrigin.Polytrope,
                Modelled(cylinder, Cycle?.Loads ?? CycleFit.LoadsWith(charge.Points), load =>
                    cylinder.Motored(Engine.ChargeAt(charge, load))
                )
            );
        }

        if (engine.Gas.Any(gas => gas.MeanIndicated == 0))
        {
            return (CompressionOrigin.Unfuelled, Stated(engine.Gas.Where(gas => gas.MeanIndicated == 0)));
        }

        GasPoint[] derived =
        [
            .. engine
                .Gas.Zip(firing, (gas, point) =>
                    gas is GasPressure.Trace trace && EngineCompression.FromTrace(engine, trace, orders) is { } torques
                        ? point with
                        {
                            Torques = torques,
                        }
                        : null
                )
                .OfType<GasPoint>(),
        ];
        return derived.Length == firing.Length ? (CompressionOrigin.Traces, derived) : (CompressionOrigin.Unknown, []);
    }

    private GasPoint[] Modelled(CycleCylinder cylinder, double[] loads, Func<double, double[]> pressures) =>
        [.. loads.Select(load => new GasPoint(load, 0, WithinError(cylinder.Harmonics(pressures(load), orders))))];

    /// <summary>
    /// What a misfiring cylinder loses has an error of its own: see <see cref="CycleError.OfLostWork"/>.
    /// </summary>
    private GasPoint LessLostWork(GasPoint motored, GasPoint fired) =>
        motored with
        {
            Torques =
            [
                .. motored.Torques.Select(
                    (torque, index) =>
                        torque
                        + (
                            (fired.Torques[index] - torque)
                            * (
                                1
                                - (
                                    CycleError.OfLostWork(engine, orders[index])
                                    / CycleError.FactorOf(engine, orders[index])
                                )
                            )
                        )
                ),
            ],
        };

    private Complex[] WithinError(Complex[] torques) =>
        [.. torques.Select((torque, index) => torque * CycleError.FactorOf(engine, orders[index]))];

    private GasPoint[] Stated(IEnumerable<GasPressure> sets) =>
        [.. sets.Select(gas => new GasPoint(LoadOf(gas), gas.SpeedRpm ?? 0, GasTorque.Of(engine, gas, orders)))];

    private double LoadOf(GasPressure gas) => EngineRating.LoadOf(engine, gas, () => RatedMeanPressure);

    // On a propeller's curve the load tells the points apart. On a full-load curve or a map one load recurs at speeds
    // far apart, and seldom exactly, so those cannot be sorted by it.
    private bool NeedsSortingBySpeed(IReadOnlyList<GasPressure> sets)
    {
        double[] loads =
        [
            .. sets.Where(gas => gas.Power is not null).OrderBy(gas => (gas.SpeedRpm, gas.Power)).Select(LoadOf),
        ];
        return loads.Zip(loads.Skip(1)).Any(pair => pair.Second <= pair.First * (1 + 1e-9));
    }

    // At no load the engine still burns enough to overcome its friction.
    private GasPoint Idling(GasPoint loaded)
    {
        Complex[] idle = new Complex[orders.Count],
            compression = new Complex[orders.Count];
        MotoredAt(loaded.SpeedRpm, 0, idle);
        MotoredAt(loaded.SpeedRpm, loaded.Load, compression);
        double fuel = engine.Friction / (loaded.Load + engine.Friction);
        return new(
            0,
            loaded.SpeedRpm,
            [.. idle.Select((torque, order) => torque + (fuel * (loaded.Torques[order] - compression[order])))]
        );
    }
}

/// <summary>Where the torque of a cylinder with no fuel comes from.</summary>
internal enum CompressionOrigin
{
    Unknown,

    /// <summary>The model's motored harmonics or traces.</summary>
    Motored,

    /// <summary>The compression ratio and the charge pressure.</summary>
    Polytrope,

    /// <summary>The set of gas data at a mean indicated pressure of zero.</summary>
    Unfuelled,

    /// <summary>The compression stroke of the firing traces.</summary>
    Traces,
}
