using System.Numerics;
using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>The pressure and reciprocating torque of every cylinder of a compressor or a pump.</summary>
internal sealed class PistonExcitation : ITorqueSource
{
    private readonly double scale;
    private readonly double inequality;
    private readonly int orderCount;
    private readonly Complex[] delays;

    // By cylinder, then order, each turned to its crank's angle: unloaded, what the load adds, and inertia at 1 rad/s.
    private readonly (Complex Idle, Complex Work, Complex Inertia)[] terms;

    /// <summary><paramref name="scale"/> is the fraction of its load that an operating case leaves.</summary>
    public PistonExcitation(PistonMachine machine, double scale)
    {
        (Name, this.scale, inequality) = (machine.Name, scale, machine.Inequality.Constant);
        orderCount = machine.MaxOrder ?? PistonMachine.DefaultMaxOrder;
        Orders = [.. Enumerable.Range(1, orderCount).Select(order => (double)order)];
        Masses = [.. machine.Cylinders.Select(cylinder => cylinder.At)];
        delays =
        [
            .. machine.Cylinders.SelectMany(cylinder =>
                Orders.Select(order => Complex.FromPolarCoordinates(1, -order * cylinder.Angle))
            ),
        ];
        Complex[] inertia = new PistonCycle(machine, 0).Crank.InertiaTorque(Orders);
        terms =
        [
            .. machine.Cylinders.SelectMany(
                (cylinder, index) =>
                {
                    var cycle = new PistonCycle(machine, index);
                    var (idle, loaded) = (cycle.Unloaded(), cycle.Loaded());
                    return Orders.Select(
                        (order, line) =>
                        {
                            Complex delay = delays[(index * orderCount) + line];
                            return (
                                idle.At(order) * delay,
                                (loaded.At(order) - idle.At(order)) * delay,
                                inertia[line] * cylinder.ReciprocatingMass * delay
                            );
                        }
                    );
                }
            ),
        ];

        // Each cylinder in turn is weak, then strong: either may be the worse beside the others' torque.
        Faults =
        [
            .. Enumerable
                .Range(0, 2 * Masses.Count)
                .Select(index => new Fault(
                    Name,
                    FaultKind.UnequalCylinders,
                    index,
                    FormattableString.Invariant(
                        $"{Name} cylinder {(index / 2) + 1} {(index % 2 == 0 ? "weak" : "strong")}"
                    )
                )),
        ];
    }

    public string Name { get; }

    public IReadOnlyList<string> Masses { get; }

    public IReadOnlyList<double> Orders { get; }

    public IReadOnlyList<Fault> Faults { get; }

    public void Torques(in Running running, Span<Complex> torques)
    {
        double speed = Rpm.ToRadiansPerSecond(running.SpeedRpm);
        for (int cylinder = 0, index = 0; index < terms.Length; cylinder++)
        {
            double error =
                running.Fault is { } fault && fault.Index / 2 == cylinder
                    ? (fault.Index % 2 == 0 ? -inequality : inequality)
                    : 0;
            double load = running.IsPassing ? 0 : scale * running.Regulation * (1 + error);
            for (int end = index + orderCount; index < end; index++)
            {
                torques[index] =
                    terms[index].Idle + (terms[index].Work * load) + (terms[index].Inertia * (speed * speed));
            }
        }
    }

    public Complex[] Phasors(int orderIndex) =>
        [.. Masses.Select((_, cylinder) => delays[(cylinder * orderCount) + orderIndex])];
}
