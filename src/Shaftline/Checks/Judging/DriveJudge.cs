using Shaftline.Analysis;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>Judges a drive in all its operating cases and events, and over its tolerances.</summary>
internal static class DriveJudge
{
    /// <summary>The nominal sweep includes <paramref name="criticalSpeeds"/>.</summary>
    public static Ledger Run(
        PreparedDrive drive,
        Depth depth,
        Effort effort,
        IEnumerable<double>? criticalSpeeds = null
    )
    {
        Ledger ledger = AsAssumed(drive, depth, effort, criticalSpeeds: criticalSpeeds);
        var trials = new Trials(drive, effort) { AsAssumed = ledger };
        var inquiry = new Inquiry(trials);
        if (ledger.IsDecided)
        {
            // The first failure is enough, unless a figure of ours could lift it.
            return inquiry.CouldClearAll() ? Run(drive, Depth.Checks, effort) : ledger;
        }

        if (BareSteel.IfItLiftsFailure(trials) is { } damped)
        {
            ledger = Run(damped, depth, effort, criticalSpeeds);
            ledger.Assumptions.Add(new("Damping", Basis.Assumed, BareSteel.Note));
            ledger.Warnings.Add(BareSteel.Note);
            return ledger;
        }

        ledger.Ask(inquiry.Questions());
        return ledger;
    }

    /// <summary>With every assumed figure taken as true, and only the events that <paramref name="isRun"/>.</summary>
    public static Ledger AsAssumed(
        PreparedDrive drive,
        Depth depth,
        Effort effort,
        Func<DriveEvent, bool>? isRun = null,
        IEnumerable<double>? criticalSpeeds = null
    )
    {
        var ledger = new Ledger(depth);
        InputChecks.Of(drive.Stated).ToList().ForEach(ledger.Add);
        SteadyProblem stated = drive.Trains[0].NewProblem();
        List<TrainJudge> judges = [];
        foreach (PreparedTrain train in drive.Trains.TakeWhile(_ => !ledger.IsDecided))
        {
            judges.Add(
                train.OperatingCase is null
                    ? new TrainJudge(stated, ledger, effort) { CriticalSpeeds = criticalSpeeds ?? [] }
                    : new TrainJudge(train.NewProblem(), ledger, effort, (train.OperatingCase, stated))
            );
            Examinations.RunWithoutSweeps(judges[^1]);
        }

        judges.ForEach(Examinations.RunSweeps);
        IEnumerable<DriveEvent> events = OpenPassage.AllEvents(drive, ledger).Where(isRun ?? (_ => true));
        ledger.Events = ledger.IsDecided ? [] : new EventJudge(drive, ledger, effort).Judge(events);
        ToleranceSearch.Run(drive, stated, ledger, effort);
        foreach (Check check in SpeedRestrictions.TooLow(ledger.Restrictions, drive.Stated))
        {
            ledger.Add(check);
        }

        return ledger;
    }
}
