using Shaftline.Analysis;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>Checks on whether an event can happen at all.</summary>
internal static class StartChecks
{
    /// <summary>A motor that cannot lift its load to speed fails, whatever its torques are.</summary>
    public static IEnumerable<Check> Stall(EventResult result, Drive drive)
    {
        if (result is { Scenario.StallRpm: { } stall, Event.Kind: MotorStart start })
        {
            yield return new Check
            {
                Element = start.MachineIn(drive)!.Name,
                Rule = "start",
                Title = "Speed reached in the start",
                Quantity = Quantity.Speed,
                Status = CheckStatus.Fail,
                Source = "the motor's and the load's curves",
                Basis = Basis.Stated,
                Case = result.Name,
                Event = result.Event.Name,
                Value = stall,
                Limit = drive.Speed!.RatedRpm,
                Note =
                    Invariant($"The motor stalls at {stall:0} rpm, where the load takes all of its torque. ")
                    + Invariant($"Check 'mean-torque', 'voltage' and the 'load' in the start.")
                    + (
                        start.Together is null && start.AlikeIn(drive).Length > 1
                            ? " If the motors start as one, add 'together: true'."
                            : ""
                    ),
            };
        }
    }

    /// <summary>An event that the drive implies, and that the model lacks the data for.</summary>
    public static Check NotRun(DriveEvent implied, Drive drive, string why) =>
        new()
        {
            Element = implied.Masses(drive).FirstOrDefault() ?? drive.ReferenceMass,
            Rule = "event",
            Title = $"The {implied.Kind.Title}",
            Quantity = Quantity.Number,
            Status = CheckStatus.Unknown,
            Source = "what the drive contains",
            Basis = Basis.Method,
            Case = implied.Name,
            Note = why,
        };
}
