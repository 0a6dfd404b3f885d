using System.Text.Json;
using Shaftline.Checks;

namespace Shaftline.Formats.Json;

/// <summary>The JSON of <c>compare</c>.</summary>
internal static class VariantsJson
{
    public static void Write(Stream stream, VariantComparison comparison) => JsonOutput.Write(stream, json =>
        {
            json.Objects("variants", comparison.Variants, variant => WriteVariant(json, variant));
            json.Objects("differences", comparison.Differences, row =>
            {
                json.WriteString("key", row.Key);
                json.WriteStartArray("values");
                foreach (StatedValue? value in row.Values)
                {
                    if (value?.Number is var (number, _))
                    {
                        json.WriteNumberValue(number);
                    }
                    else
                    {
                        json.WriteStringValue(value?.Text);
                    }
                }

                json.WriteEndArray();
            });
            if (comparison.SweptKey is { } key)
            {
                json.Object("sweep", () => WriteSweep(json, comparison, key));
            }
        });

    private static void WriteVariant(Utf8JsonWriter json, Variant variant)
    {
        json.WriteString("name", variant.Name);
        json.WriteString("file", variant.Input.File);
        json.Strings("set", variant.Input.Set);
        json.WriteString("sha256", variant.Input.Sha256);
        json.Word("verdict", variant.Verdict);
        json.Strings("warnings", variant.Warnings);
        CheckJson.WriteAll(json, variant.Checks);
        CheckJson.WriteBarred(json, variant.Assessment?.BarredRanges ?? []);
        VerdictJson.WriteRestrictions(json, variant.Assessment?.Restrictions ?? []);
        VerdictJson.WriteQuestions(json, variant.Assessment?.Questions ?? [], variant.Drive.InputQuestions);
        VerdictJson.WriteCoverage(json, variant.Assessment?.Coverage ?? []);
        json.Objects("modes", variant.Modal.Modes, mode => ModesJson.WriteFrequency(json, variant.Modal, mode));
    }

    private static void WriteSweep(Utf8JsonWriter json, VariantComparison comparison, string key)
    {
        json.WriteString("key", key);
        if (comparison.SweptNumbers is var (values, _))
        {
            json.Numbers("values", values);
        }
        else
        {
            json.Strings("values", comparison.Variants.Select(variant => variant.Name));
        }

        json.Objects("checks", comparison.Checks, row =>
        {
            json.WriteString("element", row.Worst.Element);
            json.WriteString("rule", row.Worst.Rule);
            json.Numbers("utilisation", row.Checks.Select(check => check?.Utilisation ?? double.NaN));
        });
    }
}
