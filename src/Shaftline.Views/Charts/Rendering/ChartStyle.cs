using Shaftline.Views.Drawing;

namespace Shaftline.Views.Charts;

/// <summary>The look of each role, for every renderer.</summary>
internal static class ChartStyle
{
    public const double LabelSize = 9.5;
    public const double LabelHeight = 11;

    private static readonly string?[] PartDashes = [null, "5 2", "1.5 2", "7 2 1.5 2"];

    private static readonly string[] LimitDashes = ["8 3", "12 3 2 3", "2 3"];

    public static Pen PenOf(ChartSeries series) =>
        series.Role switch
        {
            SeriesRole.Total => new(Palette.Navy, 2),
            SeriesRole.Part => new(Palette.Curve(series.Variant), 1.2, PartDashes[series.Variant % PartDashes.Length]),
            SeriesRole.Rival => new(
                Palette.Curve(series.Variant),
                series.Variant == 0 ? 2.2 : 1.6,
                PartDashes[series.Variant % PartDashes.Length]
            ),
            SeriesRole.History => new(Palette.Curve(series.Variant), 1),
            SeriesRole.OwnLimit => new(Palette.Curve(series.Variant), 1.2, "8 3"),
            SeriesRole.Envelope => new(Palette.Muted, 1.6, "3 2"),
            SeriesRole.Fault => new(Palette.Fault, 1.5),
            SeriesRole.Hot => new(Palette.Hot, 2),
            SeriesRole.Unstable => new(Palette.Hot, 1.3, "1.5 2"),
            SeriesRole.Screen => new(Palette.Faint, 1.1),
            SeriesRole.Passage => new(Palette.Passage, 1.5),
            SeriesRole.Margin => new(Palette.Navy, 1.1),
            SeriesRole.Limit => new(Palette.Limit, 1.4, LimitDashes[series.Variant % LimitDashes.Length]),
            SeriesRole.Bar => new(Palette.Curve(series.Variant), 5),
            SeriesRole.Guide => new(Palette.Faint, 0.7),
            SeriesRole.StrongGuide => series.Variant == 0 ? new(Palette.Amber, 1.2) : new(Palette.Passage, 1.2, "6 2"),
            _ => new(Palette.Navy, 1.4),
        };

    /// <summary>Solid, pale or hollow, so that colour does not carry the status alone.</summary>
    public static (string Fill, Pen Pen) LookOf(Verdict status) =>
        status switch
        {
            Verdict.Pass => (Palette.Pass, new(Palette.Pass, 0.6)),
            Verdict.Fail => ("none", new(Palette.Failed, 0.7)),
            _ => (Palette.Open, new(Palette.Amber, 1)),
        };

    public static (string Fill, string Text) LookOf(BandRole role) =>
        role switch
        {
            BandRole.Barred => (Palette.BarredBand, Palette.Limit),
            BandRole.SometimesBarred => (Palette.SometimesBarredBand, Palette.Amber),
            _ => (Palette.RunningBand, Palette.Navy),
        };

    public static string ColourOf(ChartMarker marker) =>
        marker.Role switch
        {
            MarkerRole.OffScale => Palette.Limit,
            MarkerRole.Circled => Palette.Curve(marker.Variant),
            _ => Palette.Ink,
        };

    public static TextStyle LabelOf(ChartSeries series) =>
        new(LabelSize, LabelColourOf(series), Bold: series.Role is SeriesRole.Total or SeriesRole.StrongGuide);

    public static string FillOfRegion(int index) => index == 0 ? Palette.Region : Palette.InnerRegion;

    public static string LabelColourOf(ChartSeries series) =>
        series.Role is SeriesRole.Guide or SeriesRole.Screen ? Palette.Muted : PenOf(series).Colour;

    public static (double Width, double Height) Dimensions(ChartSize size) =>
        size switch
        {
            ChartSize.Tall => (680, 400),
            ChartSize.Half => (332, 215),
            ChartSize.Small => (332, 150),
            _ => (680, 255),
        };
}
