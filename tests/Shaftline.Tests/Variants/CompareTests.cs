using System.Text.Json;
using Shaftline.Formats.Yaml;
using Shaftline.Tests.Support;
using static Shaftline.Tests.Variants.TwoMasses;

namespace Shaftline.Tests.Variants;

public sealed class CompareTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Soft => field ??= folder.Write("drive.yaml", TwoMasses.Model);

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task FilesOfOneNameAreToldApartAndOnlyRealDifferencesAreListed()
    {
        Directory.CreateDirectory(folder.PathOf("stiff"));
        string stiff = folder.Write(
            "stiff/drive.yaml",
            TwoMasses
                .Model.Replace("6000", "24 kNm/rad", StringComparison.Ordinal)
                .Replace("torque: 100", "torque: 0.1 kNm", StringComparison.Ordinal)
        );
        Tool tool = await Tool.RunAsync("compare", Soft, stiff, stiff, "--json");
        JsonElement[] variants = Items(tool.Json, "variants");
        JsonElement difference = Assert.Single(Items(tool.Json, "differences"));

        Assert.Equal(
            [$"{Path.GetFileName(folder.Root)}/drive.yaml", "stiff/drive.yaml", "stiff/drive.yaml (2)"],
            Texts(variants, "name")
        );
        Close.ToEach([Hertz(), Hertz(24000), Hertz(24000)], variants.Select(FirstMode), 1e-9);
        Assert.Equal("couplings.main.stiffness", difference.GetProperty("key").GetString());
        Assert.Equal([6000, 24000, 24000], Numbers(difference, "values"));
    }

    [Fact]
    public async Task AVariantIsWhatAnalyzeGives()
    {
        string[] set = ["--set", "couplings.main.stiffness=24000", "--json"];
        JsonElement alone = (await Tool.RunAsync(["analyze", Soft, .. set])).Json;
        JsonElement[] variants = Items((await Tool.RunAsync(["compare", Soft, .. set])).Json, "variants");

        Close.To(Hertz(), FirstMode(variants[0]), 1e-9);
        Assert.All(["verdict", "checks", "modes"], key =>
            Assert.Equal(alone.GetProperty(key).GetRawText(), variants[1].GetProperty(key).GetRawText())
        );
    }

    [Fact]
    public async Task ASweepGivesEachUtilisation()
    {
        double[] stiffnesses = [6000, 15000, 24000];
        Tool tool = await Tool.RunAsync(
            "compare",
            Soft,
            "--sweep",
            "couplings.main.stiffness=6..24kNm/rad",
            "--steps",
            "3",
            "--json"
        );
        JsonElement sweep = tool.Json.GetProperty("sweep");
        JsonElement check = Items(sweep, "checks")
            .Single(each => each.GetProperty("rule").GetString() == "vibratory-torque");

        Assert.Equal(stiffnesses, Numbers(sweep, "values"));
        Close.ToEach([.. stiffnesses.Select(each => Torque(each) / 40)], Numbers(check, "utilisation"), 1e-3);
    }

    [Theory]
    [InlineData("6000,24000", false)]
    [InlineData("20000,24000", true)]
    public async Task ItFailsOnlyIfEveryVariantDoes(string values, bool fails) =>
        Assert.Equal(
            fails,
            (await Tool.RunAsync("compare", Soft, "--sweep", $"couplings.main.stiffness={values}")).ExitCode == 1
        );

    [Fact]
    public async Task ATableHasItsModesCompared()
    {
        string table = folder.Write("table.csv", "Name,Inertia (kg m2),Stiffness (kNm/rad)\na,2,9\nb,3,\n");
        Tool tool = await Tool.RunAsync("compare", table, Soft, "--json", "--report", folder.PathOf("report.html"));
        JsonElement[] variants = Items(tool.Json, "variants");

        Close.ToEach([Hertz(9000), Hertz()], variants.Select(FirstMode), 1e-9);
        Assert.Equal("unchecked", Texts(variants, "verdict").First());
    }

    [Fact]
    public async Task NamesStayTextOnTheScreenAndInTheReport()
    {
        string other = folder.Write(
            "[red]a&b.yaml",
            TwoMasses.Model.Replace("main", "<i>x</i>", StringComparison.Ordinal)
        );
        Tool tool = await Tool.RunAsync(
            "compare",
            Soft,
            other,
            "--set",
            "speed.min=300",
            "--report",
            folder.PathOf("report.html")
        );
        string page = await File.ReadAllTextAsync(folder.PathOf("report.html"));

        Assert.Contains("[red]a&b.yaml", tool.Output, StringComparison.Ordinal);
        Assert.Contains("Vibratory torque in &lt;i&gt;x&lt;/i&gt;", page, StringComparison.Ordinal);
        Assert.Contains("speed.min=300", page, StringComparison.Ordinal);
        Assert.DoesNotContain("<i>x", page, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("30..90kNm/rad", 3, "30 kNm/rad|60 kNm/rad|90 kNm/rad")]
    [InlineData("1e6..2e6", 4, "1000000|1333000|1667000|2000000")]
    [InlineData("1000..1001", 3, "1000|1000.5|1001")]
    [InlineData("0.1..-0.1", 3, "0.1|0|-0.1")]
    [InlineData("1, 2.5,4 %", null, "1 %|2.5 %|4 %")]
    [InlineData("[23, 90],[23, 93]", null, "[23, 90]|[23, 93]")]
    [InlineData("1-3-2,1-2-3", null, "1-3-2|1-2-3")]
    [InlineData("../a.csv,../b.csv", null, "../a.csv|../b.csv")]
    public void RangesAndListsAreRead(string text, int? steps, string values) =>
        Assert.Equal(values.Split('|'), SweepValues.Of(text, steps));

    [Theory]
    [InlineData("nothing to compare")]
    [InlineData("has no option '--swep'", "--swep", "ambient=1..2")]
    [InlineData("there is none", "--steps", "3")]
    [InlineData("from 2 to 50", "--sweep", "ambient=20..30", "--steps", "1")]
    [InlineData("from 2 to 50", "--sweep", "ambient=20")]
    [InlineData("different units", "--sweep", "ambient=20degC..90degF")]
    [InlineData("--sweep ambeint=20: Unknown key", "--sweep", "ambeint=20..30")]
    [InlineData("--sweep couplings.main.stiffness=0: ", "--sweep", "couplings.main.stiffness=10,0")]
    public async Task AMistakeIsRefused(string message, params string[] options)
    {
        Tool tool = await Tool.RunAsync(["compare", Soft, .. options]);

        Assert.Equal(2, tool.ExitCode);
        Assert.Contains(message, tool.Error, StringComparison.Ordinal);
    }

    private static JsonElement[] Items(JsonElement json, string key) => [.. json.GetProperty(key).EnumerateArray()];

    private static IEnumerable<double> Numbers(JsonElement json, string key) =>
        Items(json, key).Select(each => each.GetDouble());

    private static IEnumerable<string?> Texts(JsonElement[] items, string key) =>
        items.Select(each => each.GetProperty(key).GetString());
}
