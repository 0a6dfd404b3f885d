using Shaftline.Checks;
using Shaftline.Formats.Yaml;

namespace Shaftline.Tests.Views;

public sealed class GeneratorSetExampleTests
{
    [Fact]
    public void TheExamplePassesWithAMarginAndNoWarning()
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "Shaftline.slnx")))
        {
            root = root.Parent ?? throw new DirectoryNotFoundException("The tests run outside the repository.");
        }

        ModelDocument model = ModelReader.ReadFile(Path.Combine(root.FullName, "examples", "generator-set.yaml"));
        Assert.NotNull(model.Drive);
        Assessment assessment = DriveAssessor.Assess(model.Drive);

        Assert.Empty(model.Diagnostics);
        Assert.Empty(assessment.Warnings);
        Assert.Equal(Verdict.Pass, assessment.Verdict);
        Assert.InRange(assessment.Governing?.Utilisation ?? 0, 0.5, 0.9);
    }
}
