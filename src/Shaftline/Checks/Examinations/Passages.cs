using Shaftline.Analysis;
using Shaftline.Hazards;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>
/// The critical speeds below the running range that no event passes through: by the run-up bound where that settles
/// them, and otherwise by asking for the start to be simulated.
/// </summary>
internal static class Passages
{
    public static void Examine(TrainJudge judge)
    {
        Drive drive = judge.Problem.Drive;
        Conditions passing = judge.Stated with { Regime = Regime.Passage };

        // No air gap acts in a start, so a case that differs only in that has the start of another.
        bool isRepeat = drive.Machines.Any(machine => machine is ElectricalMachine { AirGap.InCase: not null });
        if (
            isRepeat
            || judge.WatchedIn(passing).Length == 0
            || Starting.Starters(drive).All(name => drive.Waives(HazardKind.Start, name))
        )
        {
            return;
        }

        var bound = new RunUpBound(judge.Problem, judge.WatchedIn(passing));
        if (!IsStatedDeclutched(judge, isStart: true))
        {
            ExamineStart(judge, bound);
        }

        if (!IsStatedDeclutched(judge, isStart: false) && MayExceedInCoasting(judge, bound))
        {
            AskForStop(judge);
        }
    }

    /// <summary>The model's own start, or stop, has a clutch out that is in here.</summary>
    private static bool IsStatedDeclutched(TrainJudge judge, bool isStart)
    {
        Drive whole = judge.Rules.Context.Whole.Drive;
        return whole.Events.Any(run =>
            run is { IsImplied: false, IsAbnormal: false }
            && (run.Kind is SpeedRamp ramp ? ramp.IsRising == isStart : isStart && run.Kind is MotorStart)
            && whole.Cases.Any(each =>
                each.Name == run.Case
                && judge.Problem.Drive.Clutches.Any(clutch => each.OpenClutches.Contains(clutch.Name))
            )
        );
    }

    private static void ExamineStart(TrainJudge judge, RunUpBound bound)
    {
        var simulated = EventPlan.Passages(judge.Problem.Drive, judge.OperatingCase);
        bool needsRunUp = simulated.Count == 0 && bound.IsOutrunByAcceleration();
        foreach (
            Conditions each in CasePlan.Passages(judge.Problem, judge.Rules.CouplingStates, judge.Stated, simulated)
        )
        {
            List<CaseResult> results = judge.Calculate(each);
            bool isExceeded = results.Exists(result =>
                result.Points.Any(point => point.Utilisations.Any(used => used > 1))
            );
            bool isSimulated = each.Speeds!.MaxRpm > SpeedRampScenario.SlowestRpm(judge.Problem.Drive);
            needsRunUp |= isSimulated && (isExceeded || !results.TrueForAll(bound.Holds));
            if (!isExceeded)
            {
                judge.Enter(each, results);
            }
        }

        if (needsRunUp)
        {
            judge.Ledger.OpenPassages.Add(new(judge.OperatingCase, IsRising: true));
        }
    }

    /// <summary>A stop has a bound of its own, at its slowest, which is not shown.</summary>
    private static bool MayExceedInCoasting(TrainJudge judge, RunUpBound bound)
    {
        Drive drive = judge.Problem.Drive;

        // A converter that is switched off gives no ripple, but the bound would count it.
        bool isExcited =
            drive.Machines.Any(machine => machine is PistonMachine)
            || !drive.Machines.Any(machine => machine is Motor { Converter: not null });
        // A torque that is typed at a driver is that driver's too.
        bool isOnlyByDrivers =
            drive.Machines.Count == 0
            && drive.Excitations.All(excitation => drive.Drivers.Any(driver => driver.At == excitation.At));
        bool coasts =
            isExcited && (drive.Engines.Count > 0 || !isOnlyByDrivers || drive.Speed!.RunDownTime is not null);
        return coasts
            && CasePlan
                .Passages(judge.Problem, judge.Rules.CouplingStates, judge.Stated with { IsStopping = true }, [])
                .Where(each => each.Speeds!.MaxRpm > SpeedRampScenario.SlowestRpm(drive))
                .Any(each => !judge.Calculate(each).TrueForAll(bound.Holds));
    }

    private static void AskForStop(TrainJudge judge)
    {
        bool isStated = judge.Problem.Drive.Events.Any(run =>
            run is { Kind: SpeedRamp { IsRising: false }, IsAbnormal: false } && run.Case == judge.OperatingCase
        );
        if (!isStated)
        {
            judge.Ledger.OpenPassages.Add(new(judge.OperatingCase, IsRising: false));
        }
    }
}
