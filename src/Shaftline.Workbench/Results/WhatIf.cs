using Shaftline.Couplings;
using Shaftline.Model;

namespace Shaftline.Workbench.Results;

/// <summary>A figure that a slider scales: a coupling's stiffness or damping, or a mass's inertia.</summary>
internal readonly record struct Knob(TolerancedProperty Property, string Name)
{
    public static IEnumerable<Knob> All(Drive drive) =>
        [
            .. drive.Couplings.SelectMany(coupling =>
                new Knob[]
                {
                    new(TolerancedProperty.Stiffness, coupling.Name),
                    new(TolerancedProperty.Damping, coupling.Name),
                }
            ),
            .. drive.Masses.Select(mass => new Knob(TolerancedProperty.Inertia, mass.Name)),
        ];

    /// <summary>The mass so named, or else the one that drives the first coupling, or else the first.</summary>
    public static string Flywheel(Drive drive) =>
        (
            drive.Masses.FirstOrDefault(mass => mass.Name.Contains("flywheel", StringComparison.OrdinalIgnoreCase))
            ?? drive.Masses.FirstOrDefault(mass => drive.Couplings is [var first, ..] && mass.Name == first.From)
            ?? drive.Masses[0]
        ).Name;

    public string Label => $"{Name} {Property.ToString().ToLowerInvariant()}";

    public FittedCoupling CouplingIn(Drive drive) => new(drive.Couplings[IndexIn(drive)]);

    public int IndexIn(Drive drive) =>
        (
            Property == TolerancedProperty.Inertia
                ? drive.Masses.Select(mass => mass.Name)
                : drive.Couplings.Select(coupling => coupling.Name)
        )
            .ToList()
            .IndexOf(Name);

    /// <summary>
    /// As the model or the catalogue states it, at the start of its table if it has one; zero if there is nothing to
    /// scale.
    /// </summary>
    public double ValueIn(Drive drive) =>
        Property switch
        {
            TolerancedProperty.Inertia => drive.Masses[IndexIn(drive)].Inertia,
            TolerancedProperty.Stiffness => CouplingIn(drive).Part.Stiffness.At(0),
            _ => (CouplingIn(drive).Part.Damping?.Value ?? CouplingIn(drive).Part.Friction?.Torque)
                ?.Points.Select(point => point.Y)
                .FirstOrDefault(value => value > 0)
                ?? 0,
        };
}

/// <summary>Factors on a drive that are tried out without changing its file. Ratings stay as they are.</summary>
internal sealed class WhatIf(IReadOnlyDictionary<Knob, double> factors)
{
    public static WhatIf None { get; } = new(new Dictionary<Knob, double>());

    public bool IsNone => factors.Count == 0;

    public IEnumerable<Knob> Knobs => factors.Keys;

    public double this[Knob knob] => factors.GetValueOrDefault(knob, 1);

    public WhatIf With(Knob knob, double factor) =>
        new(
            factors
                .Where(pair => pair.Key != knob)
                .Append(new(knob, factor))
                .Where(pair => pair.Value != 1)
                .ToDictionary()
        );

    public Drive Apply(Drive drive) =>
        IsNone
            ? drive
            : drive with
            {
                Masses =
                [
                    .. drive.Masses.Select(mass =>
                        mass with
                        {
                            Inertia = mass.Inertia * this[new(TolerancedProperty.Inertia, mass.Name)],
                        }
                    ),
                ],
                Couplings = [.. drive.Couplings.Select(Apply)],
            };

    private Coupling Apply(Coupling coupling)
    {
        var part = new FittedCoupling(coupling).Part;
        if (factors.TryGetValue(new(TolerancedProperty.Stiffness, coupling.Name), out double stiffer))
        {
            coupling = coupling.Stiffness is { } typed
                ? coupling with
                {
                    Stiffness = typed * stiffer,
                }
                : coupling with
                {
                    StiffnessByTorque = part.Stiffness.Scaled(stiffer),
                };
        }

        return factors.TryGetValue(new(TolerancedProperty.Damping, coupling.Name), out double loss)
            ? coupling with
            {
                Damping = part.Damping?.Scaled(loss),
                FrictionTorque = part.Friction?.Torque.Scaled(loss),
            }
            : coupling;
    }
}
