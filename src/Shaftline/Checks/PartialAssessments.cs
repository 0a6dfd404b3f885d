using Shaftline.Analysis;
using Shaftline.Checks.Transients;

namespace Shaftline.Checks;

/// <summary>Assessments that leave the checks of steady running out, and so give no verdict on the drive.</summary>
internal static class PartialAssessments
{
    /// <summary>The modes, and with a speed range the nominal case: a small part of the work, to show while the rest is done.</summary>
    public static Assessment Nominal(PreparedDrive drive, Effort effort)
    {
        PreparedPart stated = drive.Parts[0];
        ModalResult modal = ModalAnalysis.Run(stated.Drive, stated.Excitation);
        SteadyProblem? problem = stated.Drive.Speed is null ? null : stated.NewProblem();
        return new Assessment
        {
            Drive = stated.Drive,
            Modal = modal,
            Cases = problem is null ? [] : [new SpeedSweep(problem, effort).Run(new Conditions(), [], SpeedGrid.Corners(problem))[0]],
            Checks = [],
            Assumptions = modal.Assumptions,
        };
    }

    /// <summary>All that can be said of a drive with no speed range: its modes and its events.</summary>
    public static Assessment WithoutSpeeds(PreparedDrive drive, Effort effort)
    {
        Assessment modes = Nominal(drive, effort);
        var events = TransientAssessment.Of(drive, drive.Stated.Events, effort);
        return modes with { Events = events.Events, Checks = events.Checks, Assumptions = [.. modes.Assumptions.Union(events.Assumptions)] };
    }
}
