using System.CommandLine;
using Shaftline.Analysis;
using Shaftline.Checks.Transients;
using Shaftline.Cli.Screens;
using Shaftline.Formats.Json;
using Shaftline.Model.Events;
using Shaftline.Model.Validation;

namespace Shaftline.Cli.Commands;

/// <summary><c>shaftline transient</c>.</summary>
internal static class TransientCommand
{
    public static Command Create(Terminal terminal)
    {
        var only = new Option<string?>("--event") { Description = "Only this event.", HelpName = "NAME" };
        var command = new Command("transient", "Follow the model's events through time, and judge their peaks.") { only };
        var model = new ModelArgument(command);
        var output = new OutputOptions(command);
        command.SetAction((parsed, cancellation) =>
        {
            LoadedModel loaded = model.Load(parsed, terminal);
            IReadOnlyList<DriveEvent> events = Chosen(loaded, parsed.GetValue(only));
            TransientAssessment assessment;
            using (terminal.Progress("Following the events", 0))
            {
                assessment = TransientAssessment.Of(new PreparedDrive(loaded.Drive), events, Effort.AllCores with { Cancellation = cancellation });
            }

            if (output.Json(parsed))
            {
                TransientJson.Write(terminal.Output, assessment, loaded.Warnings);
            }
            else
            {
                new TransientScreen(terminal.Screen, output.Units(parsed)).Show(loaded.Title, assessment);
            }

            return Task.FromResult(ExitCodes.Of(assessment.Verdict));
        });
        return command;
    }

    private static IReadOnlyList<DriveEvent> Chosen(LoadedModel loaded, string? name)
    {
        IReadOnlyList<DriveEvent> events = loaded.Drive.Events;
        if (events.Count == 0)
        {
            throw new UsageException($"{loaded.Path}:1:1: error: The model has no events. Add one, such as 'events: [{{name: start, type: run-up}}]'.");
        }

        return name is null ? events
            : events.FirstOrDefault(each => each.Name == name) is { } named ? [named]
            : throw new UsageException($"{loaded.Path}: error: There is no event called {Wording.Quote(name)}. {NearMiss.Suggest(name, [.. events.Select(each => each.Name)])}");
    }
}
