using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Model;

namespace Shaftline.Views.Charts;

/// <summary>An element that gets charts, under a title that may name the group it stands for.</summary>
internal sealed record ChartedElement(Connection Connection, string Title, string Note);

/// <summary>
/// Chooses the elements worth a chart: couplings, gears, checked shafts and the most loaded of the others.
/// </summary>
internal static class ChartedElements
{
    private const int UncheckedShafts = 3;
    private const int MostCharted = 16;

    public static IEnumerable<ChartedElement> Of(Assessment assessment)
    {
        // Checks come worst first. Those that could not be judged are all as bad as each other.
        int firstOpen = assessment.Checks.TakeWhile(check => check.Status != CheckStatus.Unknown).Count();
        var ranks = assessment
            .Checks.Index()
            .DistinctBy(each => each.Item.Element)
            .ToDictionary(
                each => each.Item.Element,
                each => each.Item is { Status: CheckStatus.Unknown, Utilisation: null } ? firstOpen : each.Index
            );
        double Highest(Connection element, Measure measure) =>
            Peak.Of(assessment.Cases, Readings.Of(element.Name, measure))?.Value ?? -1;
        var groups = assessment
            .Drive.Connections.OrderBy(element => ranks.GetValueOrDefault(element.Name, int.MaxValue))
            .ThenByDescending(element => element is Coupling)
            .ThenByDescending(element => Highest(element, Measure.Stress))
            .ThenByDescending(element => Highest(element, Measure.VibratoryTorque))
            .GroupBy(element => TitleOf(element, assessment.Drive))
            .Select(group => new ChartedElement(
                group.First(),
                group.Key,
                NoteOn(group.Count(), ranks.ContainsKey(group.First().Name))
            ))
            .ToList();
        var minor = groups
            .Where(each => each.Connection is Shaft or Clutch && !ranks.ContainsKey(each.Connection.Name))
            .Skip(UncheckedShafts);
        return groups
            .Except(minor)
            .Take(MostCharted)
            .OrderByDescending(each => each.Connection is Coupling)
            .ThenBy(each => each.Connection is Gear);
    }

    public static string TitleOf(Drive drive, string element) =>
        drive.Connections.FirstOrDefault(each => each.Name == element) is { } found ? TitleOf(found, drive) : element;

    // The shafts next to an engine's cylinders share a title, and so one chart.
    private static string TitleOf(Connection element, Drive drive) =>
        element switch
        {
            Coupling => $"Coupling: {element.Name}",
            Gear => $"Gear: {element.Name}",
            Clutch => $"Clutch: {element.Name}",
            FluidCoupling => $"Fluid coupling: {element.Name}",
            Shaft { AirGap.Machine: var machine } => $"Air gap: {machine}",
            _ when drive.Machines.Any(machine => machine is Damper && machine.Name == element.Name) =>
                $"Damper: {element.Name}",
            _ => drive.Engines.FirstOrDefault(engine =>
                engine.Cylinders.Contains(element.From) || engine.Cylinders.Contains(element.To)
            )
                is { } engine
                ? $"Crankshaft: {engine.Name}"
                : $"Shaft: {element.Name}",
        };

    private static string NoteOn(int members, bool isChecked) =>
        members == 1
            ? ""
            : $"Of the {Wording.Count(members)} sections of the crankshaft, "
                + $"this one {(isChecked ? "has the worst check" : "is the most loaded")}.";
}
