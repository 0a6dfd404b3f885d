using System.IO.Compression;
using System.Reflection;
using System.Text;
using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats;
using Shaftline.Formats.Export;
using Shaftline.Formats.Yaml;
using Shaftline.Model;
using Shaftline.Selection;
using Shaftline.Views.Report;

namespace Shaftline.Workbench.State;

/// <summary>A file for the browser to save, and anything that the user should know of it.</summary>
internal sealed record Download(string Name, byte[] Bytes, string? Caveat = null);

/// <summary>
/// What <c>analyze</c> would write for the text as it stands. A model that it would refuse throws
/// <see cref="InputException"/>.
/// </summary>
internal sealed class Downloads(Workspace workspace, OpenFile file)
{
    public Task<Download> ReportAsync(CancellationToken cancellation) =>
        MakeAsync(
            async (assessment, context) =>
                new(
                    Path.ChangeExtension(context.FileName, ".html"),
                    Encoding.UTF8.GetBytes(await AnalysisReport.RenderAsync(assessment, context))
                ),
            cancellation
        );

    public Task<Download> PdfAsync(CancellationToken cancellation)
    {
        var printer = new PdfPrinter(InstalledBrowser.Find(Environment.GetEnvironmentVariable));
        return MakeAsync(
            async (assessment, context) =>
                new(
                    Path.ChangeExtension(context.FileName, ".pdf"),
                    await printer.PrintAsync(await AnalysisReport.RenderAsync(assessment, context), cancellation)
                ),
            cancellation
        );
    }

    /// <summary>One sheet, or an archive of them if the couplings are of several parts.</summary>
    public Task<Download> EnquiryAsync(CancellationToken cancellation) =>
        MakeAsync(
            async (assessment, context) =>
            {
                string stem = $"{Path.GetFileNameWithoutExtension(context.FileName)}-enquiry";
                var names = new UniqueNames();
                List<Download> sheets = [];
                foreach (string coupling in EnquirySheet.Subjects(assessment.Drive))
                {
                    string page = await ReportRenderer.RenderAsync(EnquirySheet.Compose(assessment, coupling, context));
                    sheets.Add(new(names.File($"{stem} {coupling}", ".html"), Encoding.UTF8.GetBytes(page)));
                }

                return sheets switch
                {
                    [] => throw new InputException(
                        "The model has no coupling to enquire about.",
                        "Add one under Couplings."
                    ),
                    [var only] => only,
                    _ => new($"{stem}.zip", Zipped(sheets)),
                };
            },
            cancellation
        );

    public Task<Download> WorkbookAsync(CancellationToken cancellation) =>
        MakeAsync(
            (assessment, context) =>
            {
                using var stream = new MemoryStream();
                var tables = new ResultTables(
                    context.FileName,
                    context.InputSha256,
                    context.Version,
                    context.Units,
                    context.InputWarnings
                );
                string? caveat =
                    WorkbookExport.Write(stream, tables.Of(assessment)).Count > 0
                        ? "The workbook is full, and leaves out the tables that its sheet 'Contents' names."
                        : null;
                return Task.FromResult(
                    new Download(Path.ChangeExtension(context.FileName, ".xlsx"), stream.ToArray(), caveat)
                );
            },
            cancellation
        );

    /// <summary>What <c>select --report</c> would write.</summary>
    public async Task<Download> ComparisonAsync(ComparedSelection selection, ModelDocument document) =>
        new(
            $"{Path.GetFileNameWithoutExtension(document.FileName)}-selection.html",
            Encoding.UTF8.GetBytes(await SelectionReport.RenderAsync(selection, ContextOf(document)))
        );

    private static byte[] Zipped(IEnumerable<Download> files)
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (Download each in files)
            {
                using Stream entry = zip.CreateEntry(each.Name).Open();
                entry.Write(each.Bytes);
            }
        }

        return stream.ToArray();
    }

    private ReportContext ContextOf(ModelDocument document)
    {
        string version = typeof(Downloads)
            .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()
            ?.InformationalVersion
            ?? "";
        return new(
            Path.GetFileName(document.FileName),
            document.Sha256,
            version,
            workspace.Units,
            [.. document.Diagnostics.Select(each => each.ToString())]
        );
    }

    private Task<Download> MakeAsync(
        Func<Assessment, ReportContext, Task<Download>> write,
        CancellationToken cancellation
    )
    {
        ModelDocument document = ModelReader.ReadBytes(
            file.Bytes(),
            workspace.FileName,
            workspace.Files,
            new ReadOptions { Parts = workspace.Parts }
        );
        if (document.Diagnostics.FirstOrDefault(each => each.Severity == Severity.Error) is { } error)
        {
            throw new InputException(error.Message, error.Suggestion);
        }

        if (document.Drive is not { Speed: not null } drive)
        {
            throw new InputException("The model has no speed range, which a response needs.", "Add one under General.");
        }

        ReportContext context = ContextOf(document);
        return Task.Run(
            () => write(DriveAssessor.Assess(drive, Effort.AllCores with { Cancellation = cancellation }), context),
            cancellation
        );
    }
}
