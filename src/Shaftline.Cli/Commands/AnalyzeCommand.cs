using System.CommandLine;
using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Cli.Screens;
using Shaftline.Formats.Json;
using Shaftline.Model;
using Shaftline.Views.Report;

namespace Shaftline.Cli.Commands;

/// <summary><c>shaftline analyze</c>.</summary>
internal static class AnalyzeCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("analyze", "Modes, response at every speed, checks and a verdict.");
        var model = new ModelArgument(command);
        var output = new OutputOptions(command);
        var export = new ExportOptions(command, output, hasEnquiry: true);
        var isShort = new Option<bool>("--short")
        {
            Description = "Leave the details and the appendices out of the report.",
        };
        var coupling = new Option<string?>("--coupling")
        {
            Description = "The coupling that the enquiry is for, if the model has several.",
            HelpName = "NAME",
        };
        command.Add(isShort);
        command.Add(coupling);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                export.Validate(parsed);
                LoadedModel loaded = model.Load(parsed, terminal);
                loaded.RequireSpeed();
                string enquired = export.EnquiryPath(parsed) is null ? "" : Enquired(loaded, parsed.GetValue(coupling));
                Assessment assessment = DriveAssessor.Assess(
                    loaded.Drive,
                    Effort.AllCores with
                    {
                        Cancellation = cancellation,
                    }
                );
                IReadOnlyList<string> written = await export.WriteAsync(
                    parsed,
                    terminal,
                    [loaded],
                    context => AnalysisReport.Compose(assessment, context, parsed.GetValue(isShort)),
                    tables => tables.Of(assessment),
                    cancellation,
                    context => EnquirySheet.Compose(assessment, enquired, context)
                );
                if (output.Json(parsed))
                {
                    AssessmentJson.Write(terminal.Output, assessment, loaded.Warnings);
                }
                else
                {
                    new AnalysisScreen(terminal.Screen, output.Units(parsed)).Show(
                        loaded.Title,
                        assessment,
                        export.ReportPath(parsed)
                    );
                    ExportOptions.Show(terminal, written);
                }

                return ExitCodes.Of(assessment.Verdict);
            }
        );
        return command;
    }

    private static string Enquired(LoadedModel loaded, string? named)
    {
        string[] names = [.. loaded.Drive.Couplings.Select(coupling => coupling.Name)];
        string? problem =
            names.Length == 0 ? "The model has no coupling to enquire about."
            : named is not null
                ? (
                    names.Contains(named)
                        ? null
                        : $"There is no coupling called {Phrases.Quote(named)}. {NearMiss.Suggest(named, names)}"
                )
            : EnquirySheet.Subjects(loaded.Drive).Length > 1
                ? $"Say with --coupling which the enquiry is for: {Phrases.List(names, "or")}."
            : null;
        return problem is null ? named ?? names[0] : throw new UsageException($"{loaded.Path}: error: {problem}");
    }
}
