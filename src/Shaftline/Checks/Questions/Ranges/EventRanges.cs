using Shaftline.Analysis;
using Shaftline.Couplings;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>
/// What a model leaves unsaid of its starts, engagements and faults. Defaults that are a worst case have no range.
/// </summary>
internal static class EventRanges
{
    /// <summary>Over the stiffness of the springs.</summary>
    public const double StiffestStops = 10;

    // Thrice the time raises a peak by √3 at most.
    private const double BoundWithinReach = 0.45;

    public static IEnumerable<AssumedFigure> Of(Trials trials, RuleContext context)
    {
        DriveEvent[] events = [.. trials.Events];
        Drive drive = trials.Drive.Stated;
        IEnumerable<AssumedFigure> own = events.SelectMany(run =>
            run.Kind switch
            {
                MotorStart start => Of(run, start, drive),
                ClutchEngagement engagement => Of(run, engagement, drive),
                ElectricalFault fault => Of(run, fault),
                _ => [],
            }
        );
        bool takesRunUpTime =
            events.Any(run => run is { Kind: SpeedRamp { RpmPerSecond: null }, Duration: null })
            || trials
                .AsAssumed.AllChecks()
                .Any(check =>
                    check is { IsStandIn: false, Utilisation: > BoundWithinReach }
                    && check.Rule.StartsWith("run-up", StringComparison.Ordinal)
                );
        bool coasts =
            drive.Speed is { RunDownTime: null }
            && events.Any(run => run is { IsImplied: true, Kind: SpeedRamp { IsRising: false } });
        return
        [
            .. own,
            .. coasts ? [RunDown(drive)] : Array.Empty<AssumedFigure>(),
            .. drive.Loads.Where(load => MayStartLoaded(load, drive)).Select(InStart),
            .. takesRunUpTime && drive.Speed is { RunUpTime: null } ? [RunUp(drive)] : Array.Empty<AssumedFigure>(),
            .. events.Length > 0 ? Stops(context) : [],
        ];
    }

    private static AssumedFigure RunUp(Drive drive) =>
        new(drive.ReferenceMass, "speed.run-up", "the time from rest to the lowest speed", RunUpTime.Of(drive))
        {
            Kind = Math.Max(0.4 * RunUpTime.Of(drive), RunUpTime.Shortest(drive)),
            Harsh = 3 * RunUpTime.Of(drive),
            CutsBothWays = drive.Engines.Count == 0,
            Ask = "the driver's maker",
            InWords = AssumedFigure.Seconds,
            Set = (each, time) => each with { Speed = each.Speed! with { RunUpTime = time } },
        };

    private static AssumedFigure RunDown(Drive drive) =>
        new(drive.ReferenceMass, "speed.run-down", "the time in which it coasts to rest", RunUpTime.Down(drive))
        {
            Kind = 0.4 * RunUpTime.Down(drive),
            Harsh = RunUpTime.SlowestDown(drive),
            Ask = drive.Engines.Count > 0 ? "the engine's maker" : "the driven machine's maker",
            InWords = AssumedFigure.Seconds,
            Set = (each, time) => each with { Speed = each.Speed! with { RunDownTime = time } },
        };

    /// <summary>
    /// A load that is always there may be so from rest, unless it is of a kind that builds up with speed. So may a
    /// charge that stays in its machine.
    /// </summary>
    private static bool MayStartLoaded(Load load, Drive drive) =>
        load is { InStart: null, Law: not LoadLaw.Propeller, TorqueTable: null, PowerTable: null }
        && (load.Fixed || new MachineName(load.Machine).Mentions("ball", "conveyor", "kiln", "mixer"))
        && drive is { Speed: not null, Engines.Count: 0 }
        && drive.Machines.All(machine => machine.Name != load.Name)
        && !new MachineName(load.Machine).Mentions(
            "centrifugal",
            "pump",
            "fan",
            "blower",
            "compressor",
            "generator",
            "alternator",
            "propeller"
        );

    private static AssumedFigure InStart(Load load) =>
        new(load.Label, $"loads.{load.Label}.in-start", $"the load on '{load.Label}' in a start", 0)
        {
            Kind = 0,
            Harsh = 1,
            Ask = "its maker",
            InWords = AssumedFigure.PerCent,
            Set = (drive, fraction) =>
                drive with
                {
                    Loads = AssumedFigure.Changed(
                        drive.Loads,
                        each => each.Label == load.Label,
                        each => each with { InStart = fraction }
                    ),
                },
        };

    private static IEnumerable<AssumedFigure> Stops(RuleContext context) =>
        from fitted in context.Problem.Network.Couplings
        where fitted is { Behaviour.HasFriction: true, Coupling.StopStiffness: null }
        let springs = fitted.Behaviour.Stiffness(0)
        select new AssumedFigure(
            fitted.Name,
            $"couplings.{fitted.Name}.stop-stiffness",
            $"the stiffness of the stops in '{fitted.Name}'",
            TimeNetwork.StopStiffness * springs
        )
        {
            Kind = 2 * springs,
            Harsh = StiffestStops * springs,
            IsOfEvents = true,
            Ask = "its maker",
            InWords = stiffness => $"{Phrases.Number(stiffness / 1e6)} MN·m/rad",
            Set = (drive, stiffness) =>
                AssumedFigure.WithCoupling(drive, fitted.Name, coupling => coupling with { StopStiffness = stiffness }),
        };

    private static IEnumerable<AssumedFigure> Of(DriveEvent run, MotorStart start, Drive drive)
    {
        bool isSynchronous = start.MachineIn(drive)!.IsSynchronous;
        string described = start.StandIn is null ? "" : ", describe it under 'motors'";
        string ask = run.IsImplied ? $"the motor's maker{described}, add the event '{run.Name}'" : "the motor's maker";
        if (isSynchronous && start.PulsatingTorque is null)
        {
            yield return Figure<MotorStart>(
                run,
                "pulsating-torque",
                "the pulsating torque in the start",
                (MotorStart.DefaultPulsation, 0.3, MotorStart.DefaultPulsation),
                ask,
                (own, size) => own with { PulsatingTorque = size }
            );
        }

        if (start.SwitchingTorque is null)
        {
            double usual = start.Switching;
            yield return Figure<MotorStart>(
                run,
                "switching-torque",
                "the torque of switching on",
                (usual, Math.Min(0.6 * usual, 3), 1.5 * usual),
                ask,
                (own, size) => own with { SwitchingTorque = size }
            );
        }

        if (start is { Decay: null, Switching: > 0 })
        {
            yield return Figure<MotorStart>(
                run,
                "decay",
                "the time constant of the switching torque",
                (MotorStart.DefaultDecay, 0.05, 0.4),
                ask,
                (own, time) => own with { Decay = time }
            ) with
            {
                InWords = AssumedFigure.Seconds,
            };
        }

        if (start.MeanTorque is null)
        {
            // A weak synchronous motor lingers in each resonance, and a strong motor of either kind jerks harder.

            yield return Figure<MotorStart>(
                run,
                "mean-torque",
                "the motor's starting torque",
                (1, 0.6, isSynchronous ? 1.3 : 1.5),
                ask,
                (own, size) => own with { AssumedTorque = size }
            ) with
            {
                CutsBothWays = isSynchronous,
            };
        }

        if (start.MeanTorque is null && start.MachineIn(drive) is { IsSynchronous: false, AirGap.Breakdown: null })
        {
            yield return Figure<MotorStart>(
                run,
                "mean-torque",
                "the motor's breakdown torque",
                AirGapRanges.Breakdown,
                ask,
                (own, size) => own with { AssumedBreakdown = size }
            );
        }
    }

    private static IEnumerable<AssumedFigure> Of(DriveEvent run, ClutchEngagement engagement, Drive drive)
    {
        Clutch clutch = engagement.ClutchIn(drive)!;
        string ask = run.IsImplied ? $"the clutch's maker, add the event '{run.Name}'" : "the clutch's maker";
        double carried = drive.Speed is null
            ? 0
            : new RigidDrive(drive, Loading.AsStated).TorqueIn(clutch, drive.Speed.RatedRpm);
        if ((engagement.Torque ?? clutch.SlipTorque) is null && carried > 0)
        {
            yield return Figure<ClutchEngagement>(
                run,
                "torque",
                $"the torque of '{clutch.Name}' while it slips",
                (ClutchEngagement.DefaultCapacity * carried, 1.2 * carried, 2 * carried),
                ask,
                (own, torque) => own with { Torque = torque }
            ) with
            {
                InWords = AssumedFigure.Torque,
            };
        }

        if (engagement.RiseTime is null)
        {
            double assumed = run.IsImplied ? ClutchEngagement.ImpliedRiseTime : 0;
            yield return Figure<ClutchEngagement>(
                run,
                "rise-time",
                $"the time in which '{clutch.Name}' takes hold",
                (assumed, 1, Math.Min(assumed, 0.1)),
                ask,
                (own, time) => own with { RiseTime = time }
            ) with
            {
                InWords = AssumedFigure.Seconds,
            };
        }
    }

    private static IEnumerable<AssumedFigure> Of(DriveEvent run, ElectricalFault fault)
    {
        const string Ask = "the machine's maker";
        if (fault.PowerFactor is null)
        {
            yield return Figure<ElectricalFault>(
                run,
                "power-factor",
                "the machine's shaft power over its apparent power",
                (ElectricalFault.DefaultPowerFactor, 0.9, 0.75),
                Ask,
                (own, factor) => own with { PowerFactor = factor }
            ) with
            {
                InWords = Phrases.Number,
            };
        }

        if (fault.Decay is null)
        {
            yield return Figure<ElectricalFault>(
                run,
                "decay",
                "the time constant of the fault's torques",
                (ElectricalFault.DefaultDecay, 0.05, 0.4),
                Ask,
                (own, time) => own with { Decay = time }
            ) with
            {
                InWords = AssumedFigure.Seconds,
            };
        }
    }

    private static AssumedFigure Figure<T>(
        DriveEvent run,
        string key,
        string title,
        (double Assumed, double Kind, double Harsh) range,
        string ask,
        Func<T, double, T> set
    )
        where T : EventKind =>
        new(run.Name, $"events.{run.Name}.{key}", title, range.Assumed)
        {
            Kind = range.Kind,
            Harsh = range.Harsh,
            IsOfEvents = true,
            Group = $"event {run.Name}",
            Ask = ask,
            InWords = AssumedFigure.OfRatedTorque,
            Set = (drive, value) =>
                drive with
                {
                    Events = AssumedFigure.Changed(
                        drive.Events,
                        each => each.Name == run.Name,
                        each => each with { Kind = set((T)each.Kind, value) }
                    ),
                },
        };
}
