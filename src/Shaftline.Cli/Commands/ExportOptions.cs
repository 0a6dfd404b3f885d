using System.CommandLine;
using Shaftline.Formats.Export;
using Shaftline.Formats.Units;
using Shaftline.Views.Document;
using Shaftline.Views.Report;

namespace Shaftline.Cli.Commands;

/// <summary>The options that write a result to files.</summary>
internal sealed class ExportOptions
{
    private readonly Option<string?> workbook = new("--xlsx")
    {
        Description = "Write the inputs and results as an Excel workbook.",
        HelpName = "FILE.xlsx",
    };
    private readonly Option<string?> csv = new("--csv")
    {
        Description = "Write the workbook's tables as CSV files into this folder.",
        HelpName = "DIR",
    };
    private readonly Option<string?> svg = new("--svg")
    {
        Description = "Write each chart as an SVG file into this folder.",
        HelpName = "DIR",
    };
    private readonly Option<bool> overwrite = new(Replacement.Flag)
    {
        Description = "Replace also a workbook or table that Shaftline did not write.",
    };
    private readonly OutputOptions output;
    private readonly ReportOptions? documents;

    public ExportOptions(Command command, OutputOptions output, bool hasReport = true, bool hasEnquiry = false)
    {
        this.output = output;
        documents = hasReport ? new(command, "Write the report, as one HTML file or as a PDF.", hasEnquiry) : null;
        foreach (Option option in new Option[] { workbook, csv, svg, overwrite })
        {
            command.Add(option);
        }
    }

    public string? ReportPath(ParseResult parsed) => documents?.ReportPath(parsed);

    public string? EnquiryPath(ParseResult parsed) => documents?.EnquiryPath(parsed);

    /// <summary>Refuses a mistaken name before any time is spent on the calculation.</summary>
    public void Validate(ParseResult parsed)
    {
        documents?.Validate(parsed);
        OutputFile.RequireEnding(workbook.Name, parsed.GetValue(workbook), ".xlsx");
        foreach (Option<string?> option in new[] { csv, svg })
        {
            if (parsed.GetValue(option) is { } folder && (string.IsNullOrWhiteSpace(folder) || File.Exists(folder)))
            {
                throw new UsageException(
                    $"error: {option.Name} needs a folder to write its files into, and '{folder}' is not one."
                );
            }
        }
    }

    /// <summary>
    /// Writes what was asked for, and returns a line about each for the screen. The first model is the one that the
    /// result is of.
    /// </summary>
    public async Task<IReadOnlyList<string>> WriteAsync(
        ParseResult parsed,
        Terminal terminal,
        IReadOnlyList<LoadedModel> models,
        Func<ReportContext, ReportDocument> compose,
        Func<ResultTables, IReadOnlyList<ResultTable>> tabulate,
        CancellationToken cancellation,
        Func<ReportContext, ReportDocument>? enquire = null
    )
    {
        var (reportPath, workbookPath, csvFolder, svgFolder) = (
            ReportPath(parsed),
            parsed.GetValue(workbook),
            parsed.GetValue(csv),
            parsed.GetValue(svg)
        );
        if ((reportPath ?? EnquiryPath(parsed) ?? workbookPath ?? csvFolder ?? svgFolder) is null)
        {
            return [];
        }

        var context = new ReportContext(
            Path.GetFileName(models[0].Path),
            models[0].Sha256,
            Application.Version,
            output.Units(parsed),
            models[0].Warnings
        )
        {
            Set = models[0].Set,
        };
        var document = new Lazy<ReportDocument>(() => compose(context));
        var tables = new Lazy<IReadOnlyList<ResultTable>>(() =>
            tabulate(
                new(context.FileName, context.InputSha256, context.Version, context.Units, context.InputWarnings)
                {
                    Set = context.Set,
                }
            )
        );
        List<ExportedFile> files = [];
        List<string> lines = [];
        if (reportPath is not null)
        {
            files.Add(await documents!.FileAsync(parsed, reportPath, document.Value, cancellation));
        }

        if (EnquiryPath(parsed) is { } enquiryPath)
        {
            files.Add(await documents!.FileAsync(parsed, enquiryPath, enquire!(context), cancellation));
            lines.Add($"Enquiry: {enquiryPath}");
        }

        if (workbookPath is not null)
        {
            files.Add(
                new(workbookPath, stream =>
                    WarnOfLeftOut(terminal, workbookPath, WorkbookExport.Write(stream, tables.Value))
                )
                {
                    IsOwn = OwnOutputs.IsWorkbook,
                    IsData = true,
                }
            );
            lines.Add($"Workbook: {workbookPath}");
        }

        AddFolder("Tables", csvFolder, () => CsvExport.Files(tables.Value));
        AddFolder("Charts", svgFolder, () =>
            SvgExport.Files(document.Value.Sections).ConvertAll(file => file with { IsOwn = OwnOutputs.IsChart })
        );
        var inputs = new InputFiles(models, parsed.GetValue<string[]>("--catalog") ?? []);
        new Replacement(terminal, inputs, parsed.GetValue(overwrite)).Write(files, () =>
            Array.ForEach([csvFolder, svgFolder], MakeFolder)
        );
        return lines;

        void AddFolder(string label, string? folder, Func<List<ExportedFile>> list)
        {
            if (folder is not null)
            {
                List<ExportedFile> own = list();
                files.AddRange(own.Select(file => file with { Name = Path.Join(folder, file.Name) }));
                lines.Add(
                    $"{label}: {NumberText.Significant(own.Count)} {(own.Count == 1 ? "file" : "files")} in {folder}"
                );
            }
        }
    }

    public static void Show(Terminal terminal, IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            terminal.Text.WriteLine(Terminal.Printable(line));
        }
    }

    private static void WarnOfLeftOut(Terminal terminal, string path, IReadOnlyList<string> names)
    {
        if (names.Count > 0)
        {
            terminal.Message(
                $"{path}: warning: The workbook is full, and leaves out {NumberText.Significant(names.Count)} of the "
                    + "tables, which its sheet 'Contents' names. --csv writes them all."
            );
        }
    }

    private static void MakeFolder(string? folder)
    {
        try
        {
            if (folder is not null)
            {
                Directory.CreateDirectory(folder);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new UsageException(
                $"{folder}: error: The folder could not be made. Check its path, and that you may write there."
            );
        }
    }
}
