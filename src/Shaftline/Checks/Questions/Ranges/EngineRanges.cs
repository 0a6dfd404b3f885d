using Shaftline.Machines;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>What an engine's data lacks, and we fill in.</summary>
internal static class EngineRanges
{
    // A tried figure leaves the peak pressure this far above compression, so that the model could state it.
    private const double AboveCompression = 1.02;

    public static IEnumerable<AssumedFigure> Of(Drive drive) => drive.Engines.SelectMany(engine => Of(engine, drive));

    private static IEnumerable<AssumedFigure> Of(Engine engine, Drive drive)
    {
        if (engine.Cycle is { GasFactor: null })
        {
            yield return Figure(engine, "cycle.gas-factor", "the gas torque", (-1, 0, 1), (own, position) =>
                own with
                {
                    Cycle = own.Cycle! with { ErrorTried = position },
                }
            ) with
            {
                Ask = "its maker for the harmonics",
                InWords = factor => $"{AssumedFigure.PerCent(factor)} of the modelled cycle's",
                AsStated = (position, check) =>
                    CycleError.At(engine, check.Harmonic?.OwnOrder ?? engine.OrderOfFiring, position),
            };
        }

        if (engine.Cycle is { } cycle)
        {
            double? effective = EngineRating.MeanPressureOf(engine, drive, new SpeedRatios(drive));
            foreach (
                AssumedFigure figure in OfGeometry(engine)
                    .Concat(effective is { } known ? OfPressures(engine, cycle, known * (1 + engine.Friction)) : [])
            )
            {
                yield return figure;
            }
        }

        if (engine.OrdersWithoutPhase.Any())
        {
            yield return OfPhases(engine);
        }

        if (engine is { AddsInertia: true, RotatingMass: null, ReciprocatingMass: { } piston })
        {
            var range = (0.3 * piston, RunningGear.RotatingMass(engine), piston);
            yield return Figure(engine, "rotating-mass", "the rotating mass of a rod", range, (own, mass) =>
                own with
                {
                    RotatingMass = mass,
                }
            ) with
            {
                InWords = mass => $"{Phrases.Number(mass)} kg",
            };
        }

        if (engine.Scatter is null && drive.Faults.Contains(FaultKind.CylinderScatter))
        {
            yield return Figure(engine, "scatter", "the scatter", (0.02, Engine.DefaultScatter, 0.08), (own, scatter) =>
                own with
                {
                    Scatter = scatter,
                }
            ) with
            {
                CutsBothWays = false,
                InWords = AssumedFigure.PerCent,
            };
        }
    }

    /// <summary>At their harshest the orders also peak together, which is the arithmetic sum.</summary>
    private static AssumedFigure OfPhases(Engine engine)
    {
        AssumedFigure turned = Figure(engine, "harmonics", "the phases of the harmonics", (-1, 0, 1), (own, position) =>
            own with
            {
                PhasesTried = position,
            }
        );
        return turned with
        {
            CutsBothWays = false,
            HasThreshold = false,
            Ask = "its maker for each order's phase",
            InWords = _ => "those of a modelled cycle",
            Set = (drive, position) =>
                turned.Set(position > 0 ? drive with { Synthesis = SynthesisMethod.Arithmetic } : drive, position),
        };
    }

    private static IEnumerable<AssumedFigure> OfGeometry(Engine engine)
    {
        if (engine is { CompressionRatio: null, CompressionRatioInUse: { } ratio })
        {
            double most = Math.Clamp(CustomaryEngine.RatioReaching(engine, 1 / AboveCompression), ratio, 1.2 * ratio);
            yield return Figure(
                engine,
                "compression-ratio",
                "the compression ratio",
                (0.8 * ratio, ratio, most),
                (own, tried) => InTrial(own) with { CompressionRatio = tried }
            );
        }

        if (engine.Rod is null)
        {
            double radius = engine.Stroke / 2;
            var (least, most) = engine.Strokes == 2 ? (0.25, 0.5) : (0.22, 0.34);
            yield return Figure(
                engine,
                "rod",
                "the connecting rod",
                (radius / least, engine.RodLength, radius / most),
                (own, length) => InTrial(own) with { Rod = length }
            ) with
            {
                InWords = length => $"{Phrases.Number(1e3 * length)} mm",
            };
        }
    }

    private static IEnumerable<AssumedFigure> OfPressures(Engine engine, EngineCycle cycle, double meanIndicated)
    {
        if (cycle.PeakPressure is null)
        {
            double peak = CustomaryEngine.PeakPressure(engine, meanIndicated),
                least = Math.Max(0.75 * peak, AboveCompression * CustomaryEngine.CompressionPressure(engine));
            yield return Figure(
                engine,
                "cycle.peak-pressure",
                "the peak pressure",
                (least, peak, 1.25 * peak),
                (own, tried) => InTrial(own with { Cycle = own.Cycle! with { PeakPressure = new([(1, tried)]) } })
            ) with
            {
                InWords = Bar,
            };
        }

        // A confirmed gas torque holds whatever charge it was modelled with.
        if (engine.ChargePressure is null && cycle.GasFactor is null)
        {
            double Charge(double workPerCharge) => CustomaryEngine.ChargePressure(engine, meanIndicated, workPerCharge);
            var (weak, strong) = engine.Strokes == 2 ? (6, 4) : (9, 5);
            var range = (Charge(weak), Charge(CustomaryEngine.WorkPerCharge(engine)), Charge(strong));
            yield return Figure(engine, "charge-pressure", "the absolute charge pressure", range, (own, tried) =>
                InTrial(own) with
                {
                    ChargePressure = new([(1, tried)]),
                }
            ) with
            {
                InWords = Bar,
            };
        }
    }

    private static string Bar(double pressure) => $"{Phrases.Number(pressure / 1e5)} bar";

    private static Engine InTrial(Engine engine) => engine with { Cycle = engine.Cycle! with { IsTrial = true } };

    /// <summary>Gas torque opposes the reciprocating torque in some orders, so most of these cut both ways.</summary>
    private static AssumedFigure Figure(
        Engine engine,
        string key,
        string title,
        (double Kind, double Assumed, double Harsh) range,
        Func<Engine, double, Engine> set
    ) =>
        new(engine.Name, $"engines.{engine.Name}.{key}", $"{title} of '{engine.Name}'", range.Assumed)
        {
            Kind = range.Kind,
            Harsh = range.Harsh,
            CutsBothWays = true,
            ChangesMachines = true,
            Ask = "its maker",
            InWords = value => Phrases.Number(value),
            Set = (drive, value) =>
                drive with
                {
                    Engines = AssumedFigure.Changed(
                        drive.Engines,
                        own => own.Name == engine.Name,
                        own => set(own, value)
                    ),
                },
        };
}
