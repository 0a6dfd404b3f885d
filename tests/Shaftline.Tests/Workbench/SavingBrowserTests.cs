using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Shaftline.Tests.Workbench;

[Collection(Chromium.Tests)]
public sealed class SavingBrowserTests(Chromium chromium)
{
    private const string Inertia = "masses[0].inertia";
    private const string Pair = OpenFileTests.Pair;

    [BrowserFact]
    public async Task KeysUndoRedoAndSave()
    {
        await using OpenBench bench = await OpenBench.StartAsync(chromium, Pair);
        await bench.EnterAsync(Inertia, "7");
        await bench.Page.Keyboard.PressAsync("Control+z");
        await Expect(bench.Field(Inertia)).ToHaveValueAsync("2");
        await Expect(bench.SaveState).ToHaveTextAsync("Saved");
        await bench.Page.Keyboard.PressAsync("Control+y");
        await Expect(bench.Field(Inertia)).ToHaveValueAsync("7");
        await bench.Field(Inertia).FillAsync("8");
        await bench.Page.Keyboard.PressAsync("Control+s");
        await Expect(bench.SaveState).ToHaveTextAsync("Saved");

        Assert.Equal(OpenFileTests.With(8), await File.ReadAllTextAsync(bench.ModelPath));
    }

    [BrowserFact]
    public async Task AChangeOnDiskIsNoticedAndOverwrittenOnlyWhenAsked()
    {
        await using OpenBench bench = await OpenBench.StartAsync(chromium, Pair);
        await bench.EnterAsync(Inertia, "7");
        bench.Folder.Write(OpenBench.FileName, OpenFileTests.With(9));
        await Expect(bench.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("changed on disk");
        await bench.PressAsync("Save");
        await Expect(bench.Page.GetByText("Not saved.")).ToBeVisibleAsync();
        Assert.Equal(OpenFileTests.With(9), await File.ReadAllTextAsync(bench.ModelPath));

        await bench.PressAsync("Keep mine");
        await bench.SaveAsync();
        Assert.Equal(OpenFileTests.With(7), await File.ReadAllTextAsync(bench.ModelPath));
    }

    [BrowserFact]
    public async Task EditsAndUnitsOutlastAReloadAndARestartOfTheServer()
    {
        await using OpenBench bench = await OpenBench.StartAsync(chromium, Pair);
        await bench.PressAsync("Inch-pound");
        await bench.EnterAsync("masses[0].name", "rotor");
        await bench.Page.ReloadAsync();
        await Expect(bench.Field("masses[0].name")).ToHaveValueAsync("rotor");
        await Expect(bench.Button("Inch-pound")).ToHaveAttributeAsync("aria-pressed", "true");

        await bench.StopServerAsync();
        await Expect(bench.Page.GetByText("Not connected.")).ToBeVisibleAsync();
        await bench.StartServerAgainAsync();
        await Expect(bench.Page.GetByText("Not connected.")).ToBeHiddenAsync();
        await Expect(bench.Field("masses[0].name")).ToHaveValueAsync("rotor");
        Assert.Equal(Pair, await File.ReadAllTextAsync(bench.ModelPath));
        await bench.SaveAsync();
        Assert.Contains("name: rotor", await File.ReadAllTextAsync(bench.ModelPath), StringComparison.Ordinal);
    }

    [BrowserFact]
    public async Task TwoTabsKeepTheirOwnEditsAndAClosedOnesAreOffered()
    {
        await using OpenBench bench = await OpenBench.StartAsync(chromium, Pair);
        await bench.EnterAsync(Inertia, "7");
        IPage second = await bench.NewTabAsync();
        ILocator other = second.Locator($"[data-path='{Inertia}']");
        await Expect(other).ToHaveValueAsync("2");
        await other.FillAsync("9");
        await other.PressAsync("Tab");
        await Expect(second).ToHaveTitleAsync("● model.yaml – Shaftline");
        await Expect(second.GetByText("has unsaved edits")).ToHaveCountAsync(0);
        await second.CloseAsync();

        await bench.Page.ReloadAsync();
        await Expect(bench.Field(Inertia)).ToHaveValueAsync("7");
        await bench.PressAsync("Recover");
        await Expect(bench.Field(Inertia)).ToHaveValueAsync("9");
    }
}
