using System.IO.Compression;
using System.Security.Cryptography;
using Microsoft.Playwright;
using Shaftline.Tests.Support;
using static Microsoft.Playwright.Assertions;

namespace Shaftline.Tests.Workbench;

[Collection(Chromium.Tests)]
public sealed class WholeJobTests(Chromium chromium)
{
    // 100 kW at 1500 rpm is 637 N·m, and this part is rated for 314.
    private const string Pump = """
        # Pump 3, as surveyed
        speed: {min: 1400, max: 1500}
        masses:
          - {name: motor, inertia: 1}
          - {name: pump, inertia: 1}
        couplings:
          - {name: main, from: motor, to: pump, part: Renold RB 0.12 SM60}   # the old one
        drivers: [{at: motor}]
        loads: [{at: pump, power: 100}]
        excitations: [{at: motor, order: 1, torque: 10}]

        """;

    private const string Paste = """
        (target, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
        }
        """;

    [BrowserFact]
    public async Task AFailingDriveIsCorrectedGivenACouplingSavedReopenedAndReported()
    {
        await using OpenBench bench = await OpenBench.StartAsync(chromium, Pump);
        ILocator verdict = bench.Page.Locator(".verdict-word"),
            inertia = bench.Field("masses[1].inertia");
        await bench.Field("masses[0].name").EvaluateAsync(Paste, "motor\t2\r\npump\t-2\r\n");
        await Expect(inertia).ToHaveAttributeAsync("aria-invalid", "true");
        await bench.PressAsync("Report");
        await Expect(bench.Page.GetByText("Nothing to download.")).ToBeVisibleAsync();
        await bench.EnterAsync("masses[1].inertia", "2");
        await Expect(verdict).ToHaveTextAsync("Fail");

        await bench.PressAsync("Choose a coupling");
        await bench.PressAsync("Apply the best part");
        await Expect(verdict).ToHaveTextAsync("Pass");
        await bench.SaveAsync();
        string saved = await File.ReadAllTextAsync(bench.ModelPath);
        Assert.StartsWith("# Pump 3, as surveyed\n", saved, StringComparison.Ordinal);
        Assert.Contains("# the old one", saved, StringComparison.Ordinal);
        Assert.Equal(0, (await Tool.RunAsync("analyze", bench.ModelPath)).ExitCode);

        IPage again = await bench.NewTabAsync();
        await Expect(again.Locator(".verdict-word")).ToHaveTextAsync("Pass");
        IDownload report = await again.RunAndWaitForDownloadAsync(() =>
            again.GetByRole(AriaRole.Button, new() { Name = "Report", Exact = true }).ClickAsync()
        );
        Assert.Equal("model.html", report.SuggestedFilename);
        Assert.Contains(
            Convert.ToHexStringLower(SHA256.HashData(await File.ReadAllBytesAsync(bench.ModelPath))),
            await File.ReadAllTextAsync(await report.PathAsync()),
            StringComparison.Ordinal
        );
        IDownload workbook = await again.RunAndWaitForDownloadAsync(() =>
            again.GetByRole(AriaRole.Button, new() { Name = "Workbook", Exact = true }).ClickAsync()
        );
        await using ZipArchive zip = await ZipFile.OpenReadAsync(await workbook.PathAsync());
        Assert.NotNull(zip.GetEntry("xl/workbook.xml"));
        foreach (var (button, text) in new[] { ("PDF", "%PDF-"), ("Enquiry", "Please confirm") })
        {
            IDownload file = await again.RunAndWaitForDownloadAsync(() =>
                again.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync()
            );
            Assert.Contains(text, await File.ReadAllTextAsync(await file.PathAsync()), StringComparison.Ordinal);
        }
    }

    [BrowserFact]
    public async Task PastedCellsAreAskedAboutAndSavedUnderANewName()
    {
        await using OpenBench bench = await OpenBench.StartAsync(chromium);
        await bench
            .Page.Locator(".start")
            .EvaluateAsync(Paste, "Name\tInertia\tStiffness (Nm/rad)\na\t2\t10000\nb\t2\t\n");
        await Expect(bench.Button("Open as a new model")).ToBeDisabledAsync();
        ILocator needed = bench.Page.Locator(".importing [aria-invalid=true]");
        await needed.FillAsync("kgm2");
        await needed.PressAsync("Enter");
        await Expect(bench.Page.GetByRole(AriaRole.Table)).ToContainTextAsync("inertia in");
        await bench.PressAsync("Open as a new model");

        // √(10000 × (1/2 + 1/2)) is 100 rad/s.
        await Expect(bench.Page.Locator(".modes")).ToContainTextAsync("15.92 Hz");
        await bench.PressAsync("Save");
        await bench.Page.GetByLabel("File name").FillAsync("pair");
        await bench.PressAsync("Save the file");
        await Expect(bench.SaveState).ToHaveTextAsync("Saved");
        Assert.Contains(
            "15.9",
            (await Tool.RunAsync("modes", bench.Folder.PathOf("pair.yaml"))).Output,
            StringComparison.Ordinal
        );
    }

    [BrowserFact]
    public async Task ADroppedModelOpensAndItsEditsCanBeRecoveredAfterATemplate()
    {
        await using OpenBench bench = await OpenBench.StartAsync(chromium);
        await bench
            .Page.Locator(".start")
            .EvaluateAsync(
                """
                (target, text) => {
                    const dataTransfer = new DataTransfer();
                    dataTransfer.items.add(new File([text], "pump.yaml"));
                    target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
                }
                """,
                Pump
            );
        await bench.EnterAsync("masses[0].inertia", "7");
        await bench.PressAsync("Start");
        await bench.Page.Locator(".start .choices button", new() { HasTextRegex = new("^fan") }).ClickAsync();
        await Expect(bench.Page).ToHaveTitleAsync("● fan.yaml – Shaftline");
        await bench.PressAsync("Start");
        await bench.PressAsync("Recover");

        await Expect(bench.Field("masses[0].inertia")).ToHaveValueAsync("7");
        Assert.Empty(Directory.GetFileSystemEntries(bench.Folder.Root));
    }
}
