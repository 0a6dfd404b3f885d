using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Views.Charts;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>The report of <c>compare</c>. The same input gives the same bytes.</summary>
internal static class VariantsReport
{
    public static ReportDocument Compose(VariantComparison comparison, ReportContext context)
    {
        IReadOnlyList<Variant> variants = comparison.Variants;
        var tables = new VariantsSection(comparison, context.Units);
        var charts = new VariantCharts(comparison, context.Units);
        string files = Wording.List(variants.Select(each => each.Input.File).Distinct());
        bool isOnlySwept = comparison is { SweptKey: not null, Differences.Count: 1 };
        ReportDocument document = AnalysisReport.Frame(
            comparison.SweptKey is { } key ? $"Sweep of {key}" : "Comparison of variants",
            variants[0].Drive,
            context with
            {
                FileName = files,
            },
            [
                new("inputs", "What differs", [.. isOnlySwept ? [] : tables.Inputs()]),
                new("verdict", "Verdicts", [.. tables.Verdicts(), .. Warnings(variants)]),
                new("sweep", "Against the swept value", [.. Sweep(comparison, context.Units)]),
                new("modes", "Natural frequencies", [.. tables.Modes()]),
                new("checks", "Checks", [.. tables.Checks()]),
                new(
                    "curves",
                    "Curves compared",
                    [.. Curves(charts, variants.Count(each => each.Assessment is not null))]
                ),
                new("events", "Events compared", [.. Events(charts, context.Units)]),
                new("basis", "Record", [.. Record(variants, context)]),
            ]
        );

        // The frame speaks of one drive and one input, which is true only of what all the variants share.
        bool runAlike = variants.DistinctBy(each => (each.Drive.Speed, each.Drive.ReferenceMass)).Count() == 1;
        return document with
        {
            Title = comparison.Title ?? files,
            Facts = runAlike ? document.Facts : [new("Model", files)],
            Footer = $"Shaftline {context.Version} · {Wording.Count(variants.Count)} variants",
        };
    }

    private static IEnumerable<Block> Warnings(IReadOnlyList<Variant> variants)
    {
        string[] warnings =
        [
            .. variants
                .SelectMany(each => each.Warnings.Distinct().Select(text => (Text: text, each.Name)))
                .GroupBy(each => each.Text, each => each.Name)
                .Select(same => same.Count() == variants.Count ? same.Key : $"With {Wording.List(same)}: {same.Key}"),
        ];
        return warnings.Length > 0 ? [new Notice("Warnings", warnings, IsWarning: true)] : [];
    }

    private static IEnumerable<Block> Sweep(VariantComparison comparison, UnitSystem units)
    {
        if (comparison.SweptKey is not { } key)
        {
            return [];
        }

        const string Note =
            "Only the dots are calculated, and a resonance may lie between two. ▲ marks a value above the scale. "
            + "Checks that hardly move are left out; the table of checks has all, and says which could not be judged.";
        var charts = new SweepCharts(comparison, key, units);
        return
        [
            .. charts.Utilisations().Select((chart, index) => new ChartFigure(chart, index == 0 ? Note : "")),
            .. charts.Frequencies() is { } modes ? [new ChartFigure(modes)] : Array.Empty<Block>(),
        ];
    }

    private static List<Block> Curves(VariantCharts charts, int count)
    {
        const string Share = "Each variant in the case where this check is worst.";
        const string Envelope =
            "The highest value at each speed, over all cases of continuous running, faults included.";
        const string OwnLimit = " A level line of long dashes in a variant's colour is its own limit.";
        List<Block> figures =
        [
            .. charts.Shares().Select(chart => new ChartFigure(chart, Share)),
            .. charts
                .Envelopes()
                .Select(chart => new ChartFigure(
                    chart,
                    Envelope + (chart.Series.Any(series => series.Role == SeriesRole.OwnLimit) ? OwnLimit : "")
                )),
        ];
        return figures.Count > 0 && count > charts.Shown.Count
            ?
            [
                new Paragraph($"{Wording.Count(charts.Shown.Count)} of the {Wording.Count(count)} variants are drawn."),
                .. figures,
            ]
            : figures;
    }

    private static IEnumerable<Block> Events(VariantCharts charts, UnitSystem units) =>
        charts.Shown is [var first, ..]
            ? EventOverlaySection.Blocks(
                first.Assessment.Drive,
                [.. charts.Shown.Select(each => (each.Name, each.Assessment.Events, each.Assessment.Checks))],
                units
            )
            : [];

    private static IEnumerable<Block> Record(IReadOnlyList<Variant> variants, ReportContext context) =>
        [
            .. new TableBuilder<Variant>(variants, context.Units)
                .Text("Variant", each => each.Name)
                .Text("Model", each => new(each.Input.File, string.Join("; ", each.Input.Set)))
                .Text("SHA-256 of the input", each => each.Input.Sha256)
                .Titled(
                    "The inputs",
                    "Under a model stands what was set on the command line. The report of 'shaftline analyze' "
                        + "with the same values has the same hash, and lists that variant's assumptions and coverage."
                ),
            new FactList([new("Calculated with", $"Shaftline {context.Version}")]),
        ];
}
