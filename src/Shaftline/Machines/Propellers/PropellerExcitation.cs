using System.Numerics;
using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>
/// A propeller's blade orders, and the first order that a damaged or mistracked blade adds, as fractions of its mean
/// torque.
/// </summary>
internal sealed class PropellerExcitation : ITorqueSource
{
    private readonly (double Order, Curve Size, bool IsFault)[] lines;

    public PropellerExcitation(Propeller propeller, bool mayBeDamaged)
    {
        (Name, Masses, Blades) = (propeller.Name, propeller.Masses, propeller.Blades);
        (double Order, Setting Size, bool IsFault)[] all =
        [
            (1, propeller.DamagedBlade, true),
            (propeller.Blades, propeller.BladeOrder, false),
            (2 * propeller.Blades, propeller.TwiceBladeOrder, false),
        ];
        lines =
        [
            .. all.Where(line => line.IsFault ? mayBeDamaged : !line.Size.IsZero)
                .Select(line => (line.Order, line.Size.Value, line.IsFault)),
        ];
        Orders = [.. lines.Select(line => line.Order)];
        Faults = mayBeDamaged ? [new Fault(Name, FaultKind.DamagedBlade, 0, $"{Name} blade damaged")] : [];
    }

    public string Name { get; }

    public IReadOnlyList<string> Masses { get; }

    public IReadOnlyList<double> Orders { get; }

    public IReadOnlyList<Fault> Faults { get; }

    public int Blades { get; }

    public bool HasPhases => false;

    public void Torques(in Running running, Span<Complex> torques)
    {
        for (int line = 0; line < lines.Length; line++)
        {
            torques[line] =
                lines[line].IsFault && running.Fault is null
                    ? 0
                    : lines[line].Size.At(running.SpeedRpm) * running.MeanTorque;
        }
    }

    public Complex[] Phasors(int orderIndex) => [1];
}
