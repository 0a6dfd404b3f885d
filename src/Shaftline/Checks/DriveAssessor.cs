using Shaftline.Analysis;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>The main job: from a valid drive with a speed range to its verdict.</summary>
internal static class DriveAssessor
{
    public static Assessment Assess(Drive drive, Effort? effort = null)
    {
        var problem = new SteadyProblem(drive);
        var duty = Duty.Of(problem);
        SpeedLimit[] limits = [.. drive.Shafts.SelectMany(StatedLimits.OnShaft), .. drive.Couplings.SelectMany(StatedLimits.OnCoupling)];
        List<string> names = [.. drive.Connections.Select(connection => connection.Name)];
        CaseResult nominal = SpeedSweep.Run(problem, [.. limits.Select(limit => Watch(limit, names.IndexOf(limit.Element)))], effort ?? Effort.AllCores);
        List<Check> checks = [.. limits.Select(limit => limit.Judge(nominal, duty)), .. drive.Couplings.SelectMany(coupling => StatedLimits.OnSpeed(coupling, problem))];
        checks.AddRange([.. drive.Couplings.SelectMany(coupling => StatedLimits.OnDuty(coupling, checks, duty))]);
        ModalResult modal = ModalAnalysis.Run(drive);
        var assessment = new Assessment
        {
            Drive = drive,
            Modal = modal,
            Cases = [nominal],
            Checks = Verdicts.WorstFirst(checks),
            Warnings = [.. MethodNotes.Warnings(problem), .. nominal.Unbounded.GroupBy(resonance => resonance.Mode).Select(UnboundedWarning)],
            Assumptions = [.. modal.Assumptions, .. MethodNotes.ForResponse(drive, problem.Excitation)],
        };
        return assessment with { Advice = [.. NextSteps.For(assessment)] };
    }

    private static Func<SpeedPoint, double> Watch(SpeedLimit limit, int element) => point => limit.Utilisation(point, element);

    private static string UnboundedWarning(IGrouping<int, UnboundedResonance> mode)
    {
        IEnumerable<string> places = mode.Take(3).Select(resonance => Invariant($"{resonance.SpeedRpm:0.#} rpm (order {resonance.Harmonic.Order:0.###})"));
        string more = mode.Count() > 3 ? Invariant($" and {mode.Count() - 3} more speeds") : "";
        return Invariant($"Mode {mode.Key} ({mode.First().FrequencyHz:G4} Hz) has no damping, so the response is unbounded at {string.Join(", ", places)}{more}.");
    }
}
