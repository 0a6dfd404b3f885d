using System.Numerics;
using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>Something that excites a drive: harmonic torques, phased to each other, on masses that turn at one speed.</summary>
internal interface ITorqueSource
{
    string Name { get; }

    /// <summary>Where it acts. A mass may stand more than once.</summary>
    IReadOnlyList<string> Masses { get; }

    /// <summary>Cycles in a turn of its own shaft.</summary>
    IReadOnlyList<double> Orders { get; }

    /// <summary>The faults that it can run with, each calculated as a case of its own if the model or a rule asks for its kind.</summary>
    IReadOnlyList<Fault> Faults => [];

    /// <summary>What its torques rest on.</summary>
    IEnumerable<Assumption> Assumptions => [];

    /// <summary>Writes the actual torque T of each order for the first mass, then for the next, meaning Re(T·e^(i·order·θ)).</summary>
    void Torques(in Running running, Span<Complex> torques);

    /// <summary>The size of each mass's torque beside the others', with its phase, which a vector sum weighs a mode by.</summary>
    Complex[] Phasors(int orderIndex);
}

/// <summary>How a machine runs. Speeds are its own, and <paramref name="Load"/> is a fraction of its rated torque.</summary>
internal readonly record struct Running(double SpeedRpm, double RatedRpm, double Load)
{
    /// <summary>One of the source's own faults; null when it is healthy.</summary>
    public Fault? Fault { get; init; }
}
