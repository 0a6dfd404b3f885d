using System.Numerics;
using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>
/// Something that excites a drive: harmonic torques, phased to each other, on masses that turn at one speed.
/// </summary>
internal interface ITorqueSource
{
    string Name { get; }

    /// <summary>Where it acts. A mass may stand more than once.</summary>
    IReadOnlyList<string> Masses { get; }

    /// <summary>Cycles in a turn of its own shaft; with an offset, an order may be zero.</summary>
    IReadOnlyList<double> Orders { get; }

    /// <summary>
    /// For each order, what is added to its frequency, whose size then counts; empty if nothing. A line with an offset
    /// is phased to no other.
    /// </summary>
    IReadOnlyList<double> OffsetsHz => [];

    /// <summary>
    /// False if only the sizes of its orders are known. They then add arithmetically, unless the model locks it to
    /// another source.
    /// </summary>
    bool HasPhases => true;

    /// <summary>
    /// The faults that it can run with, each calculated as a case of its own if the model or a rule asks for its kind.
    /// </summary>
    IReadOnlyList<Fault> Faults => [];

    /// <summary>A propeller's number of blades; zero for any other source.</summary>
    int Blades => 0;

    /// <summary>What its torques rest on.</summary>
    IEnumerable<Assumption> Assumptions => [];

    /// <summary>
    /// Writes the actual torque T of each order for the first mass, then for the next, meaning Re(T·e^(i·order·θ)).
    /// </summary>
    void Torques(in Running running, Span<Complex> torques);

    /// <summary>
    /// The size of each mass's torque beside the others', with its phase, which a vector sum weighs a mode by.
    /// </summary>
    Complex[] Phasors(int orderIndex);
}

/// <summary>
/// How a machine runs. Speeds are its own, and <paramref name="Load"/> is an engine's torque as a fraction of its rated
/// torque.
/// </summary>
internal readonly record struct Running(double SpeedRpm, double RatedRpm, double Load)
{
    /// <summary>
    /// The actual mean torque of the load, driver or engine of the source's name; zero if there is none.
    /// </summary>
    public double MeanTorque { get; init; }

    /// <summary>The fraction of its work that a regulated machine does.</summary>
    public double Regulation { get; init; } = 1;

    /// <summary>The drive is passing through speeds below its running range.</summary>
    public bool IsPassing { get; init; }

    /// <summary>One of the source's own faults; null when it is healthy.</summary>
    public Fault? Fault { get; init; }
}
