using System.CommandLine;
using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Cli.Screens;
using Shaftline.Formats.Json;
using Shaftline.Views.Report;

namespace Shaftline.Cli.Commands;

/// <summary><c>shaftline analyze</c>.</summary>
internal static class AnalyzeCommand
{
    public static Command Create(Terminal terminal)
    {
        var report = new Option<string?>("--report") { Description = "Write the report as one HTML file.", HelpName = "FILE.html" };
        var command = new Command("analyze", "Modes, response at every speed, checks and a verdict.") { report };
        var model = new ModelArgument(command);
        var output = new OutputOptions(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            string? reportPath = parsed.GetValue(report);
            OutputFile.RequireEnding(report.Name, reportPath, ".html", ".htm");
            LoadedModel loaded = model.Load(parsed, terminal);
            loaded.RequireSpeed();
            Assessment assessment = DriveAssessor.Assess(loaded.Drive, Effort.AllCores with { Cancellation = cancellation });
            if (reportPath is not null)
            {
                var context = new ReportContext(Path.GetFileName(loaded.Path), loaded.Sha256, Application.Version, output.Units(parsed), loaded.Warnings);
                OutputFile.Write(reportPath, await AnalysisReport.RenderAsync(assessment, context));
            }

            if (output.Json(parsed))
            {
                AssessmentJson.Write(terminal.Output, assessment, loaded.Warnings);
            }
            else
            {
                new AnalysisScreen(terminal.Screen, output.Units(parsed)).Show(loaded.Title, assessment, reportPath);
            }

            return ExitCodes.Of(assessment.Verdict);
        });
        return command;
    }
}
