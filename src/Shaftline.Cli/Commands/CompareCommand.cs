using System.CommandLine;
using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Cli.Screens;
using Shaftline.Formats.Export;
using Shaftline.Formats.Json;
using Shaftline.Views.Report;

namespace Shaftline.Cli.Commands;

/// <summary><c>shaftline compare</c>.</summary>
internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("compare", "Variants side by side, or a sweep of one value.");
        var variants = new VariantOptions(command);
        var loader = new ModelLoader(command);
        var output = new OutputOptions(command);
        var export = new ExportOptions(command, output);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                export.Validate(parsed);
                var (planned, sweptKey) = variants.Read(parsed, loader.Overrides(parsed));

                // All are read before any is calculated, so that a mistake in the last costs no time.
                LoadedModel[] models =
                [
                    .. planned.Select(each => loader.Load(parsed, terminal, each.File, each.Overrides)),
                ];
                Effort effort = Effort.AllCores with { Cancellation = cancellation };
                List<Variant> calculated = [];
                using (ProgressLine progress = terminal.Progress("Analysing variants", models.Length))
                {
                    foreach (var (each, model) in planned.Zip(models))
                    {
                        calculated.Add(Calculate(each.Name, model, effort));
                        progress.Step();
                    }
                }

                var comparison = new VariantComparison(calculated, sweptKey);
                IReadOnlyList<string> written = await export.WriteAsync(
                    parsed,
                    terminal,
                    models,
                    context => VariantsReport.Compose(comparison, context),
                    _ => VariantTables.Of(comparison, Application.Version, output.Units(parsed)),
                    cancellation
                );
                if (output.Json(parsed))
                {
                    VariantsJson.Write(terminal.Output, comparison);
                }
                else
                {
                    new VariantsScreen(terminal.Screen, output.Units(parsed), comparison).Show(
                        export.ReportPath(parsed)
                    );
                    ExportOptions.Show(terminal, written);
                }

                return ExitCodes.Of(comparison.Verdict);
            }
        );
        return command;
    }

    private static Variant Calculate(string name, LoadedModel model, Effort effort)
    {
        var input = new VariantInput(
            Path.GetFileName(model.Path),
            model.Sha256,
            model.Set,
            model.Values(),
            model.Warnings
        );
        try
        {
            return Variant.Of(name, input, model.Drive, effort);
        }
        catch (CalculationException failure)
        {
            throw new UsageException($"error: With {name}: {failure.Message}");
        }
    }
}
