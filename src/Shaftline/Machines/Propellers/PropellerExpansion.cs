using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>A propeller's load, damping and entrained water.</summary>
internal static class PropellerExpansion
{
    public static Propeller In(OperatingCase? operatingCase, Propeller propeller) =>
        operatingCase?.Pitches.FirstOrDefault(pitch => pitch.Name == propeller.Name) is { Name: not null } set
            ? propeller with
            {
                Pitch = set.Fraction,
                Combinator = null,
                IsPitchSet = true,
            }
            : propeller;

    /// <summary><paramref name="ratedRpm"/> is the propeller's own.</summary>
    public static Drive Add(Drive drive, Propeller propeller, double? ratedRpm)
    {
        double ratedPitch = propeller.Combinator?.At(ratedRpm ?? double.PositiveInfinity) ?? propeller.Pitch;
        double Torque(double pitch) => double.Lerp(propeller.ZeroPitchTorque.Constant, 1, pitch * pitch);
        double Inertia(double pitch) => 1 + (propeller.Water.Constant * pitch * pitch);

        bool isFree = propeller is { IsControllable: true, IsPitchSet: false, Combinator: null };
        var load = new Load(propeller.At)
        {
            Name = propeller.Name,
            Machine = propeller.Words
                ?? (propeller.IsControllable ? "controllable pitch propeller" : "fixed pitch propeller"),
            Power = propeller.Power * (propeller.Combinator is null ? Torque(ratedPitch) : 1),
            PitchFactor = Along(propeller.Combinator, Torque),
            Law = LoadLaw.Propeller,
            ArcherFactor = propeller.Archer.Value,
            LeastFraction = isFree ? Torque(0) / Torque(ratedPitch) : null,
            ShedInertia = isFree
                ? drive.Masses.First(mass => mass.Name == propeller.At).Inertia * (Inertia(ratedPitch) - 1)
                : 0,
        };
        return drive.WithMass(propeller.At, mass =>
            mass with
            {
                Inertia = mass.Inertia * Inertia(ratedPitch),
                InertiaFactor = Along(propeller.Combinator, pitch => Inertia(pitch) / Inertia(ratedPitch)),
            }
        ) with
        {
            Loads = [.. drive.Loads, load],
        };
    }

    public static IEnumerable<Assumption> Notes(Propeller propeller)
    {
        yield return new(
            propeller.Name,
            Basis.Method,
            "Its torque T goes with speed squared, and it damps with Archer's c = a·T/n at n rpm. "
                + $"The inertia of '{propeller.At}' is shown with the entrained water."
        );
        yield return new(
            propeller.Name,
            Basis.Assumed,
            "The phase between its orders is unknown, so their amplitudes add. "
                + "In events, and where it is 'locked', they all peak at the same angle of the shaft."
        );
        if (propeller.IsControllable)
        {
            yield return new(
                propeller.Name,
                Basis.Assumed,
                "Entrained water, and the torque above that at zero pitch, go with pitch squared. "
                    + "Damping and excitation follow the torque."
            );
        }
    }

    /// <summary>A figure that goes with pitch squared, at speeds close enough to be read linearly.</summary>
    private static Curve? Along(Curve? combinator, Func<double, double> figure)
    {
        const int Parts = 16;
        return combinator is null
            ? null
            : new(
                combinator
                    .Points.Zip(combinator.Points.Skip(1))
                    .SelectMany(pair =>
                        Enumerable
                            .Range(1, Parts)
                            .Select(part => double.Lerp(pair.First.X, pair.Second.X, (double)part / Parts))
                    )
                    .Prepend(combinator.Points[0].X)
                    .Select(speed => (speed, figure(combinator.At(speed))))
            );
    }
}
