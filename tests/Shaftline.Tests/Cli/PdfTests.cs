using System.Text;
using Shaftline.Formats;
using Shaftline.Formats.Export;
using Shaftline.Tests.Support;
using Shaftline.Tests.Workbench;

namespace Shaftline.Tests.Cli;

public class PdfTests
{
    [Fact]
    public void ABrowserIsSoughtOnThePathUnlessOneIsNamed()
    {
        using var folder = new ScratchFolder();
        string? Find(string name) => name == "PATH" ? folder.PathOf("") : null;
        folder.Write(OperatingSystem.IsWindows() ? "chromium.exe" : "chromium", "");

        Assert.True(File.Exists(InstalledBrowser.Find(Find)));
        Assert.Contains(
            "SHAFTLINE_BROWSER",
            Assert
                .Throws<InputException>(() =>
                    InstalledBrowser.Find(name => name == InstalledBrowser.Variable ? folder.PathOf("none") : null)
                )
                .Message,
            StringComparison.Ordinal
        );
    }

    // Letter is 612 by 792 points.
    [BrowserFact]
    public async Task AReportIsPrintedWithItsContentsOnThePaperAskedFor()
    {
        using var folder = new ScratchFolder();
        string path = folder.PathOf("a report é.pdf");
        Tool tool = await Tool.RunAsync(
            "analyze",
            Drives.ExamplePath("fan"),
            "--report",
            path,
            "--short",
            "--paper",
            "letter"
        );

        Assert.Equal((0, ""), (tool.ExitCode, tool.Error));
        byte[] pdf = await File.ReadAllBytesAsync(path);
        Assert.Contains("/MediaBox [0 0 612 792]", Encoding.Latin1.GetString(pdf), StringComparison.Ordinal);
        Assert.Contains(("verdict", 2), PdfPages.OfAnchors(pdf));
        Assert.True(PdfPages.IsOwn(new MemoryStream(pdf)));
    }
}
