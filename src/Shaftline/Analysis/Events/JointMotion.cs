using System.Numerics;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>The cardan joints in an event, which turn with their bodies as last measured.</summary>
internal sealed class JointMotion(ImposedTwists twists, ExcitationSet excitation, Bodies bodies, Complex[] shifts)
{
    /// <summary>What the joints of a link add to its twist; null if it has none.</summary>
    public Func<(double Twist, double Rate)>? Twist(int link)
    {
        ImposedTwists.Joint[] own = Array.FindAll(twists.Joints, joint => joint.Link == link);
        return own.Length == 0
            ? null
            : () =>
            {
                Complex sum = 0;
                foreach (ImposedTwists.Joint joint in own)
                {
                    sum += joint.Sign * Lead(joint);
                }

                return (sum.Real, -Frequency(own[0]) * sum.Imaginary);
            };
    }

    /// <summary>The part of that twist which no steady vibration has taken up when the event starts.</summary>
    public double UnbalancedAtStart(int link) =>
        twists
            .Joints.Where(joint => joint.Link == link && !IsSteady(joint))
            .Sum(joint => joint.Sign * Lead(joint).Real);

    /// <summary>Adds what swinging the ends of their shafts takes.</summary>
    public void AddInertiaTorques(Span<double> nodeTorques)
    {
        foreach (ImposedTwists.Joint joint in twists.Joints)
        {
            nodeTorques[joint.Node] += joint.EndInertia * Math.Pow(Frequency(joint), 2) * Lead(joint).Real;
        }
    }

    public void AddSteadyTorques(LaneArray nodeTorques, Network solved, NetworkState state, FrequencyLanes lanes) =>
        ImposedTwists.AddTorques(
            [.. twists.Joints.Where(IsSteady).Select(joint => joint with { Lead = joint.Lead * shifts[joint.Lane] })],
            nodeTorques,
            solved,
            state,
            lanes
        );

    private bool IsSteady(ImposedTwists.Joint joint) =>
        bodies.Of(joint.Node) == 0 && bodies.InitialSpeedOf(joint.Node) > 0;

    private double Frequency(ImposedTwists.Joint joint) =>
        excitation.Harmonics[joint.Lane].Order * bodies.Speeds[bodies.Of(joint.Node)];

    private Complex Lead(ImposedTwists.Joint joint) =>
        joint.Lead
        * shifts[joint.Lane]
        * Complex.FromPolarCoordinates(
            1,
            excitation.Harmonics[joint.Lane].Order * bodies.Angles[bodies.Of(joint.Node)]
        );
}
