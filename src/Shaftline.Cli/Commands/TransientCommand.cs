using System.CommandLine;
using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Cli.Screens;
using Shaftline.Formats.Export;
using Shaftline.Formats.Json;
using Shaftline.Model;
using Shaftline.Views.Report;

namespace Shaftline.Cli.Commands;

/// <summary><c>shaftline transient</c>.</summary>
internal static class TransientCommand
{
    public static Command Create(Terminal terminal)
    {
        var only = new Option<string?>("--event") { Description = "Only this event.", HelpName = "NAME" };
        var command = new Command("transient", "Follow the model's events through time, and judge their peaks.")
        {
            only,
        };
        var model = new ModelArgument(command);
        var output = new OutputOptions(command);
        var compare = new CompareOptions(command);
        var export = new ExportOptions(command, output);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                export.Validate(parsed);
                LoadedModel loaded = model.Load(parsed, terminal);
                IReadOnlyList<DriveEvent> events = Chosen(loaded, parsed.GetValue(only));
                OtherDrive? other = compare.Read(parsed, loaded, events);
                Array.ForEach([.. other?.Warnings ?? []], terminal.Message);
                loaded = loaded with { Warnings = [.. loaded.Warnings, .. other?.Warnings ?? []] };
                TransientAssessment assessment;
                EventComparison? comparison;
                using (terminal.Progress("Following the events", 0))
                {
                    Effort effort = Effort.AllCores with { Cancellation = cancellation };
                    assessment = TransientAssessment.Of(new PreparedDrive(loaded.Drive), events, effort);
                    comparison = other is null
                        ? null
                        : new(
                            new(other.OwnLabel, assessment),
                            new(other.Label, TransientAssessment.Of(other.Drive, other.Events, effort)),
                            other.File?.Sha256
                        );
                }

                Array.ForEach([.. assessment.Warnings], warning =>
                    terminal.Message($"{loaded.Path}: warning: {warning}")
                );
                loaded = loaded with { Warnings = [.. loaded.Warnings, .. assessment.Warnings] };
                var modal = new Lazy<ModalResult>(() => ModalAnalysis.Run(loaded.Drive));
                IReadOnlyList<string> written = await export.WriteAsync(
                    parsed,
                    terminal,
                    other?.File is { } file ? [loaded, file] : [loaded],
                    context => TransientReport.Compose(assessment, modal.Value, comparison, context),
                    tables => tables.Of(assessment, modal.Value, comparison),
                    cancellation
                );
                if (!output.Json(parsed))
                {
                    new TransientScreen(terminal.Screen, output.Units(parsed)).Show(
                        loaded.Title,
                        assessment,
                        comparison,
                        export.ReportPath(parsed)
                    );
                    ExportOptions.Show(terminal, written);
                }
                else if (comparison is null)
                {
                    TransientJson.Write(terminal.Output, assessment, loaded.Warnings);
                }
                else
                {
                    ComparisonJson.Write(terminal.Output, comparison, loaded.Warnings);
                }

                return ExitCodes.Of(assessment.Verdict);
            }
        );
        return command;
    }

    private static IReadOnlyList<DriveEvent> Chosen(LoadedModel loaded, string? name)
    {
        IReadOnlyList<DriveEvent> events = loaded.Drive.Events;
        if (events.Count == 0)
        {
            throw new UsageException(
                $"{loaded.Path}:1:1: error: The model has no events. Add one, such as 'events: [{{name: start, type: "
                    + "run-up}]'."
            );
        }

        return name is null ? events
            : events.FirstOrDefault(each => each.Name == name) is { } named ? [named]
            : throw new UsageException(
                $"{loaded.Path}: error: There is no event called {Phrases.Quote(name)}. "
                    + $"{NearMiss.Suggest(name, [.. events.Select(each => each.Name)])}"
            );
    }
}
