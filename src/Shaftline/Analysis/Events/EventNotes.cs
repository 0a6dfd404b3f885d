using Shaftline.Couplings;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Analysis;

/// <summary>The methods and assumptions behind an event's result, in words.</summary>
internal static class EventNotes
{
    private const string Topic = "Events";

    public static IEnumerable<Assumption> For(
        DriveEvent stated,
        Scenario scenario,
        DriveNetwork network,
        ViscousEquivalent viscous,
        bool metShortestStep
    )
    {
        yield return new(
            Topic,
            Basis.Method,
            "Damping that depends on frequency is made viscous at the mode in which its element holds most "
                + "strain energy, with its size at the event's initial speed, or in a start or stop its least "
                + "on the way. Damping to ground follows the mean speed, and acts on the vibration about it."
        );
        if (network.Drive.ModalDamping.Count > 0)
        {
            yield return new(
                Topic,
                Basis.Method,
                "Modal damping is given to each element as the loss factor that yields it in that element's mode."
            );
        }

        if (network.Drive.Gears.Any(gear => gear.Backlash is null))
        {
            yield return new(
                Topic,
                Basis.Assumed,
                "A mesh without 'backlash' stays in contact when its torque reverses."
            );
        }

        if (scenario.ChangesSpeed && network.Tree.Grounded.Length > 0)
        {
            yield return new(
                stated.Name,
                Basis.Assumed,
                "Shafts to ground and air gaps are let go, since the speed changes."
            );
        }

        foreach (FluidCoupling fluid in network.Drive.FluidCouplings)
        {
            yield return new(
                fluid.Name,
                Basis.Assumed,
                "In events it stays filled and keeps its damping, so it does not limit the torque of a start."
            );
        }

        bool hasCranks = network.Drive.Engines.Count > 0 || network.Drive.Machines.OfType<PistonMachine>().Any();
        if (hasCranks && scenario is { InitialRpm: > 0, Prescribed: null })
        {
            yield return new(
                stated.Name,
                Basis.Assumed,
                "It begins at crank angle zero. "
                    + "At another instant of the cycle a peak may differ by about twice the steady vibratory torque."
            );
        }

        if (network.Drive.Engines.Count > 0 || network.Drive.Faults.Count > 0)
        {
            yield return new(
                Topic,
                Basis.Assumed,
                "Events happen in healthy running: misfiring and other faults are not added to them."
            );
        }

        foreach (var (index, coupling) in network.Couplings.Index())
        {
            double? frequency = viscous.FrequencyOf(network.ElementOfCoupling(index));
            foreach (Assumption assumption in ForCoupling(stated, coupling, frequency))
            {
                yield return assumption;
            }
        }

        if (metShortestStep)
        {
            yield return new(
                stated.Name,
                Basis.Method,
                "Some vibration, as across a near-rigid link or at an impact, "
                    + "was too fast for the shortest time step and was damped numerically."
            );
        }
    }

    public static IEnumerable<Assumption> ForTables(
        DriveEvent stated,
        Scenario scenario,
        DriveNetwork network,
        IEnumerable<(string Element, double Hertz)> held
    ) =>
        from each in held
        where
            !scenario.ChangesSpeed || !network.Drive.Shafts.Any(shaft => shaft.IsGrounded && shaft.Name == each.Element)
        select new Assumption(
            stated.Name,
            Basis.Method,
            Invariant($"'{each.Element}' keeps its figures at {each.Hertz:G3} Hz, its governing mode.")
        );

    private static IEnumerable<Assumption> ForCoupling(DriveEvent stated, FittedCoupling coupling, double? frequency)
    {
        if (coupling.Behaviour.HasFriction)
        {
            yield return new(
                coupling.Name,
                coupling.Coupling.StopStiffness is null ? Basis.Assumed : Basis.Stated,
                coupling.Coupling.StopStiffness is null
                    ? Invariant($"In events its limit stops add {TimeNetwork.StopStiffness} times ")
                        + "the stiffness of its springs. The maker gives no figure: "
                        + "ask, and state it as 'stop-stiffness'."
                    : "In events its limit stops add their 'stop-stiffness'."
            );
            yield return new(
                coupling.Name,
                Basis.Assumed,
                "In events its pads give Coulomb friction without clearance, "
                    + Invariant($"and its stops have a loss factor of {TimeNetwork.StopLossFactor}.")
            );
        }
        else if (coupling.Part.Damping is not (null or Damping.Viscous) && frequency is { } matched)
        {
            yield return new(
                stated.Name,
                Basis.Method,
                Invariant($"The damping of '{coupling.Name}' is matched at {matched / Math.Tau:G3} Hz.")
            );
        }

        if (coupling.Behaviour.DependsOnLoad)
        {
            yield return new(
                coupling.Name,
                Basis.Assumed,
                "In events its published stiffness is the slope of torque against twist at "
                    + "each instant's torque, and its temperature stays as it was at the start."
            );
        }
    }
}
