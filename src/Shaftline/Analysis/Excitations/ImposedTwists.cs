using System.Numerics;
using Shaftline.Machines;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>
/// The twist that cardan joints impose. A shaft whose end leads its mass by e acts on the nodes as if the torque z·e
/// were across its last link, and with the inertia of that end moved by e.
/// </summary>
internal sealed class ImposedTwists(DriveNetwork network, ExcitationSet excitation)
{
    public Joint[] Joints { get; } =
    [
        .. from placed in excitation.Sources
        let shaft = (placed.Source as JointExcitation)?.Shaft
        from joint in shaft?.Joints ?? []
        let links = network.LinksOf(Array.FindIndex(network.Elements, element => element.Connection.Name == shaft.Name))
        let link = joint.IsAtTo ? links.Last() : links.First()
        select new Joint(
            link,
            network.Network.Links[link],
            joint.IsAtTo,
            placed.Lanes[0],
            JointExcitation.Lead(joint) / placed.SpeedRatio
        ),
    ];

    /// <summary>Adds what the joints do to the nodes of the solver's network.</summary>
    public static void AddTorques(
        Joint[] joints,
        LaneArray nodeTorques,
        Network solved,
        NetworkState state,
        FrequencyLanes lanes
    )
    {
        foreach (Joint joint in joints)
        {
            double frequency = lanes.Angular[joint.Lane];
            Complex across = Across(joint, solved, state, lanes);
            nodeTorques[joint.Node, joint.Lane] += (frequency * frequency * joint.EndInertia * joint.Lead) - across;
            nodeTorques[joint.IsAtTo ? joint.Piece.From : joint.Piece.To, joint.Lane] += across;
        }
    }

    /// <summary>A solver's link torques know only the nodes' angles.</summary>
    public void Correct(HarmonicSolver solver, NetworkState state)
    {
        foreach (Joint joint in Joints)
        {
            solver.Torques[joint.Link, joint.Lane] += joint.Sign * Across(joint, network.Network, state, solver.Lanes);
        }
    }

    /// <summary>Adds to the torque at a shaft's very end what the lead of the inertia there takes.</summary>
    public void CorrectEnd(int link, bool isAtTo, FrequencyLanes lanes, LaneArray torques)
    {
        foreach (Joint joint in Joints)
        {
            if (joint.Link == link && joint.IsAtTo == isAtTo)
            {
                torques[0, joint.Lane] -=
                    joint.Sign * Math.Pow(lanes.Angular[joint.Lane], 2) * joint.EndInertia * joint.Lead;
            }
        }
    }

    private static Complex Across(Joint joint, Network solved, NetworkState state, FrequencyLanes lanes)
    {
        var stiffness = new LinkStiffness(solved, state, joint.Link).At(
            lanes.AngularVectors[joint.Lane / ComplexVector.Width],
            lanes.AddedLossVectors[joint.Lane / ComplexVector.Width]
        );
        return joint.Lead
            * new Complex(
                stiffness.Real[joint.Lane % ComplexVector.Width],
                stiffness.Imaginary[joint.Lane % ComplexVector.Width]
            );
    }

    /// <summary>A joint at one end of a piece of shaft, with the referred angle by which that leads its mass.</summary>
    public sealed record Joint(int Link, Link Piece, bool IsAtTo, int Lane, Complex Lead)
    {
        public int Node => IsAtTo ? Piece.To : Piece.From;

        /// <summary>Of its lead in the twist of the piece.</summary>
        public double Sign => IsAtTo ? -1 : 1;

        /// <summary>The half of the piece that is lumped there.</summary>
        public double EndInertia => 6 * Piece.SharedInertia;
    }
}
