using System.Text.Json;
using Shaftline.Analysis;
using Shaftline.Model;

namespace Shaftline.Formats.Json;

/// <summary>The JSON of <c>modes</c>.</summary>
internal static class ModesJson
{
    public static void Write(Stream stream, ModalResult modal, IEnumerable<string> warnings, bool holzer) =>
        JsonOutput.Write(stream, json =>
        {
            json.Objects("modes", modal.Modes, mode =>
            {
                WriteFrequency(json, modal, mode);
                json.NumbersByName("shape", modal.Masses.Select(mass => mass.Name), mode.Shape);
                json.NumbersByName(
                    "strainEnergy",
                    modal.Elements.Select(element => element.Connection.Name),
                    mode.StrainEnergyShares
                );
                json.Objects("nodes", mode.Nodes, node =>
                {
                    json.WriteString("element", node.Element);
                    json.Number("position", node.Position);
                });
                if (holzer)
                {
                    json.Object("holzer", () => WriteHolzer(json, mode.Holzer()));
                }
            });
            WriteHalfRings(json, modal);
            WriteCriticals(json, modal);
            json.Strings("warnings", warnings);
            WriteAssumptions(json, modal.Assumptions);
        });

    public static void WriteFrequency(Utf8JsonWriter json, ModalResult modal, Mode mode)
    {
        json.WriteNumber("number", mode.Number);
        json.Number("frequencyHz", mode.FrequencyHz);
        json.Number("dampingRatio", mode.DampingRatio);
        if (mode.Damped is { Value: var pole })
        {
            json.Number("dampedFrequencyHz", pole?.FrequencyHz);
            json.Number("dampedRatio", pole?.DampingRatio);
        }

        ToleranceJson.WriteMode(json, modal, mode);
    }

    public static void WriteHalfRings(Utf8JsonWriter json, ModalResult modal) =>
        json.Numbers("halfRingFrequenciesHz", modal.HalfRingHz);

    public static void WriteCriticals(Utf8JsonWriter json, ModalResult modal) =>
        json.Objects("criticalSpeeds", modal.Criticals, critical =>
        {
            json.WriteNumber("mode", critical.Mode);
            json.Number("frequencyHz", critical.FrequencyHz);
            WriteHarmonic(json, critical.Harmonic);
            json.Number("speedRpm", critical.SpeedRpm);
            json.Number("vectorSum", critical.VectorSum);
            json.WriteBoolean("major", critical.IsMajor);
            json.WriteBoolean("inRunningRange", critical.InRunningRange);
        });

    public static void WriteHarmonic(Utf8JsonWriter json, Harmonic harmonic)
    {
        json.WriteString("source", harmonic.Source);
        json.Number("order", harmonic.Order);
        if (harmonic.OffsetHz != 0)
        {
            json.Number("offsetHz", harmonic.OffsetHz);
        }
    }

    public static void WriteAssumptions(Utf8JsonWriter json, IEnumerable<Assumption> assumptions) =>
        json.Objects("assumptions", assumptions, assumption =>
        {
            json.WriteString("subject", assumption.Subject);
            json.Word("basis", assumption.Basis);
            json.WriteString("text", assumption.Text);
        });

    private static void WriteHolzer(Utf8JsonWriter json, HolzerTable table)
    {
        json.Objects("rows", table.Rows, row =>
        {
            json.WriteString("mass", row.Mass);
            json.Number("inertia", row.Inertia);
            json.Number("amplitude", row.Amplitude);
            json.Number("inertiaTorque", row.InertiaTorque);
            json.Number("totalTorque", row.TotalTorque);
            json.WriteString("element", row.Element);
            json.Number("stiffness", row.Stiffness);
            json.Number("twist", row.Twist);
        });
        json.Number("residual", table.Residual);
    }
}
