using Shaftline.Formats.Units;

namespace Shaftline.Views.Charts;

/// <summary>
/// What a chart shows, in display units and with nothing of how it is drawn. Every number in it is finite.
/// </summary>
internal sealed record Chart(string Title, ChartAxis X, ChartAxis Y)
{
    public ChartSize Size { get; init; } = ChartSize.Wide;

    /// <summary>What a reader must know of this chart's limits.</summary>
    public string Note { get; init; } = "";

    /// <summary>Later series lie on top.</summary>
    public IReadOnlyList<ChartSeries> Series { get; init; } = [];

    public IReadOnlyList<ChartBand> Bands { get; init; } = [];

    public IReadOnlyList<ChartMarker> Markers { get; init; } = [];

    public IReadOnlyList<ChartRegion> Regions { get; init; } = [];

    public IReadOnlyList<ChartScatter> Scatters { get; init; } = [];
}

internal enum ChartSize
{
    Wide,
    Tall,

    /// <summary>Two fit side by side.</summary>
    Half,

    /// <summary>Half as wide and low, for a sheet of like charts.</summary>
    Small,
}

internal readonly record struct ChartPoint(double X, double Y);

internal sealed record ChartAxis(string Title, double Min, double Max)
{
    /// <summary>The distance between ticks; chosen by the renderer when null.</summary>
    public double? Step { get; init; }

    public bool IsLogarithmic { get; init; }

    /// <summary>
    /// Given where the unit follows the size of the values, so that two charts can be laid over each other.
    /// </summary>
    public DisplayUnit? Unit { get; init; }

    /// <summary>Texts for the ticks at 0, 1, 2, … in place of numbers.</summary>
    public IReadOnlyList<string>? Categories { get; init; }
}

/// <summary>A curve in one or more unbroken runs. All its points lie within the axes.</summary>
internal sealed record ChartSeries(string Label, SeriesRole Role, IReadOnlyList<IReadOnlyList<ChartPoint>> Runs)
{
    /// <summary>Tells series of one role apart.</summary>
    public int Variant { get; init; }

    public static ChartSeries Straight(string label, SeriesRole role, ChartPoint from, ChartPoint to) =>
        new(
            label,
            role,
            [
                [from, to],
            ]
        );
}

/// <summary>What a series means, from which a renderer takes its style.</summary>
internal enum SeriesRole
{
    /// <summary>The chart's main result.</summary>
    Total,

    /// <summary>One of several like curves, such as an order or a branch.</summary>
    Part,

    /// <summary>The result with one of several parts that are compared, named in the chart's key.</summary>
    Rival,

    /// <summary>A curve against time, thin and solid since it is dense, named in the chart's key.</summary>
    History,

    /// <summary>A limit that holds for one of the compared parts, in its colour.</summary>
    OwnLimit,

    /// <summary>The highest value of several cases.</summary>
    Envelope,

    /// <summary>The highest value of the cases with a fault.</summary>
    Fault,

    /// <summary>A heat balance that is hotter than the one reached from cold.</summary>
    Hot,

    /// <summary>The heat balance that divides the cool one from the hot.</summary>
    Unstable,

    /// <summary>A case that can only warn.</summary>
    Screen,

    /// <summary>An upper bound for run-up.</summary>
    Passage,

    /// <summary>Steady running outside the running range.</summary>
    Margin,
    Limit,

    /// <summary>A line of a spectrum.</summary>
    Bar,

    /// <summary>A line to read others against, labelled at its end.</summary>
    Guide,
    StrongGuide,

    /// <summary>A natural frequency.</summary>
    Level,
}

/// <summary>A shaded stretch of the horizontal axis.</summary>
internal sealed record ChartBand(string Label, BandRole Role, double From, double To);

internal enum BandRole
{
    Running,
    Barred,

    /// <summary>Barred only in some operating case or with a fault.</summary>
    SometimesBarred,
}

internal sealed record ChartMarker(ChartPoint At, MarkerRole Role, string Label = "")
{
    /// <summary>Gives a circled point the colour of the rival series of that variant.</summary>
    public int Variant { get; init; }
}

internal enum MarkerRole
{
    /// <summary>The point that a reader should see first.</summary>
    Main,
    Dot,
    Ring,

    /// <summary>Picks out a scattered point.</summary>
    Circled,

    /// <summary>Something that lies above the top of the chart.</summary>
    OffScale,
}
