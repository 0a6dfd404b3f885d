using System.CommandLine;
using Shaftline.Analysis;
using Shaftline.Cli.Screens;
using Shaftline.Formats.Json;
using Shaftline.Views.Report;

namespace Shaftline.Cli.Commands;

/// <summary><c>shaftline modes</c>.</summary>
internal static class ModesCommand
{
    public static Command Create(Terminal terminal)
    {
        var holzer = new Option<bool>("--holzer") { Description = "Add a Holzer table for each mode." };
        var command = new Command("modes", "Natural frequencies, mode shapes and critical speeds.") { holzer };
        var model = new ModelArgument(command);
        var output = new OutputOptions(command);
        var export = new ExportOptions(command, output, hasReport: false);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                export.Validate(parsed);
                LoadedModel loaded = model.Load(parsed, terminal);
                ModalResult modal = ModalAnalysis.Run(loaded.Drive);
                IReadOnlyList<string> written = await export.WriteAsync(
                    parsed,
                    terminal,
                    [loaded],
                    context =>
                        AnalysisReport.Frame(
                            "Natural frequencies",
                            modal.Drive,
                            context,
                            SvgExport.SectionsOf(modal, context.Units)
                        ),
                    tables => tables.Of(modal, parsed.GetValue(holzer)),
                    cancellation
                );
                if (output.Json(parsed))
                {
                    ModesJson.Write(terminal.Output, modal, loaded.Warnings, parsed.GetValue(holzer));
                }
                else
                {
                    new ModesScreen(terminal.Screen, output.Units(parsed)).Show(
                        loaded.Title,
                        modal,
                        parsed.GetValue(holzer)
                    );
                    ExportOptions.Show(terminal, written);
                }

                return ExitCodes.Success;
            }
        );
        return command;
    }
}
