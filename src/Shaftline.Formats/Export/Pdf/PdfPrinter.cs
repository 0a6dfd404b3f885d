using System.ComponentModel;
using System.Diagnostics;

namespace Shaftline.Formats.Export;

/// <summary>Prints a report's page with a browser that shows no window and has a profile of its own.</summary>
internal sealed class PdfPrinter(string browser)
{
    private static readonly TimeSpan Longest = TimeSpan.FromMinutes(3);

    private static readonly string[] Flags =
    [
        "--headless",
        "--disable-gpu",
        "--no-first-run",
        "--disable-extensions",
        "--disable-background-networking",
        "--disable-component-update",
        "--use-mock-keychain",
        "--password-store=basic",
        "--no-pdf-header-footer",
        "--generate-pdf-document-outline",
    ];

    private static readonly string[] WithoutSandbox = ["--no-sandbox"];

    // The browser's sandbox does not start for root, nor in most containers. The page is ours, and has no script.
    private bool hasSandbox = OperatingSystem.IsWindows() || !Environment.IsPrivilegedProcess;

    /// <summary>Throws <see cref="InputException"/> if the browser fails.</summary>
    public async Task<byte[]> PrintAsync(string page, CancellationToken cancellation)
    {
        DirectoryInfo? folder = null;
        try
        {
            folder = NewFolder();
            byte[] pdf = await TryAsync(page, folder.FullName, cancellation);
            if (
                page.Contains("<div class=\"contents\">", StringComparison.Ordinal)
                && PdfPages.OfAnchors(pdf) is [_, ..] anchors
            )
            {
                // No browser can number a page in a list of contents, so the first print tells the second.
                string numbers = string.Concat(
                    anchors.Select(anchor =>
                        FormattableString.Invariant(
                            $".contents a[href=\"#{anchor.Name}\"]::after {{ content: \"{anchor.Page}\"; }}"
                        )
                    )
                );
                pdf = await TryAsync(
                    page.Insert(page.IndexOf("</style>", StringComparison.Ordinal), numbers),
                    folder.FullName,
                    cancellation
                );
            }

            return PdfPages.Marked(pdf);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or Win32Exception)
        {
            throw Failed(failure.Message);
        }
        finally
        {
            Discard(folder);
        }
    }

    private static void Discard(DirectoryInfo? folder)
    {
        try
        {
            folder?.Delete(recursive: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The browser's helpers may hold its profile a little longer.
        }
    }

    /// <summary>A browser from a snap sees no temporary folder but its own.</summary>
    private DirectoryInfo NewFolder() =>
        browser.StartsWith("/snap/", StringComparison.Ordinal)
            ? Directory.CreateDirectory(
                Path.Join(
                    Environment.GetFolderPath(Environment.SpecialFolder.UserProfile),
                    "snap",
                    Path.GetFileName(browser),
                    "common",
                    Path.GetRandomFileName()
                )
            )
            : Directory.CreateTempSubdirectory("shaftline-");

    private async Task<byte[]> TryAsync(string page, string folder, CancellationToken cancellation)
    {
        var (source, target) = (Path.Join(folder, "report.html"), Path.Join(folder, "report.pdf"));
        await File.WriteAllTextAsync(source, page, cancellation);
        File.Delete(target);
        int exitCode = await RunAsync(
            [
                .. Flags,
                .. hasSandbox ? [] : WithoutSandbox,
                $"--user-data-dir={Path.Join(folder, "profile")}",
                $"--print-to-pdf={target}",
                new Uri(source).AbsoluteUri,
            ],
            cancellation
        );
        if (
            File.Exists(target)
            && await File.ReadAllBytesAsync(target, cancellation) is var pdf
            && PdfPages.IsWhole(pdf)
        )
        {
            return pdf;
        }

        if (!hasSandbox)
        {
            throw Failed(FormattableString.Invariant($"It ended with the code {exitCode}, and printed nothing."));
        }

        hasSandbox = false;
        return await TryAsync(page, folder, cancellation);
    }

    private async Task<int> RunAsync(string[] arguments, CancellationToken cancellation)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(browser, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                CreateNoWindow = true,
            }
        )!;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        try
        {
            await process.WaitForExitAsync(cancellation).WaitAsync(Longest, cancellation);
            return process.ExitCode;
        }
        catch (TimeoutException)
        {
            throw Failed("It had not finished after three minutes.");
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }

    private InputException Failed(string cause) =>
        new(
            $"The PDF could not be printed by '{browser}'. {cause}",
            $"Set {InstalledBrowser.Variable} to another browser, or write the report as FILE.html and print that."
        );
}
