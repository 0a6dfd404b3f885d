using System.Numerics;
using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>
/// The cardan joints of one shaft. Their twist is imposed by the solvers; this is the ripple that they make of its mean
/// torque, since power passes unchanged while the speed does not.
/// </summary>
internal sealed class JointExcitation(Shaft shaft) : ITorqueSource
{
    public const double Order = 2;

    public Shaft Shaft => shaft;

    public string Name => shaft.Whole?.Name ?? shaft.Name;

    public IReadOnlyList<string> Masses { get; } =
    [.. shaft.Joints.Select(joint => joint.IsAtTo ? shaft.To : shaft.From)];

    public IReadOnlyList<double> Orders { get; } = [Order];

    public IEnumerable<Assumption> Assumptions =>
        [
            new(
                Name,
                Basis.Method,
                "Each cardan joint makes the shaft lead its mass by tan²(β/2) at twice its speed, and "
                    + "the mean torque ripple by twice that. Order 4 and above are left out."
            ),
        ];

    /// <summary>The actual angle E by which the shaft leads the mass, meaning Re(E·e^(2iθ)).</summary>
    public static Complex Lead(CardanJoint joint) =>
        -Complex.ImaginaryOne
        * Complex.FromPolarCoordinates(Math.Pow(Math.Tan(joint.Angle / 2), 2), Order * joint.Phase);

    public void Torques(in Running running, Span<Complex> torques)
    {
        for (int joint = 0; joint < shaft.Joints.Count; joint++)
        {
            torques[joint] = running.MeanTorque * Order * Complex.ImaginaryOne * Signed(shaft.Joints[joint]);
        }
    }

    public Complex[] Phasors(int orderIndex) => [.. shaft.Joints.Select(Signed)];

    private static Complex Signed(CardanJoint joint) => joint.IsAtTo ? Lead(joint) : -Lead(joint);
}
