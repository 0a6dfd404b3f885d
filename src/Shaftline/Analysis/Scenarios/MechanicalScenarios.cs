using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Analysis;

/// <summary>A clutch, a load or a brake whose torque rises in a straight line and then holds.</summary>
internal static class MechanicalScenarios
{
    private const double Coasting = 2;
    private const string Ungoverned =
        " They give what the loads take, and do not make up the speed that is lost; "
        + "a governor would lengthen the slip and add to its heat.";

    // After this many of their time constants the drivers have taken up over 99 % of a load.
    private const double TakenUp = 5;

    public static Scenario Create(DriveEvent stated, ClutchEngagement engagement, Drive drive)
    {
        Clutch clutch = engagement.ClutchIn(drive)!;
        Scenario running = Scenarios.FromRunning(
            stated with
            {
                InitialRpm = stated.InitialRpm ?? drive.Speed?.MinRpm,
            },
            drive,
            0
        );
        var rigid = new RigidDrive(drive, running.Loading);
        double torque = engagement.Torque ?? clutch.SlipTorque ?? AssumedTorque(stated, clutch, drive),
            ratio = rigid.Ratios[clutch.From],
            rise = engagement.RiseTime ?? (stated.IsImplied ? ClutchEngagement.ImpliedRiseTime : 0);
        double load = rigid.TorqueIn(clutch, running.InitialRpm);
        if (stated.Duration is null && !(torque > load))
        {
            throw new CalculationException(ClutchTooWeak(stated, torque, load));
        }

        // The slip lasts longest if the clutch parts the inertia in halves.
        double slipping =
            Rpm.ToRadiansPerSecond(Math.Abs(running.InitialRpm - engagement.DrivenRpm))
            * rigid.Inertia
            / 4
            / ((torque - load) * ratio);
        return running with
        {
            Duration = stated.Duration ?? Settled(rise + slipping),
            Engagement = (clutch.Name, time => torque * Risen(time, rise), engagement.DrivenRpm),
            Drivers = (in Moment _, in Demand demand) => demand.Now,
            Breakpoints = [rise],
            LastChange = rise,
            TorqueScale = torque * ratio,
            Assumptions =
            [
                RiseNote(stated, rise, $"The torque of '{clutch.Name}'", torque) with
                {
                    Basis =
                        engagement.RiseTime is null || (engagement.Torque ?? clutch.SlipTorque) is null
                            ? Basis.Assumed
                            : Basis.Stated,
                },
                new(
                    stated.Name,
                    Basis.Assumed,
                    HowItEngages(running.InitialRpm, engagement.DrivenRpm)
                        + (GovernedScenarios.Govern(stated, drive) ? "" : Ungoverned)
                ),
            ],
        };
    }

    /// <summary>What a clutch is taken to slip at if the model does not say.</summary>
    public static double AssumedTorque(DriveEvent stated, Clutch clutch, Drive drive) =>
        new RigidDrive(drive, Loading.AsStated).TorqueIn(clutch, drive.Speed!.RatedRpm) is > 0 and var carried
            ? ClutchEngagement.DefaultCapacity * carried
            : throw new CalculationException(
                $"'{clutch.Name}' carries no load, so the event '{stated.Name}' needs its 'slip-torque'."
            );

    public static Scenario Create(DriveEvent stated, SuddenLoad step, Drive drive)
    {
        double ratio = new SpeedRatios(drive)[step.At],
            rise = step.RiseTime ?? 0,
            response = step.Response ?? Scenarios.Response;
        return Scenarios.FromRunning(stated, drive, Settled(rise + (TakenUp * response))) with
        {
            Torques = [new(step.At, (in Moment moment) => -step.Torque * Risen(moment.Time, rise))],
            Drivers = (in Moment moment, in Demand demand) =>
                demand.Now + (ratio * step.Torque * Risen(moment.Time, rise) * (1 - Math.Exp(-moment.Time / response))),
            Breakpoints = [rise],
            TorqueScale = Math.Abs(step.Torque) * ratio,
            LastChange = rise + (TakenUp * response),
            HasAmplification = step.Torque > 0,
            Assumptions =
            [
                RiseNote(stated, step.RiseTime, $"The added load on '{step.At}'", step.Torque),
                .. GovernedScenarios.Govern(stated, drive)
                    ? Array.Empty<Assumption>()
                    :
                    [
                        Scenarios.Figure(
                            stated,
                            step.Response,
                            $"The drivers take it up with a time constant of {response:G3} s ('response'), ",
                            $"and without a limit to their torque."
                        ),
                    ],
                Scenarios.Figure(
                    stated,
                    stated.Load,
                    $"It comes on top of {100 * (stated.Load ?? 1):G3} % of the model's loads ('load')."
                ),
            ],
        };
    }

    public static Scenario Create(DriveEvent stated, Braking braking, Drive drive)
    {
        Scenario coasting = Scenarios.FromRunning(stated, drive, Coasting) with
        {
            Drivers = (in Moment _, in Demand _) => 0,
            IsUnpowered = true,
            Assumptions =
            [
                new(
                    stated.Name,
                    Basis.Assumed,
                    "The drivers' torque is lost at once. "
                        + "Loads go on acting, and engines give their no-load excitation where that is known."
                ),
            ],
        };
        if (braking is not { At: { } mass, Torque: { } torque })
        {
            return coasting with
            {
                Assumptions =
                [
                    .. coasting.Assumptions,
                    Scenarios.Figure(
                        stated,
                        stated.Duration,
                        $"With no brake it is followed for {coasting.Duration:G3} s ('duration'), ",
                        $"whatever speed is left."
                    ),
                ],
            };
        }

        var rigid = new RigidDrive(drive, coasting.Loading);
        double referred = torque * rigid.Ratios[mass],
            rise = braking.RiseTime ?? 0,
            speed = Rpm.ToRadiansPerSecond(coasting.InitialRpm);
        Moment stop = rigid.Follow(
            speed,
            1e-3 * speed * rigid.Inertia / (referred + rigid.LoadAt(speed)),
            (in Moment moment) => -referred * Risen(moment.Time, rise),
            moment => moment.Speed <= 0
        );
        return coasting with
        {
            Duration = stated.Duration ?? Settled(stop.Time),
            Brake = (mass, time => torque * Risen(time, rise)),
            Breakpoints = [rise],
            LastChange = rise,
            TorqueScale = referred,
            Assumptions =
            [
                RiseNote(stated, braking.RiseTime, $"The torque of the brake on '{mass}'", torque),
                .. coasting.Assumptions,
            ],
        };
    }

    private static double Settled(double time) => Math.Min(time + RigidDrive.Settling, EventValidator.LongestDuration);

    private static double Risen(double time, double rise) => time < rise ? time / rise : 1;

    private static Assumption RiseNote(DriveEvent stated, double? rise, string what, double torque) =>
        Scenarios.Figure(
            stated,
            rise,
            $"{what} reaches {torque:0.##} N·m {(rise > 0 ? Invariant($"in {rise:G3} s") : "at once")} ('rise-time')."
        );

    private static string ClutchTooWeak(DriveEvent stated, double torque, double load) =>
        Invariant($"In the event '{stated.Name}' the clutch's {torque:G4} N·m cannot ")
        + Invariant($"take up a load of {load:G4} N·m. Check its 'torque' and 'load'.");

    private static string HowItEngages(double drivingRpm, double drivenRpm) =>
        Invariant($"The driving side starts at {drivingRpm:0.#} rpm and the other at {drivenRpm:0.#} rpm. ")
        + "Only that first side's drivers act.";
}
