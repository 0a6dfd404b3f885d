using System.Globalization;
using Shaftline.Tests.Support;
using static System.FormattableString;

namespace Shaftline.Tests.Manual;

public class ValidationTests
{
    private static readonly (string Title, string Lead, IReadOnlyList<ValidationCase> Cases)[] Groups =
    [
        ("Independent publications", "Figures that others have published.", ValidationCases.Published),
        ("Real drives", "Their models are in `tests/Shaftline.Tests/Cases/Real`.", RealDrives.All),
        ("Exact solutions", "Closed forms. The tests hold many more.", ValidationCases.Exact),
        (
            "Our own cross-checks",
            "These show that the calculation is done as described, not that the description is right.",
            ValidationCases.CrossChecks
        ),
    ];

    public static TheoryData<string> Titles { get; } =
    [.. Groups.SelectMany(group => group.Cases).Select(each => each.Title)];

    [Theory]
    [MemberData(nameof(Titles))]
    public void EachFigureIsMet(string title) =>
        Assert.All(Groups.SelectMany(group => group.Cases).Single(each => each.Title == title).Figures(), figure =>
            Assert.Equal(figure.Expected, figure.Actual, figure.Within)
        );

    [Fact]
    public void ThePageShowsTheseFigures()
    {
        string path = Path.Join(Drives.Repository, "docs", "validation.md"),
            page = File.ReadAllText(path);
        string fresh =
            page[..page.IndexOf($"## {Groups[0].Title}", StringComparison.Ordinal)]
            + string.Join(
                '\n',
                Groups.Select(group => $"## {group.Title}\n\n{group.Lead}\n{string.Concat(group.Cases.Select(Table))}")
            );
        if (Recording.IsOn)
        {
            File.WriteAllText(path, page = fresh);
        }

        Assert.True(page == fresh, $"docs/validation.md is out of date. {Recording.Advice}");
    }

    private static string Table(ValidationCase each) =>
        $"\n### {each.Title}\n\n{each.Source}.\n\n| Figure | Source | Shaftline | Difference |\n"
        + "| --- | ---: | ---: | ---: |\n"
        + string.Concat(
            each.Figures()
                .Select(figure =>
                    Invariant($"| {figure.What} | {Digits(figure.Expected)} | {Digits(figure.Actual)} | ")
                    + Invariant(
                        $"{Math.Round(100 * ((figure.Actual / figure.Expected) - 1), 2) + 0.0:+0.00;-0.00;0.00} % |\n"
                    )
                )
        );

    private static string Digits(double value) =>
        double.Parse(value.ToString("G6", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            .ToString(CultureInfo.InvariantCulture);
}
