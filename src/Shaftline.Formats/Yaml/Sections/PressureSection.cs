using Shaftline.Formats.Files;
using Shaftline.Formats.Tables;
using Shaftline.Formats.Units;
using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml.Sections;

/// <summary>One of an engine's <c>pressure</c> traces.</summary>
internal static class PressureSection
{
    public static ValueKind<GasPressure> Kind { get; } = Describe(new("a pressure trace"));

    private static ValueKind<GasPressure> Describe(KeySet keys)
    {
        var point = new RunningPointKeys(keys);
        var file = keys.Optional("file", Name, "A text file of crank angle and pressure, beside the model.", "path", "csv");
        var tdc = keys.Optional("tdc", Number(Quantity.Angle), "The trace's angle of firing top dead centre.");
        var crankcase = keys.Optional("crankcase", Number(Quantity.Pressure), "The pressure under the piston, which is subtracted.");
        var unit = keys.Optional("unit", Unit(Quantity.Pressure), "The unit of the trace's pressures.");
        var points = keys.Optional("points", AllOrNothing(List(Pair(Number(Quantity.Angle), Number(Quantity.Pressure), "[angle, pressure]"))), "The trace itself, instead of a file.");
        return keys.Build(fields =>
        {
            fields.AtMostOne(file, points);
            IReadOnlyList<(double Angle, double Pressure)> trace = fields.Get(points) ?? [];
            if (fields.Get(file) is { } name)
            {
                trace = ReadFile(name, fields.At.Under(file.Name), fields.Has(unit));
                fields.TakenFrom(points, file);
            }
            else if (!fields.Has(points))
            {
                fields.Fail(points, "A pressure trace has no data.", "Give a 'file', or 'points' as [[angle, pressure], …].");
            }

            var (top, under) = (fields.Get(tdc) ?? 0, fields.Get(crankcase) ?? 0);
            if (double.IsNaN(top + under))
            {
                fields.At.Log.MarkFailed(fields.At.Under(points.Name).Path);
            }

            return point.Apply(fields, new GasPressure.Trace([.. trace.Select(each => (each.Angle - top, each.Pressure - under))], fields.Get(file) ?? "points in the model"));
        });
    }

    private static List<(double Angle, double Pressure)> ReadFile(string name, Place at, bool statesUnit)
    {
        if (at.Log.HasFailed(at.Path))
        {
            return [];
        }

        try
        {
            TraceTable table = TraceTable.Read(TextDecoder.Decode(at.Log.Open(name)));
            DisplayUnit stated = at.Units[Quantity.Pressure];
            DisplayUnit pressure = table.PressureUnit ?? stated;
            if (statesUnit && Math.Abs((pressure.Size / stated.Size) - 1) > 1e-9)
            {
                throw new InputException($"The file's header says {pressure.Symbol}, but 'unit' says {stated.Symbol}.", "Correct the one that is wrong.");
            }

            DisplayUnit angle = table.AngleUnit ?? BareUnits.Standard[Quantity.Angle];
            return [.. table.Points.Select(point => (angle.ToSi(point.Angle), pressure.ToSi(point.Pressure)))];
        }
        catch (InputException error) when (error.Line == 0)
        {
            at.Fail(error.Message, error.Suggestion);
        }
        catch (InputException error)
        {
            at.Log.ReportIn(name, at.Path, error);
            at.Log.MarkFailed(at.Path);
        }

        return [];
    }
}
