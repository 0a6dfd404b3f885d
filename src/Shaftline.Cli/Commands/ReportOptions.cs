using System.CommandLine;
using System.Text;
using Shaftline.Formats;
using Shaftline.Formats.Export;
using Shaftline.Model;
using Shaftline.Views.Document;
using Shaftline.Views.Report;

namespace Shaftline.Cli.Commands;

/// <summary>The options that write a document, as HTML or as PDF by its file's ending.</summary>
internal sealed class ReportOptions
{
    private readonly Option<string?> report;

    private readonly Option<string?> enquiry = new("--enquiry")
    {
        Description = "Write an enquiry sheet for the coupling's maker.",
        HelpName = "FILE.html|FILE.pdf",
    };

    private readonly Option<Paper?> paper = new("--paper")
    {
        Description = "The size of the page. The default is the model's, or A4.",
        HelpName = "a4|letter",
        CustomParser = result =>
        {
            string word = result.Tokens[0].Value.ToUpperInvariant();
            if (word is not ("A4" or "LETTER"))
            {
                result.AddError($"--paper takes 'a4' or 'letter', not {Phrases.Quote(result.Tokens[0].Value)}.");
            }

            return word == "LETTER" ? Paper.Letter : Paper.A4;
        },
    };

    public ReportOptions(Command command, string description, bool hasEnquiry = false)
    {
        report = new("--report") { Description = description, HelpName = "FILE.html|FILE.pdf" };
        command.Add(report);
        command.Add(paper);
        if (hasEnquiry)
        {
            command.Add(enquiry);
        }
    }

    public string? ReportPath(ParseResult parsed) => parsed.GetValue(report);

    public string? EnquiryPath(ParseResult parsed) => parsed.GetValue(enquiry);

    /// <summary>
    /// Refuses a mistaken name, or a PDF with no browser, before any time is spent on the calculation.
    /// </summary>
    public void Validate(ParseResult parsed)
    {
        foreach (Option<string?> option in new[] { report, enquiry })
        {
            string? path = parsed.GetValue(option);
            OutputFile.RequireEnding(option.Name, path, ".html", ".pdf", ".htm");
            _ = path is not null && IsPdf(path) ? PrinterFor(path) : null;
        }

        if (
            ReportPath(parsed) is { } same
            && EnquiryPath(parsed) is { } other
            && Path.GetFullPath(same) == Path.GetFullPath(other)
        )
        {
            throw new UsageException("error: --report and --enquiry need a file each.");
        }
    }

    public async Task<ExportedFile> FileAsync(
        ParseResult parsed,
        string path,
        ReportDocument document,
        CancellationToken cancellation
    )
    {
        string page = await ReportRenderer.RenderAsync(
            document with
            {
                Paper = parsed.GetValue(paper) ?? document.Paper,
            }
        );
        try
        {
            byte[] bytes = IsPdf(path)
                ? await PrinterFor(path).PrintAsync(page, cancellation)
                : Encoding.UTF8.GetBytes(page);
            return new(path, stream => stream.Write(bytes))
            {
                IsOwn = IsPdf(path) ? PdfPages.IsOwn : OwnOutputs.IsReport,
            };
        }
        catch (InputException error)
        {
            throw Refusal(path, error);
        }
    }

    private static bool IsPdf(string path) => path.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase);

    private static PdfPrinter PrinterFor(string path)
    {
        try
        {
            return new(InstalledBrowser.Find(Environment.GetEnvironmentVariable));
        }
        catch (InputException error)
        {
            throw Refusal(path, error);
        }
    }

    private static UsageException Refusal(string path, InputException error) =>
        new($"{path}: error: {error.Message} {error.Suggestion}");
}
