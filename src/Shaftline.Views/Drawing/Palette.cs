namespace Shaftline.Views.Drawing;

/// <summary>The colours of charts and diagrams. A label or a line pattern always says what a colour does.</summary>
internal static class Palette
{
    public const string Ink = "#1b2733";
    public const string Navy = "#17406b";
    public const string Muted = "#5c6975";
    public const string Faint = "#b4bdc6";
    public const string Grid = "#e6eaee";
    public const string Steel = "#d3dce5";
    public const string Limit = "#b3261e";
    public const string Amber = "#a86400";
    public const string RunningBand = "#eaf1f8";
    public const string BarredBand = "#fae6e3";
    public const string SometimesBarredBand = "#fcf1dc";
    public const string Fault = "#a0307a";
    public const string Hot = "#d9480f";
    public const string Passage = "#0b7285";
    public const string Pass = "#1a6b45";
    public const string Open = "#f2c879";
    public const string Failed = "#cf7a73";
    public const string Region = "#e3f1e8";
    public const string InnerRegion = "#c6e3d1";
    public const string Paper = "#ffffff";

    private static readonly string[] Curves = ["#1f7fb5", "#b86e00", "#1c8467", "#8a55a8", "#6b7680"];

    public static string Curve(int index) => Curves[index % Curves.Length];
}
