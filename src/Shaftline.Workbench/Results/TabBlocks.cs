using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Document;
using Shaftline.Views.Report;

namespace Shaftline.Workbench.Results;

/// <summary>The tabs that are made of the report's blocks alone.</summary>
internal static class TabBlocks
{
    private static readonly Measure[] Thermal = [Measure.Temperature, Measure.PowerLoss];

    public static IEnumerable<Block> Of(ResultTab tab, Assessment assessment, UnitSystem units) =>
        assessment.Cases.Count == 0
            ? []
            : tab switch
            {
                ResultTab.Campbell => CriticalsSection.Blocks(assessment, units),
                ResultTab.Governor => GovernorReport.Blocks(assessment, units),
                ResultTab.Motion => MotionSection.Blocks(assessment, units),
                _ => Heat(assessment, units),
            };

    public static string WhyEmpty(ResultTab tab, Assessment assessment) =>
        tab switch
        {
            _ when assessment.Drive.Speed is null => "This needs a speed range, which the model does not have.",
            ResultTab.Governor => "This needs a governor, or an engine with a flexible coupling.",
            ResultTab.Heat => "No coupling or damper turns vibration into heat.",
            _ => "This needs an elastic drive with some excitation.",
        };

    // Dampers are the elements that machines add, or any other whose heat is judged.
    private static IEnumerable<Block> Heat(Assessment assessment, UnitSystem units) =>
        assessment
            .Drive.Couplings.Select(coupling => coupling.Name)
            .Union(assessment.Drive.Machines.OfType<Damper>().Select(damper => damper.Name))
            .Union(assessment.Checks.Where(check => check.Measure == Measure.PowerLoss).Select(check => check.Element))
            .SelectMany(element =>
                Thermal
                    .Intersect(ResponseChoice.MeasuresOf(assessment, element))
                    .SelectMany(measure => new ResponseChoice(element, measure, null).Blocks(assessment, units))
            );
}
