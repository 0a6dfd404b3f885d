using System.Numerics;
using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>Phases for harmonics that come as amplitudes alone, and how far off they may be.</summary>
internal static class HarmonicPhases
{
    /// <summary>
    /// Up to this order, measured engines' phases lie within <see cref="ErrorDegrees"/> of those filled in.
    /// </summary>
    public const double HighestKnownOrder = 8,
        ErrorDegrees = 20;

    // Phases hardly depend on it, so it serves for any engine that is not rated.
    private const double CustomaryMeanPressure = 16e5;

    /// <summary>
    /// The engine with the phases of a modelled cycle, at each set's load, on the harmonics that lack one.
    /// </summary>
    public static Engine Fill(Engine engine, double? ratedMeanPressure)
    {
        if (!engine.OrdersWithoutPhase.Any())
        {
            return engine;
        }

        double rated = ratedMeanPressure ?? CustomaryMeanPressure;
        var cycle = new EngineCycle(null);
        var fit = new CycleFit(
            engine with
            {
                Cycle = cycle,
                MechanicalEfficiency = 1 / (1 + engine.Friction),
            },
            cycle,
            rated
        );
        return engine with
        {
            Gas = [.. engine.Gas.Select(gas => Filled(gas, isFired: gas.MeanIndicated != 0))],
            Motored = [.. engine.Motored.Select(gas => Filled(gas, isFired: false))],
        };

        GasPressure Filled(GasPressure gas, bool isFired)
        {
            if (gas is not GasPressure.Harmonics set)
            {
                return gas;
            }

            double load = Math.Clamp(EngineRating.LoadOf(engine, gas, () => rated), 0, 2);
            Complex[] modelled = fit.Cylinder.Harmonics(
                isFired ? fit.Fired(load) : fit.Motored(load),
                [.. set.Terms.Select(term => term.Order)]
            );
            return set with { Terms = [.. set.Terms.Zip(modelled, WithPhaseOf)] };
        }
    }

    /// <summary>
    /// Turns a gas torque within the error of its phase: towards another torque as far as <paramref name="position"/>
    /// is above 0, and against it below.
    /// </summary>
    public static Complex Turned(Complex gas, Complex other, double order, double position)
    {
        double most =
            Math.Abs(position) * (order <= HighestKnownOrder ? double.DegreesToRadians(ErrorDegrees) : Math.PI);
        double wanted = (Math.Sign(position) * other * Complex.Conjugate(gas)).Phase;
        return other == 0 ? gas : gas * Complex.FromPolarCoordinates(1, Math.Clamp(wanted, -most, most));
    }

    // A torque is a cosine's phasor, and a term's phase is that of a sine.
    private static GasHarmonic WithPhaseOf(GasHarmonic term, Complex torque) =>
        term.LacksPhase
            ? GasHarmonic.FromAmplitude(term.Order, term.Amplitude, torque.Phase + (Math.PI / 2)) with
            {
                LacksPhase = true,
            }
            : term;
}
