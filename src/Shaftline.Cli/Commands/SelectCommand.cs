using System.CommandLine;
using System.CommandLine.Parsing;
using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Cli.Screens;
using Shaftline.Couplings;
using Shaftline.Formats.Export;
using Shaftline.Formats.Json;
using Shaftline.Model;
using Shaftline.Selection;
using Shaftline.Views.Report;
using SelectionWording = Shaftline.Views.SelectionWording;

namespace Shaftline.Cli.Commands;

/// <summary><c>shaftline select</c>.</summary>
internal static class SelectCommand
{
    public static Command Create(Terminal terminal)
    {
        var coupling = new Option<string?>("--coupling")
        {
            Description = "The coupling to choose, if the model leaves that open.",
            HelpName = "NAME",
        };
        var by = new Option<RankBy>("--by")
        {
            Description = "Rank the passing parts by this. The default is the smallest with a sensible margin.",
            HelpName = "margin|weight|diameter",
            CustomParser = ParseRanking,
        };
        var all = new Option<bool>("--all") { Description = "List every part, not only the leading ones." };

        var command = new Command("select", "Try every catalogue part in the drive, and rank them.")
        {
            coupling,
            by,
            all,
        };
        var documents = new ReportOptions(
            command,
            "Write a comparison of the leading parts, as one HTML file or as a PDF.",
            hasEnquiry: true
        );
        var apply = new ApplyOption(command);
        var model = new ModelArgument(command);
        var constraintOptions = new ConstraintOptions(command);
        var output = new OutputOptions(command);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                documents.Validate(parsed);
                var (reportPath, enquiryPath) = (documents.ReportPath(parsed), documents.EnquiryPath(parsed));
                LoadedModel loaded = model.Load(parsed, terminal, allowOpenCoupling: true);
                loaded.RequireSpeed();
                var replacement = new Replacement(
                    terminal,
                    new([loaded], parsed.GetValue<string[]>("--catalog") ?? [])
                );
                Array.ForEach([.. new[] { reportPath, enquiryPath }.OfType<string>()], replacement.RequireFree);

                Catalog catalog = loaded.Parts.All;
                PartConstraints constraints = constraintOptions.Read(parsed, catalog);
                IReadOnlyList<Part> parts = constraints.PartsOf(catalog);
                Func<Candidate, bool>? toApply = apply.Read(parsed, catalog, parts);
                Effort effort = Effort.AllCores with { Cancellation = cancellation };
                var task = new SelectionTask(
                    loaded.Drive,
                    CouplingToChoose(loaded, parsed.GetValue(coupling)),
                    constraints
                );
                SelectionResult result;
                using (ProgressLine progress = terminal.Progress("Trying parts", parts.Count))
                {
                    List<Candidate> ranked = Selector.Rank(task, parts, parsed.GetValue(by), effort, progress.Step);
                    progress.Say("Working out advice");
                    result = Selector.Advise(task, ranked, withMap: reportPath is not null, effort);
                    List<ExportedFile> files = [];
                    ReportContext Context() =>
                        new(
                            Path.GetFileName(loaded.Path),
                            loaded.Sha256,
                            Application.Version,
                            output.Units(parsed),
                            loaded.Warnings
                        )
                        {
                            Set = loaded.Set,
                        };
                    if (reportPath is not null)
                    {
                        progress.Say("Comparing the leading parts");
                        var compared = new ComparedSelection(
                            result,
                            Comparison.Of(task, Comparison.Leaders(ranked), effort),
                            parsed.GetValue(by),
                            constraints
                        );
                        files.Add(
                            await documents.FileAsync(
                                parsed,
                                reportPath,
                                SelectionReport.Compose(compared, Context()),
                                cancellation
                            )
                        );
                    }

                    if (enquiryPath is not null)
                    {
                        Assessment chosen = Comparison
                            .Of(task, [ranked.First(toApply ?? (_ => true))], effort)[0]
                            .Assessment;
                        files.Add(
                            await documents.FileAsync(
                                parsed,
                                enquiryPath,
                                EnquirySheet.Compose(chosen, result.Coupling, Context()),
                                cancellation
                            )
                        );
                    }

                    replacement.Write(files);
                }

                if (output.Json(parsed))
                {
                    SelectionJson.Write(terminal.Output, result, loaded.Warnings);
                }
                else
                {
                    new SelectionScreen(terminal.Screen, output.Units(parsed)).Show(
                        loaded.Title,
                        result,
                        parsed.GetValue(all),
                        reportPath
                    );
                    ExportOptions.Show(terminal, enquiryPath is null ? [] : [$"Enquiry: {enquiryPath}"]);
                }

                // The model is not changed unless the user has seen why.
                terminal.RequireOutput();
                return ExitCodes.Of(toApply is null ? result.Verdict : Apply(result.Candidates.First(toApply)));

                Verdict Apply(Candidate chosen)
                {
                    if (chosen.Status == Verdict.Fail)
                    {
                        terminal.Message(
                            $"{loaded.Path}: error: {chosen.Name} fails, so the model was left as it is. "
                                + $"It is governed by: {SelectionWording.Governing(chosen)}."
                        );
                        return chosen.Status;
                    }

                    IEnumerable<string> lines = SelectionScreen.Applied(
                        loaded.Path,
                        chosen,
                        ApplyOption.Write(loaded, chosen, constraints.AmbientCelsius, output.Units(parsed), effort)
                    );
                    foreach (string line in lines)
                    {
                        (output.Json(parsed) ? terminal.Error : terminal.Text).WriteLine(Terminal.Printable(line));
                    }

                    return chosen.Status;
                }
            }
        );
        return command;
    }

    private static RankBy ParseRanking(ArgumentResult result)
    {
        string word = result.Tokens[0].Value;
        if (word.All(char.IsAsciiLetter) && Enum.TryParse(word, ignoreCase: true, out RankBy by))
        {
            return by;
        }

        result.AddError($"--by takes 'margin', 'weight' or 'diameter', not {Phrases.Quote(word)}.");
        return default;
    }

    private static string CouplingToChoose(LoadedModel loaded, string? named)
    {
        string? chosen = named ?? CouplingChoice.Evident(loaded.Drive);
        string? problem = CouplingChoice.Problem(loaded.Drive, chosen, "--coupling ");
        return problem is null && chosen is not null
            ? chosen
            : throw new UsageException($"{loaded.Path}: error: {problem}");
    }
}
