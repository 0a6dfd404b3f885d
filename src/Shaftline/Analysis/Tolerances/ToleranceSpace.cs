using Shaftline.Couplings;
using Shaftline.Machines;
using Shaftline.Model;

namespace Shaftline.Analysis;

/// <summary>
/// The ways in which a drive may differ from its model. A point in it has a position for each variable, from −1 at the
/// bottom of its tolerance to +1 at the top.
/// </summary>
internal sealed class ToleranceSpace
{
    private readonly Dictionary<ToleranceTarget, int> variableOf = [];

    private ToleranceSpace(Drive drive)
    {
        var targets = new ToleranceTargets(drive);
        HashSet<ToleranceTarget> named =
        [
            .. drive.Tolerances.SelectMany(tolerance =>
                tolerance.Fractions.SelectMany(stated => Named(tolerance, stated.Property))
            ),
        ];
        List<ToleranceVariable> variables = [];
        foreach (Tolerance tolerance in drive.Tolerances)
        {
            foreach (var (property, fraction) in tolerance.Fractions.Where(stated => stated.Fraction > 0))
            {
                bool isGeneral = targets.IsGeneral(tolerance);
                ToleranceTarget[] own =
                [
                    .. isGeneral ? targets.Every(property).Except(named) : Named(tolerance, property),
                ];
                variables.AddRange(
                    isGeneral && tolerance.Of[0] == Tolerance.Each
                        ? own.Select(target => new ToleranceVariable(target.Label, property, fraction, [target]))
                        :
                        [
                            new ToleranceVariable(
                                tolerance.Label == Tolerance.ModalDamping
                                    ? ToleranceTarget.Modal.Label
                                    : tolerance.Label,
                                property,
                                fraction,
                                own
                            ),
                        ]
                );
            }
        }

        Variables = [.. variables.Where(variable => variable.Targets.Count > 0)];
        foreach (var (index, variable) in Variables.Index())
        {
            foreach (ToleranceTarget target in variable.Targets)
            {
                variableOf[target] = index;
            }
        }

        IEnumerable<ToleranceTarget> Named(Tolerance tolerance, TolerancedProperty property) =>
            tolerance.Of.SelectMany(name => targets.Named(name, property)).Distinct();
    }

    public IReadOnlyList<ToleranceVariable> Variables { get; }

    public bool MovesFrequencies => Variables.Any(variable => variable.Stiffening != 0);

    public double[] Nominal => new double[Variables.Count];

    /// <summary>Null if nothing may differ.</summary>
    public static ToleranceSpace? Of(Drive drive) =>
        drive.Tolerances.Count > 0 && new ToleranceSpace(drive) is { Variables.Count: > 0 } space ? space : null;

    public static double[] With(double[] point, int variable, double position) =>
        [.. point[..variable], position, .. point[(variable + 1)..]];

    /// <summary>
    /// A point on the line from all soft and heavy (−1) to all stiff and light (+1), along which no natural frequency
    /// falls.
    /// </summary>
    public double[] OnLine(double position, double damping = -1) =>
        [.. Variables.Select(variable => variable.Stiffening == 0 ? damping : position * variable.Stiffening)];

    /// <summary>
    /// Moves each inertia and stiffness towards higher frequencies, or lower ones if <paramref name="step"/> is
    /// negative, as far as it can go.
    /// </summary>
    public double[] Stiffened(double[] point, double step, int except = -1) =>
        [
            .. point.Select(
                (position, index) =>
                    index == except ? position : Math.Clamp(position + (step * Variables[index].Stiffening), -1, 1)
            ),
        ];

    /// <summary>An expanded drive, or a part of it, as it is at a point.</summary>
    public Drive Apply(Drive drive, double[] point)
    {
        drive = EngineDamping.Apply(drive);
        return drive with
        {
            Tolerances = [],
            Masses = [.. drive.Masses.Select(Varied)],
            Shafts =
            [
                .. drive.Shafts.Select(shaft =>
                    Damped(shaft) with
                    {
                        StatedStiffness = shaft.Stiffness * Stiffness(shaft),
                        Density = shaft.Density * Inertia(shaft),
                    }
                ),
            ],
            Gears = [.. drive.Gears.Select(gear => Damped(gear) with { Stiffness = gear.Stiffness * Stiffness(gear) })],
            Clutches =
            [
                .. drive.Clutches.Select(clutch =>
                    Damped(clutch) with
                    {
                        Stiffness = clutch.Stiffness * Stiffness(clutch),
                    }
                ),
            ],
            FluidCouplings =
            [
                .. drive.FluidCouplings.Select(fluid =>
                    fluid with
                    {
                        DampingFactor = fluid.DampingFactor * Loss(fluid),
                    }
                ),
            ],
            Couplings = [.. drive.Couplings.Select(coupling => VariedCoupling(new FittedCoupling(coupling)))],
            Loads =
            [
                .. drive.Loads.Select(load =>
                    load with
                    {
                        ArcherFactor = load.ArcherFactor?.Scaled(
                            Factor(new(TolerancedProperty.Damping, load.At, IsMass: true))
                        ),
                    }
                ),
            ],
            ModalDamping = [.. drive.ModalDamping.Select(ratio => ratio * Factor(ToleranceTarget.Modal))],
        };

        double Factor(ToleranceTarget target) =>
            variableOf.TryGetValue(target, out int index) ? 1 + (point[index] * Variables[index].Fraction) : 1;

        double Inertia(Connection element) => Factor(new(TolerancedProperty.Inertia, element.Name, IsMass: false));

        double Stiffness(Connection element) => Factor(new(TolerancedProperty.Stiffness, element.Name, IsMass: false));

        double Loss(Connection element) => Factor(new(TolerancedProperty.Damping, element.Name, IsMass: false));

        T Damped<T>(T element)
            where T : Connection => element with { Damping = element.Damping?.Scaled(Loss(element)) };

        Mass Varied(Mass mass)
        {
            double loss = Factor(new(TolerancedProperty.Damping, mass.Name, IsMass: true));
            return mass with
            {
                Inertia = mass.Inertia * Factor(new(TolerancedProperty.Inertia, mass.Name, IsMass: true)),
                Damping = mass.Damping?.Scaled(loss),
                Magnifier = mass.Magnifier?.Scaled(1 / loss),
            };
        }

        Coupling VariedCoupling(FittedCoupling fitted) =>
            fitted.Coupling with
            {
                Stiffness = null,
                StiffnessByTorque = fitted.Part.Stiffness.Scaled(Stiffness(fitted.Coupling)),
                Damping = fitted.Part.Damping?.Scaled(Loss(fitted.Coupling)),
                FrictionTorque = fitted.Part.Friction?.Torque.Scaled(Loss(fitted.Coupling)),
                Inertia = fitted.AddedInertia is var (driving, driven)
                    ? (driving * Inertia(fitted.Coupling), driven * Inertia(fitted.Coupling))
                    : null,
            };
    }
}

/// <summary>Figures that move together, by up to <paramref name="Fraction"/> either way.</summary>
internal sealed record ToleranceVariable(
    string Name,
    TolerancedProperty Property,
    double Fraction,
    IReadOnlyList<ToleranceTarget> Targets
)
{
    /// <summary>Such as "flywheel inertia".</summary>
    public string Label => $"{Name} {Property.ToString().ToLowerInvariant()}";

    /// <summary>The way it must move to raise the natural frequencies; 0 for damping.</summary>
    public int Stiffening =>
        Property switch
        {
            TolerancedProperty.Stiffness => 1,
            TolerancedProperty.Inertia => -1,
            _ => 0,
        };
}
