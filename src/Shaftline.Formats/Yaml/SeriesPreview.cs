using System.Globalization;
using Shaftline.Formats.Files;
using Shaftline.Formats.Tables;
using Shaftline.Formats.Units;
using Shaftline.Model;

namespace Shaftline.Formats.Yaml;

/// <summary>
/// A trace, a history, a curve or a table of harmonics, read by the very keys that would name it in a model.
/// <paramref name="Rows"/> is null if it was refused.
/// </summary>
internal sealed record SeriesPreview(
    SeriesNotes? Notes,
    IReadOnlyList<Diagnostic> Diagnostics,
    IReadOnlyList<string>? Rows
)
{
    private static readonly Dictionary<string, Func<Node.Mapping, Place, Scope, IEnumerable<string>>> Readers = new()
    {
        ["pressure"] = Pressure,
        ["harmonics"] = Harmonics,
        ["history"] = History,
        ["motor-curve"] = MotorCurve,
        ["load-curve"] = (keys, at, _) => Lines(MakersCurveSection.OfLoad.Read(keys, at)),
    };

    public static IReadOnlyCollection<string> Forms => Readers.Keys;

    /// <summary>A value in brackets is a list. The rows come back as CSV, under a heading with their units.</summary>
    public static SeriesPreview Read(string path, string form, IEnumerable<(string Key, string Value)> keys)
    {
        static Node.Scalar Scalar(string text) => new(0, 0, text.Trim());
        static Node Value(string text) =>
            text is ['[', .. var items, ']']
                ? new Node.Sequence(0, 0, [.. items.Split(',').Select(Scalar)])
                : Scalar(text);

        var log = new ReadLog(path, new FolderFiles(Path.GetDirectoryName(path) ?? ""));
        var mapping = new Node.Mapping(
            0,
            0,
            [
                (Scalar("file"), Scalar(Path.GetFileName(path))),
                .. keys.Select(each => (Scalar(each.Key), Value(each.Value))),
            ]
        );
        var scope = new Scope([], form);
        log.Locate(form, mapping);
        string[] rows = [.. Readers[form](mapping, new Place(log, BareUnits.Standard).Under(form), scope)];
        if (log.Diagnostics.All(each => each.Severity != Severity.Error))
        {
            scope.Problems.ForEach(log.Report);
        }

        bool isRefused = log.Diagnostics.Any(each => each.Severity == Severity.Error);
        return new(log.Series.FirstOrDefault(), log.Diagnostics, isRefused ? null : rows);
    }

    private static IEnumerable<string> Pressure(Node.Mapping keys, Place at, Scope scope)
    {
        const string Strokes = "strokes";
        double cycle = keys.Find(Strokes) is { } strokes
            ? Kinds.Word(("4", 2 * Math.Tau), ("2", Math.Tau)).Read(strokes, at.Under(Strokes))
            : 2 * Math.Tau;
        keys = keys with { Entries = [.. keys.Entries.Where(entry => entry.Key.Text != Strokes)] };
        var trace = (GasPressure.Trace)PressureSection.Kind.Read(keys, at)(cycle);
        GasValidator.CheckTrace(trace, cycle, scope);
        return trace
            .Points.Select(point => Line(double.RadiansToDegrees(point.Angle), point.Pressure / UnitFactors.Bar))
            .Prepend("Angle [deg],Pressure [bar]");
    }

    private static IEnumerable<string> Harmonics(Node.Mapping keys, Place at, Scope scope)
    {
        GasPressure.Harmonics[] sets = [.. HarmonicTableSection.Kind.Read(keys, at).OfType<GasPressure.Harmonics>()];
        Array.ForEach(sets, set => GasValidator.CheckHarmonics(set.Terms, 0.5, scope));
        bool lacksPhases = sets.Any(set => set.Terms.Any(term => term.LacksPhase));
        IEnumerable<double> Figures(int row) =>
            sets.Select(set => set.Terms[row])
                .SelectMany(term => lacksPhases ? [term.Amplitude] : new[] { term.Cos, term.Sin })
                .Select(value => value / UnitFactors.Bar);
        return sets.Take(1)
            .SelectMany(set => set.Terms.Select((term, row) => Line([term.Order, .. Figures(row)])))
            .Prepend(
                "Order" + string.Concat(sets.Select(_ => lacksPhases ? ",Amplitude [bar]" : ",cos [bar],sin [bar]"))
            );
    }

    private static IEnumerable<string> History(Node.Mapping keys, Place at, Scope scope)
    {
        keys = keys with { Entries = [.. keys.Entries, (new(0, 0, "at"), new Node.Scalar(0, 0, "mass"))] };
        var history = EventTorqueSection.Kind.Read(keys, at) as EventTorque.History ?? new("", new([]), "");
        HistoryValidator.Check(history, null, scope);
        return history.Torque.Points.Select(point => Line(point.X, point.Y)).Prepend("Time [s],Torque [Nm]");
    }

    private static IEnumerable<string> MotorCurve(Node.Mapping keys, Place at, Scope scope)
    {
        MakersCurveSection.OfMotor.Read(keys, at);
        return Lines(at.Log.Curves[at.Path]);
    }

    private static IEnumerable<string> Lines(MakersCurve curve)
    {
        var (speed, size) = curve.Rows is [var first, ..] ? first : default;
        string unit =
            size.IsFraction ? "%"
            : curve.IsPower ? "W"
            : "Nm";
        return curve
            .Rows.Select(row => Line(row.Speed.Of(100), row.Size.Of(100)))
            .Prepend($"Speed [{(speed.IsFraction ? "%" : "rpm")}],{(curve.IsPower ? "Power" : "Torque")} [{unit}]");
    }

    // Rounding hides what is left of turning degrees into radians and back.
    private static string Line(params double[] figures) =>
        string.Join(
            ',',
            figures.Select(figure => (Math.Round(figure, 10) + 0.0).ToString("G10", CultureInfo.InvariantCulture))
        );
}
