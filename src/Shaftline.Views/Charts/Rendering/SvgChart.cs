using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using Shaftline.Views.Drawing;

namespace Shaftline.Views.Charts;

/// <summary>Draws a chart with OxyPlot as an SVG that can stand alone or inside a page.</summary>
internal static class SvgChart
{
    public static string Render(Chart chart)
    {
        var (width, height) = ChartStyle.Dimensions(chart.Size);
        var model = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFontSize = 9.5,
            TextColor = OxyColor.Parse(Palette.Muted),
            PlotAreaBorderThickness = new OxyThickness(0),
            Padding = new OxyThickness(0),
            PlotMargins = new OxyThickness(
                LeftMargin(chart.Y),
                18,
                Math.Max(MarginLabels.Width(chart), chart.Size is ChartSize.Tall or ChartSize.Wide ? 26 : 14),
                chart.X.Title.Length > 0 ? 36 : 20
            ),
        };
        model.Axes.Add(AxisOf(chart.X, AxisPosition.Bottom));
        model.Axes.Add(AxisOf(chart.Y, AxisPosition.Left));
        foreach (ChartBand band in chart.Bands)
        {
            model.Annotations.Add(BandOf(band, chart));
        }

        foreach (var (index, region) in chart.Regions.Index())
        {
            foreach (IReadOnlyList<ChartPoint> piece in region.Pieces)
            {
                model.Annotations.Add(PieceOf(piece, OxyColor.Parse(ChartStyle.FillOfRegion(index))));
            }
        }

        foreach (ChartSeries series in chart.Series)
        {
            foreach (IReadOnlyList<ChartPoint> run in series.Runs)
            {
                model.Series.Add(LineOf(run, ChartStyle.PenOf(series)));
            }
        }

        var canvas = new SvgCanvas(width, height, chart.Title);
        ((IPlotModel)model).Update(true);
        ((IPlotModel)model).Render(new CanvasRenderContext(canvas), new OxyRect(0, 0, width, height));
        if (model.GetLastPlotException() is { } failure)
        {
            throw new InvalidOperationException($"The chart '{chart.Title}' could not be drawn.", failure);
        }

        ScreenPoint Screen(ChartPoint point) => model.DefaultXAxis.Transform(point.X, point.Y, model.DefaultYAxis);
        ChartSymbols.Draw(canvas, chart, Screen);
        MarginLabels.Draw(canvas, chart, model.PlotArea, Screen);
        ChartKey.Draw(canvas, chart, new ChartLabels(chart, model.PlotArea, Screen).Draw(canvas));
        return canvas.ToString();
    }

    // One width for most charts, so that they line up down a page.
    private static double LeftMargin(ChartAxis axis) =>
        axis.Title.Length == 0 ? 24 : 30 + Math.Max(28, TextMetrics.Width(Wording.Number(axis.Max, 2), 9.5));

    private static ScaledAxis AxisOf(ChartAxis axis, AxisPosition position) =>
        new(axis.IsLogarithmic)
        {
            Position = position,
            Title = axis.Title.Length > 0 ? axis.Title : null,
            TitleColor = OxyColor.Parse(Palette.Ink),
            TitleFontSize = 10,
            ClipTitle = false,
            AxisTitleDistance = position == AxisPosition.Left ? 9 : 6,
            Minimum = axis.Min,
            Maximum = axis.Max,
            MajorStep = axis.Step ?? double.NaN,
            MinorStep = axis.Step ?? double.NaN,
            IntervalLength = position == AxisPosition.Left ? 32 : 50,
            MinorTickSize = 0,
            MajorTickSize = axis.Categories is [] ? 0 : 3,
            AxisTickToLabelDistance = 3,
            TicklineColor = OxyColor.Parse(Palette.Faint),
            AxislineStyle =
                position == AxisPosition.Bottom && axis.Categories is not [] ? LineStyle.Solid : LineStyle.None,
            AxislineColor = OxyColor.Parse(Palette.Muted),
            AxislineThickness = 0.8,
            MajorGridlineStyle = position == AxisPosition.Left || axis.IsLogarithmic ? LineStyle.Solid : LineStyle.None,
            MajorGridlineColor = OxyColor.Parse(Palette.Grid),
            MajorGridlineThickness = 0.8,
            LabelFormatter = value =>
                axis.Categories is { } names
                    ? names.ElementAtOrDefault((int)Math.Round(value)) ?? ""
                    : Wording.Number(value, 6).Replace('-', '−'),
        };

    private static RectangleAnnotation BandOf(ChartBand band, Chart chart)
    {
        // A single speed still needs a visible width.
        double least = (chart.X.Max - chart.X.Min) / 300;
        return new RectangleAnnotation
        {
            MinimumX = Math.Max(chart.X.Min, Math.Min(band.From, band.To - least)),
            MaximumX = Math.Min(chart.X.Max, Math.Max(band.To, band.From + least)),
            MinimumY = chart.Y.Min,
            MaximumY = chart.Y.Max,
            Fill = OxyColor.Parse(
                band.Role == BandRole.Running && band.To - band.From < least
                    ? Palette.Faint
                    : ChartStyle.LookOf(band.Role).Fill
            ),
            Layer = AnnotationLayer.BelowAxes,
        };
    }

    // The outline closes the hairline between one piece and the next.
    private static PolygonAnnotation PieceOf(IReadOnlyList<ChartPoint> piece, OxyColor colour)
    {
        var polygon = new PolygonAnnotation
        {
            Fill = colour,
            Stroke = colour,
            StrokeThickness = 0.7,
            Layer = AnnotationLayer.BelowAxes,
        };
        polygon.Points.AddRange(piece.Select(point => new DataPoint(point.X, point.Y)));
        return polygon;
    }

    private static LineSeries LineOf(IReadOnlyList<ChartPoint> run, Pen pen) =>
        new()
        {
            ItemsSource = run.Select(point => new DataPoint(point.X, point.Y)).ToList(),
            Color = OxyColor.Parse(pen.Colour),
            StrokeThickness = pen.Width,
            MinimumSegmentLength = 0.3,
            Dashes = pen.Dashes?.Split(' ').Select(dash => double.Parse(dash, CultureInfo.InvariantCulture)).ToArray(),
        };
}
