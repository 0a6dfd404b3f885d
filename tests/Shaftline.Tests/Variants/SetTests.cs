using System.Security.Cryptography;
using System.Text;
using Shaftline.Formats.Yaml;
using Shaftline.Model;
using Shaftline.Tests.Support;
using static Shaftline.Tests.Variants.TwoMasses;

namespace Shaftline.Tests.Variants;

public sealed class SetTests : IDisposable
{
    private const string Table = "Name,Inertia (kg m2),Stiffness (kNm/rad)\na,2,6\nb,3,\n";

    private readonly ScratchFolder folder = new();

    private string ModelPath => field ??= folder.Write("drive.yaml", TwoMasses.Model);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(48000, 3, "couplings.main.stiffness=48kNm/rad")]
    [InlineData(48000, 3, "couplings.main.stiffness=1", "Couplings[0].Stiffness = 48e3")]
    [InlineData(10000, 3, "couplings.main.flexibility=1e-4")]
    [InlineData(6000, 7, "masses.no. 1 pump.inertia=7")]
    [InlineData(6000, 7, "masses.no. 1 pump={inertia: 7}")]
    [InlineData(6000e3, 3, "units.stiffness=kNm/rad")]
    [InlineData(7000, 3, "shafts.extra={from: motor, to: no. 1 pump, stiffness: 1000}")]
    [InlineData(
        500,
        3,
        "couplings.main=null",
        "shafts=[{from: motor, to: no. 1 pump, stiffness: 1}]",
        "shafts.motor-no. 1 pump.stiffness=500"
    )]
    public async Task TheModeFollowsWhatIsSet(double stiffness, double second, params string[] set)
    {
        Close.To(Hertz(stiffness, 2, second), await FirstModeAsync(ModelPath, set), 1e-9);
        Assert.Equal(TwoMasses.Model, await File.ReadAllTextAsync(ModelPath));
    }

    [Fact]
    public void OnlyTheNamedOneOfSharedValuesChanges()
    {
        Drive drive = Read(
            """
            masses: [&a {name: a, inertia: 2}, {<<: *a, name: b}, {<<: *a, name: c}]
            shafts:
              - {from: a, to: b, stiffness: 1e5, diameter: 50, limit: &limit {stress: 40}}
              - {from: b, to: c, stiffness: 1e5, diameter: 50, limit: *limit}
            """,
            "masses.a.inertia=5",
            "masses.c.inertia=7",
            "shafts.a-b.limit.stress=10"
        );

        Assert.Equal([5, 2, 7], drive.Masses.Select(mass => mass.Inertia));
        Assert.Equal([10e6, 40e6], drive.Shafts.Select(shaft => shaft.Limit!.Stress!.Points[0].Y));
    }

    [Theory]
    [InlineData("speed.min=600", 600, 1500, 1500)]
    [InlineData("speed.max=1800", 1500, 1800, 1500)]
    [InlineData("speed.rated=1800", 1800, 1800, 1800)]
    [InlineData("speed.run-up=5", 1500, 1500, 1500)]
    public void AConstantSpeedIsOpened(string set, double min, double max, double rated)
    {
        SpeedRange speed = Read(TwoMasses.Model, set).Speed!;

        Assert.Equal((min, max, rated), (speed.MinRpm, speed.MaxRpm, speed.RatedRpm));
    }

    [Fact]
    public void APartReplacesTheTypedFiguresButNotThoseThatAreSet()
    {
        ModelDocument document = Document(
            TwoMasses.Model,
            "couplings.main.psi=0.8",
            "couplings.main.part=Renold RB 3.86 SM70"
        );
        Coupling coupling = document.Drive!.Couplings[0];

        Assert.Equal("Renold RB 3.86 SM70", coupling.Part?.Name);
        Assert.Null(coupling.Stiffness);
        Assert.IsType<Damping.Psi>(coupling.Damping);
        Assert.Contains(document.Diagnostics, each =>
            each.ToString().Contains("warning: --set couplings.main.part=", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("examples/tug.yaml", "dampers.damper.power-loss=2kW")]
    [InlineData("examples/tug.yaml", "engines.diesel.cycle.gas-factor=1.05")]
    [InlineData("examples/tug.yaml", "propellers.propeller.blade-order=4 %")]
    [InlineData("examples/tug.yaml", "gears.gearbox.limit.rated-torque=3kNm")]
    [InlineData("examples/generator-set.yaml", "generators[0].limit.swing=3")]
    public void TheKeysOfQuestionsAreTaken(string file, string set)
    {
        Override given = Override.Parse(set);
        ModelDocument document = ModelReader.ReadFile(
            Path.Join(Drives.Repository, file),
            new() { Overrides = [given] }
        );

        Assert.NotNull(document.Drive);
        Assert.Equal(given.Value, Assert.Single(document.Values(), value => value.SetBy == 0).Text);
    }

    [Fact]
    public void AKeyOfAnImpliedStartStatesThatStart()
    {
        string yaml = File.ReadAllText(
            Path.Join(Drives.Repository, "tests/Shaftline.Tests/Cases/Verdicts/synchronous-start.yaml")
        );
        DriveEvent start = Assert.Single(Read(yaml, "events.start.decay=0.3", "events.start.voltage=80 %").Events);

        Assert.Equal(("start", 0.3), (start.Name, Assert.IsType<MotorStart>(start.Kind).Decay));
    }

    [Fact]
    public void ALossFactorAloneGoesToTheUndampedShafts()
    {
        Drive drive = Read(
            """
            masses: [{name: a, inertia: 1}, {name: b, inertia: 1}, {name: c, inertia: 1}, {name: d, inertia: 1}]
            shafts:
              - {from: a, to: b, stiffness: 1e5}
              - {from: b, to: c, stiffness: 1e5, psi: 0.3}
              - {from: c, to: d, stiffness: 1e5}
            """,
            "loss-factor=0.02"
        );

        Assert.Equal([true, false, true], drive.Shafts.Select(shaft => shaft.Damping is Damping.LossFactor));
    }

    [Fact]
    public void ItemsGoByTheNamesOfTheResults() =>
        Assert.All(
            Directory
                .GetFiles(Path.Join(Drives.Repository, "examples"), "*.yaml")
                .Append(Path.Join(Drives.Repository, "tests/Shaftline.Tests/Cases/every-machine.yaml")),
            file =>
            {
                ModelDocument document = ModelReader.ReadFile(file);
                Drive drive = document.Drive!;
                IEnumerable<string> names =
                [
                    .. drive.Shafts.Select(each => each.Name),
                    .. drive.Machines.Select(each => each.Name),
                    .. drive.Engines.Select(each => each.Name),
                ];
                string[] keys = [.. document.Values().Select(value => value.Key)];
                Assert.All(names, name =>
                    Assert.Contains(keys, key => key.Contains($"s.{name}.", StringComparison.Ordinal))
                );
            }
        );

    [Theory]
    [InlineData("", 6000, 9, "masses.b.inertia=9")]
    [InlineData("", 8000, 3, "shafts.a-b.stiffness=8000")]
    [InlineData("shafts: [{name: tail, from: b, to: a, diameter: 50}]", 8000, 3, "shafts.tail.stiffness=8kNm/rad")]
    [InlineData("shafts: [{name: tail, from: b, to: a, diameter: 50}]", 6000, 3, "shafts.tail.diameter=60")]
    public async Task AnIncludedTableIsSetInTheModelsUnits(string more, double stiffness, double second, string set)
    {
        folder.Write("table.csv", Table);

        Close.To(
            Hertz(stiffness, 2, second),
            await FirstModeAsync(folder.Write("with.yaml", $"mass-elastic: table.csv\n{more}"), set),
            1e-9
        );
    }

    [Fact]
    public async Task ATableOrATorsFileIsSetToo()
    {
        string table = folder.Write("table.csv", Table),
            tors = folder.PathOf("drive.tors");
        await Tool.RunAsync("export", table, tors, "--set", "shafts.a-b.stiffness=8kNm/rad");
        Tool refused = await Tool.RunAsync("modes", table, "--set", "masses.b.inertia=-1");

        Close.To(Hertz(6000, 2, 9), await FirstModeAsync(table, "masses.b.inertia=9"), 1e-9);
        Close.To(Hertz(8000, 2, 9), await FirstModeAsync(tors, "masses[1].inertia=9"), 1e-9);
        Assert.StartsWith($"{table}: error: --set masses.b.inertia=-1: ", refused.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("couplings.mian.stiffness=4", "Did you mean 'main'?")]
    [InlineData("masses.no. 1 pmup.inertia=4", "Did you mean 'no. 1 pump'?")]
    [InlineData("couplings.main.k=4", "Did you mean 'stiffness'?")]
    [InlineData("couplings.main.stifness=null", "Did you mean 'stiffness'?")]
    [InlineData("couplings.main.stiffness=4kg", "unit of mass")]
    [InlineData("couplings.main.stiffness=-4", "above zero")]
    [InlineData("masses.motor.name=engine", "no mass called 'motor'")]
    [InlineData("masses[2].inertia=1", "[0] to [1]")]
    [InlineData("speed={min: 3", "close each bracket")]
    public async Task AMistakeIsLaidAtItsOption(string set, string advice)
    {
        Tool tool = await Tool.RunAsync("analyze", ModelPath, "--set", "ambient=30", "--set", set, "--set", "title=x");

        Assert.Equal(2, tool.ExitCode);
        Assert.All(tool.Error.TrimEnd().Split('\n'), line =>
            Assert.StartsWith($"{ModelPath}: error: --set {set}: ", line, StringComparison.Ordinal)
        );
        Assert.Contains(advice, tool.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void TheFilesOwnMistakeKeepsItsLine() =>
        Assert.Equal(
            3,
            Document(TwoMasses.Model.Replace("inertia: 2", "inertia: x", StringComparison.Ordinal), "ambient=30")
                .Diagnostics[0]
                .Line
        );

    [Fact]
    public async Task TheReportAndItsHashRecordIt()
    {
        const string Set = "title=<b>Trial</b> #2";
        await Tool.RunAsync("analyze", ModelPath, "--set", Set, "--report", folder.PathOf("report.html"));
        string page = await File.ReadAllTextAsync(folder.PathOf("report.html"));

        Assert.Contains("title=&lt;b&gt;Trial&lt;/b&gt; #2", page, StringComparison.Ordinal);
        Assert.Contains(
            Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{TwoMasses.Model}{Set}\n"))),
            page,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task ApplyRefusesIt()
    {
        Tool tool = await Tool.RunAsync("select", ModelPath, "--set", "ambient=30", "--apply");

        Assert.Equal(2, tool.ExitCode);
        Assert.Contains("--apply cannot go with --set", tool.Error, StringComparison.Ordinal);
        Assert.Equal(TwoMasses.Model, await File.ReadAllTextAsync(ModelPath));
    }

    private static ModelDocument Document(string yaml, params string[] set) =>
        ModelReader.ReadBytes(
            Encoding.UTF8.GetBytes(yaml),
            "drive.yaml",
            options: new() { Overrides = [.. set.Select(each => Override.Parse(each))] }
        );

    private static Drive Read(string yaml, params string[] set) =>
        Document(yaml, set) is var document && document.Drive is { } drive
            ? drive
            : throw new InvalidDataException(string.Join('\n', document.Diagnostics));
}
