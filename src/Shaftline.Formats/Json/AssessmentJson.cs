using System.Text.Json;
using Shaftline.Analysis;
using Shaftline.Checks;

namespace Shaftline.Formats.Json;

/// <summary>The JSON of <c>analyze</c>.</summary>
internal static class AssessmentJson
{
    public static void Write(Stream stream, Assessment assessment, IEnumerable<string> inputWarnings) =>
        JsonOutput.Write(stream, json =>
        {
            json.Word("verdict", assessment.Verdict);
            json.Strings("warnings", [.. inputWarnings, .. assessment.Warnings]);
            CheckJson.WriteAll(json, assessment.Checks);
            CheckJson.WriteBarred(json, assessment.BarredRanges);
            VerdictJson.WriteRestrictions(json, assessment.Restrictions);
            VerdictJson.WriteQuestions(json, assessment.Questions, assessment.Drive.InputQuestions);
            VerdictJson.WriteCoverage(json, assessment.Coverage);
            ToleranceJson.WriteStudy(json, assessment);
            json.Strings("advice", assessment.Advice);
            json.Objects("modes", assessment.Modal.Modes, mode =>
                ModesJson.WriteFrequency(json, assessment.Modal, mode)
            );
            ModesJson.WriteHalfRings(json, assessment.Modal);
            ModesJson.WriteCriticals(json, assessment.Modal);
            json.Objects("governors", assessment.Governors, governor => WriteGovernor(json, governor));
            json.Objects("resonantPeaks", assessment.Peaks, peak => WritePeak(json, peak));
            json.Objects("couplings", assessment.Couplings, coupling =>
            {
                json.WriteString("name", coupling.Fitted.Name);
                json.WriteString("part", coupling.Fitted.Coupling.Part?.Name);
                json.WriteString("mounting", coupling.Fitted.Mounting?.Name);
                json.NumbersByName(
                    "figures",
                    coupling.Figures.Select(figure => figure.Key),
                    coupling.Figures.Select(figure => figure.Value)
                );
                json.Strings("notAssessed", coupling.NotAssessed);
            });
            ModesJson.WriteAssumptions(json, assessment.Assumptions);
            TransientJson.WriteEvents(json, assessment.Events, withHistories: false);
            json.WriteNumber("casesCalculated", assessment.CasesCalculated);
            json.Objects("cases", assessment.Cases, result => WriteCase(json, result));
        });

    private static void WriteGovernor(Utf8JsonWriter json, GovernorResult governor)
    {
        json.WriteString("name", governor.Name);
        json.Number("gain", governor.Gain);
        json.Number("limitingGain", governor.LimitingGain);
        json.Number("rigidLimitingGain", governor.RigidLimitingGain);
        json.Number("gainMarginDb", governor.GainMarginDb);
        json.Number("phaseMargin", governor.PhaseMargin);
        json.Number("poleFrequencyHz", governor.Pole?.FrequencyHz);
        json.Number("poleDampingRatio", governor.Pole?.DampingRatio);
        json.WriteString("case", governor.Case);
        json.Number("speedRpm", governor.SpeedRpm);
    }

    private static void WritePeak(Utf8JsonWriter json, ResonantPeak peak)
    {
        json.WriteNumber("mode", peak.Critical.Mode);
        ModesJson.WriteHarmonic(json, peak.Critical.Harmonic);
        json.WriteString("element", peak.Element);
        json.Number("speedRpm", peak.FullSpeedRpm);
        json.Number("torque", peak.FullTorque);
        json.Number("energyBalanceTorque", peak.EstimatedTorque);
    }

    private static void WriteCase(Utf8JsonWriter json, CaseResult result)
    {
        json.WriteString("name", result.Name);
        json.Numbers("speedsRpm", result.Points.Select(point => point.SpeedRpm));
        json.Objects("unbounded", result.Unbounded, resonance =>
        {
            json.WriteNumber("mode", resonance.Mode);
            ModesJson.WriteHarmonic(json, resonance.Harmonic);
            json.Number("speedRpm", resonance.SpeedRpm);
            json.Strings("elements", resonance.Elements);
        });
        json.Objects(
            "equilibria",
            result.Points.SelectMany(point => point.Equilibria.Select(equilibria => (point.SpeedRpm, equilibria))),
            entry =>
            {
                json.WriteString("element", result.Elements[entry.equilibria.Element].Connection.Name);
                json.Number("speedRpm", entry.SpeedRpm);
                json.Numbers("temperatures", entry.equilibria.Celsius);
            }
        );
        json.Object("masses", () =>
        {
            foreach (var (mass, name) in result.Masses.Index())
            {
                json.Object(name, () =>
                {
                    json.Numbers("amplitude", result.Points.Select(point => point.Masses[mass].Amplitude));
                    if (!double.IsNaN(result.Points[0].Masses[mass].CyclicIrregularity))
                    {
                        json.Numbers(
                            "cyclicIrregularity",
                            result.Points.Select(point => point.Masses[mass].CyclicIrregularity)
                        );
                    }
                });
            }
        });
        json.Object("elements", () =>
        {
            foreach (var (element, properties) in result.Elements.Index())
            {
                json.Object(properties.Connection.Name, () => WriteElement(json, result, element));
            }
        });
    }

    private static void WriteElement(Utf8JsonWriter json, CaseResult result, int element)
    {
        Curve("meanTorque", response => response.MeanTorque);
        Curve("vibratoryTorque", response => response.VibratoryTorque);
        Curve("maxTorque", response => response.MaxTorque);
        Curve("minTorque", response => response.MinTorque);
        Curve("powerLoss", response => response.PowerLoss);
        ElementResponse any = result.Points[0].Elements[element];
        Curve("stress", response => response.Stress, applies: !double.IsNaN(any.Stress));
        Curve("stiffness", response => response.Stiffness, applies: double.IsFinite(any.Stiffness));
        Curve("temperature", response => response.Temperature, applies: !double.IsNaN(any.Temperature));
        json.Objects("orders", result.Harmonics.Index(), harmonic =>
        {
            ModesJson.WriteHarmonic(json, harmonic.Item);
            json.Numbers("torque", result.Points.Select(point => point.OrderTorques(element)[harmonic.Index]));
        });

        void Curve(string name, Func<ElementResponse, double> value, bool applies = true)
        {
            if (applies)
            {
                json.Numbers(name, result.Points.Select(point => value(point.Elements[element])));
            }
        }
    }
}
