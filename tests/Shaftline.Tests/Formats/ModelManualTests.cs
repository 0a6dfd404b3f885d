using Shaftline.Formats.Yaml;
using Shaftline.Formats.Yaml.Sections;

namespace Shaftline.Tests.Formats;

public class ModelManualTests
{
    private static readonly string Manual = FindManual(AppContext.BaseDirectory);

    [Fact]
    public void TheManualNamesEveryKey() =>
        Assert.All(KeysIn(ModelSection.Kind.Shape).Distinct(), key => Assert.True(Manual.Contains($"`{key}`", StringComparison.Ordinal), $"docs/model.md lacks `{key}`"));

    [Fact]
    public void TheManualsFirstExampleReadsCleanly() => Assert.NotEmpty(Reading.Clean(Manual.Split("```yaml")[1].Split("```")[0]).Couplings);

    private static string FindManual(string folder) => File.Exists(Path.Join(folder, "Shaftline.slnx"))
        ? File.ReadAllText(Path.Join(folder, "docs", "model.md"))
        : FindManual(Path.GetDirectoryName(folder) ?? throw new DirectoryNotFoundException("The tests must run inside the repository."));

    private static IEnumerable<string> KeysIn(ValueShape shape) => shape switch
    {
        ValueShape.Section section => section.Keys.Keys.SelectMany(key => KeysIn(key.Shape).Prepend(key.Name)),
        ValueShape.List list => KeysIn(list.Item),
        ValueShape.Either either => [.. KeysIn(either.First), .. KeysIn(either.Second)],
        _ => [],
    };
}
