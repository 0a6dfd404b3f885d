using System.Numerics;
using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>The gas and reciprocating torque of every cylinder of an engine.</summary>
internal sealed class EngineExcitation : ITorqueSource
{
    private readonly double[] orders;
    private readonly Complex[] reciprocating;

    // Natural frequencies need only the orders, and may be asked of a model that does not tell its load.
    private readonly Lazy<EngineGas> gas;

    // A cylinder that fires φ later gives T(θ − φ), so each order turns by −order·φ.
    private readonly Complex[] delays;

    /// <summary>
    /// <paramref name="ratedMeanPressure"/> is the mean effective pressure at full load, if the engine does not state
    /// it.
    /// </summary>
    public EngineExcitation(Engine engine, double? ratedMeanPressure = null)
    {
        Engine = engine;
        orders = EngineOrders.Of(engine);
        gas = new(() => new EngineGas(engine, orders, engine.RatedMeanPressure ?? ratedMeanPressure));
        reciprocating = engine is { ReciprocatingMass: > 0 and var mass }
            ?
            [
                .. new CrankMechanism(engine.Stroke / 2, engine.RodLength)
                    .InertiaTorque(orders)
                    .Select(torque => torque * mass),
            ]
            : new Complex[orders.Length];
        delays =
        [
            .. engine
                .FiringAngles()
                .SelectMany(angle =>
                    orders.Select(order => Complex.FromPolarCoordinates(1, -order * (angle + engine.Phase)))
                ),
        ];
    }

    public Engine Engine { get; }

    public EngineGas Gas => gas.Value;

    public string Name => Engine.Name;

    public IReadOnlyList<string> Masses => Engine.Cylinders;

    public IReadOnlyList<double> Orders => orders;

    public IReadOnlyList<Fault> Faults =>
        field ??= [.. Misfires(), .. ScatterPatterns.Select(ScatterFault), .. WithoutLowOrders()];

    public IEnumerable<Assumption> Assumptions =>
        orders.Length > 0 ? EngineNotes.For(Engine, Gas, orders, ScatterPatterns.Length > 0) : [];

    private string FaultPrefix { get; init; } = "";

    private int[][] ScatterPatterns { get; set; } = [];

    public static EngineExcitation In(Drive drive, Engine engine, SpeedRatios ratios)
    {
        var source = new EngineExcitation(engine, EngineRating.MeanPressureOf(engine, drive, ratios))
        {
            FaultPrefix = drive.Engines.Count > 1 ? engine.Name + " " : "",
        };
        source.ScatterPatterns = drive.Faults.Contains(FaultKind.CylinderScatter)
            ? EngineScatter.Patterns(engine, source.orders)
            : [];
        return source;
    }

    public void Torques(in Running running, Span<Complex> torques)
    {
        Span<Complex> cylinder = stackalloc Complex[orders.Length];
        Gas.FiringAt(running.SpeedRpm, running.Load, cylinder);
        double speedSquared = Math.Pow(Rpm.ToRadiansPerSecond(running.SpeedRpm), 2);
        Span<Complex> healthy = stackalloc Complex[orders.Length];
        cylinder.CopyTo(healthy);
        TryPhases(healthy, reciprocating, Engine.PhasesTried);
        for (int order = 0; order < orders.Length; order++)
        {
            Complex torque = healthy[order] + (reciprocating[order] * speedSquared);
            for (int index = order; index < delays.Length; index += orders.Length)
            {
                torques[index] = torque * delays[index];
            }
        }

        if (running.Fault is { Kind: FaultKind.Misfire, Index: var misfiring })
        {
            // It loses most where its gas torque is furthest from its compression.
            Span<Complex> motored = stackalloc Complex[orders.Length];
            Gas.MotoredAt(running.SpeedRpm, running.Load, motored);
            TryPhases(cylinder, motored, -Engine.PhasesTried);
            AddGas(misfiring, -1, cylinder, torques);
            AddGas(misfiring, 1, motored, torques);
        }
        else if (running.Fault is { Kind: FaultKind.CylinderScatter, Index: var pattern })
        {
            for (int each = 0; each < Masses.Count; each++)
            {
                AddGas(
                    each,
                    ScatterPatterns[pattern][each] * (Engine.Scatter ?? Engine.DefaultScatter),
                    healthy,
                    torques
                );
            }
        }
    }

    public Complex[] Phasors(int orderIndex) =>
        [.. Masses.Select((_, cylinder) => delays[(cylinder * orders.Length) + orderIndex])];

    private void TryPhases(Span<Complex> gasTorques, ReadOnlySpan<Complex> others, double position)
    {
        foreach (int order in position == 0 ? [] : Gas.WithoutPhase)
        {
            gasTorques[order] = HarmonicPhases.Turned(gasTorques[order], others[order], orders[order], position);
        }
    }

    private void AddGas(int cylinder, double factor, ReadOnlySpan<Complex> gasTorques, Span<Complex> torques)
    {
        for (int order = 0, index = cylinder * orders.Length; order < orders.Length; order++, index++)
        {
            torques[index] += gasTorques[order] * factor * delays[index];
        }
    }

    private IEnumerable<Fault> Misfires() =>
        Gas.Motored is null
            ?
            [
                new(Name, FaultKind.Misfire, 0, $"{FaultPrefix}misfiring")
                {
                    Lacks = EngineNotes.LacksCompression(Engine),
                },
            ]
            : Masses.Select(
                (_, cylinder) =>
                    new Fault(
                        Name,
                        FaultKind.Misfire,
                        cylinder,
                        $"{FaultPrefix}cylinder {Engine.CylinderName(cylinder)} misfiring"
                    )
            );

    // Unequal cylinders excite the orders below that of firing, which equal ones cancel. The listed orders are still
    // calculated, and may fail.
    private IEnumerable<Fault> WithoutLowOrders()
    {
        double[] missing = [.. EngineOrders.Gaps(Engine, orders).Where(order => order < Engine.OrderOfFiring)];
        if (missing.Length > 0 && Gas.Motored is not null)
        {
            yield return new(Name, FaultKind.Misfire, 0, $"{FaultPrefix}misfiring")
            {
                Lacks = EngineNotes.LacksOrders(Engine, "Misfiring", missing),
            };
        }

        if (missing.Length > 0)
        {
            yield return new(Name, FaultKind.CylinderScatter, 0, $"{FaultPrefix}scatter")
            {
                Lacks = EngineNotes.LacksOrders(Engine, "Scatter", missing),
            };
        }
    }

    private Fault ScatterFault(int[] signs, int index)
    {
        string[] strong =
        [
            .. signs.Index().Where(sign => sign.Item > 0).Select(sign => Engine.CylinderName(sign.Index)),
        ];
        return new(
            Name,
            FaultKind.CylinderScatter,
            index,
            $"{FaultPrefix}scatter with cylinder{(strong.Length > 1 ? "s" : "")} {string.Join('+', strong)} strong"
        );
    }
}
