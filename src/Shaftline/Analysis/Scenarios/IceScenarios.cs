using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Analysis;

/// <summary>The four cases of ice milling in IACS UR I3.</summary>
internal static class IceScenarios
{
    // The ice torque fades below this fraction of the initial speed, so that it cannot turn a stalled propeller
    // backwards.
    private const double Stalled = 0.02;

    public static IEnumerable<Scenario> Of(DriveEvent stated, IceMilling ice, Drive drive) =>
        IceStarts.Of(stated, ice.MachineIn(drive)!, drive).SelectMany(running => From(running, stated, ice, drive));

    private static IEnumerable<Scenario> From(Scenario running, DriveEvent stated, IceMilling ice, Drive drive)
    {
        Propeller propeller = ice.MachineIn(drive)!;
        var rigid = new RigidDrive(drive, running.Loading);
        double ratio = rigid.Ratios[propeller.At],
            speed = Rpm.ToRadiansPerSecond(running.InitialRpm),
            driving = rigid.LoadAt(speed);
        double largest = ice.IceTorque ?? LargestTorque(ice, drive.Speed!.RatedRpm * ratio / 60),
            turns = 2 * ice.Class.Thickness;
        foreach (var (index, milling) in Cases(propeller.Blades).Index())
        {
            double Torque(in Moment own) =>
                -largest
                * milling.At(own.Angle / Math.Tau, turns)
                * Math.Clamp(own.Speed / (Stalled * speed * ratio), 0, 1);
            Moment end = rigid.Follow(
                speed,
                Math.Tau / (speed * ratio) / 200,
                (in Moment moment) =>
                    driving + (ratio * Torque(new(moment.Time, moment.Angle * ratio, moment.Speed * ratio))),
                moment => moment.Angle * ratio >= Math.Tau * turns || moment.Speed < Stalled * speed
            );
            yield return running with
            {
                Label = Invariant($"case {index + 1}{running.Label}"),
                Duration = stated.Duration ?? (end.Time + RigidDrive.Settling),
                LastChange = end.Time,
                Torques = [new(propeller.At, Torque)],
                TopFrequencyHz = speed * ratio / Math.Tau * 360 / milling.Degrees,
                TorqueScale = largest * ratio,
                Assumptions =
                [
                    .. running.Assumptions,
                    new(
                        stated.Name,
                        Basis.Published,
                        Invariant($"IACS UR I3, class {ice.Class.Name}: each blade meets the ice as a half ")
                            + Invariant($"sine for {turns:G3} revolutions, of which the first and the last are ramps.")
                    ),
                    new(
                        stated.Name,
                        ice.IceTorque is null ? Basis.Published : Basis.Stated,
                        Invariant($"The ice torque Q_max is {largest / 1e3:0.#} kN·m")
                            + (ice.IceTorque is null ? ", by the rule's formula at rated speed." : ".")
                    ),
                    new(
                        stated.Name,
                        Basis.Assumed,
                        Invariant($"It starts at {running.InitialRpm:0.#} rpm.")
                            + (
                                GovernedScenarios.Govern(stated, drive)
                                    ? ""
                                    : " The drivers keep their torque, so the speed sags."
                            )
                    ),
                    .. end.Speed < Stalled * speed
                        ?
                        [
                            new(
                                stated.Name,
                                Basis.Method,
                                Invariant($"In case {index + 1} the ice stalls the drive before the milling is over.")
                            ),
                        ]
                        : Array.Empty<Assumption>(),
                ],
            };
        }
    }

    private static Milling[] Cases(int blades)
    {
        double wide = Math.Min(90, 360.0 / blades);
        return
        [
            new(0.75, wide, blades),
            new(1, 135, blades),
            new(0.5, wide / 2, 2 * blades),
            new(0.5, wide / 2, blades),
        ];
    }

    private static double LargestTorque(IceMilling ice, double revolutionsPerSecond)
    {
        double diameter = ice.Diameter!.Value,
            thickness = ice.Class.Thickness;
        double factor = ice.Class.IsHeavy ? (ice.IsDucted ? 10.4 : 14.7) : (ice.IsDucted ? 7.7 : 10.9);
        double shape =
            (1 - (ice.HubDiameter!.Value / diameter))
            * Math.Pow(ice.Pitch!.Value / diameter, 0.16)
            * Math.Pow(revolutionsPerSecond * diameter, 0.17);
        return 1e3
            * factor
            * shape
            * (
                diameter < 1.8 * thickness
                    ? Math.Pow(diameter, 3)
                    : 1.9 * Math.Pow(diameter, 1.9) * Math.Pow(thickness, 1.1)
            );
    }

    /// <summary>
    /// Evenly spaced impacts, each a half sine of <paramref name="Size"/> times Q_max over an angle. They may overlap.
    /// </summary>
    private sealed record Milling(double Size, double Degrees, int ImpactsPerTurn)
    {
        public double At(double turned, double turns)
        {
            double spacing = 360.0 / ImpactsPerTurn,
                sum = 0;
            for (
                double into = 360 * turned % spacing;
                into < Math.Min(Degrees, (360 * turned) + (spacing / 2));
                into += spacing
            )
            {
                sum += Math.Sin(Math.PI * into / Degrees);
            }

            return Size * sum * Math.Clamp(Math.Min(turned, turns - turned), 0, 1);
        }
    }
}
