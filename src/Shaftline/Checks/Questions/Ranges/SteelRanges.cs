using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>The Korean Register's limits rise with a steel's strength, and are taken for its weakest.</summary>
internal static class SteelRanges
{
    private const double StrongestYield = 650e6;

    public static IEnumerable<AssumedFigure> Of(RuleContext context) =>
        context
            .Drive.Shafts.Where(shaft => shaft.Diameter is not null)
            .GroupBy(shaft => ShaftLimits.KindOf(shaft, context.Drive))
            .SelectMany(shafts =>
                shafts.Key switch
                {
                    ShaftRule.MainCrankshaft or ShaftRule.GeneratorCrankshaft => Of(
                        [.. shafts],
                        "the crankshaft",
                        "the engine's maker"
                    ),
                    ShaftRule.GeneratorShaft => Of([.. shafts], "the generator's shaft", "its maker"),
                    _ => [],
                }
            );

    private static IEnumerable<AssumedFigure> Of(Shaft[] shafts, string what, string ask)
    {
        if (Array.FindAll(shafts, shaft => shaft.Limit?.Tensile is null) is [_, ..] weak)
        {
            yield return Figure(
                weak,
                "tensile",
                KoreanRegister.BaseTensile,
                KoreanRegister.AlloyTensile,
                (limit, tensile) => limit with { Tensile = tensile, Steel = ShaftSteel.Alloy }
            ) with
            {
                InWords = tensile =>
                    $"{Megapascals(tensile)}{(tensile > KoreanRegister.CarbonTensile ? ", with 'steel: alloy'" : "")}",
            };
        }

        if (Array.FindAll(shafts, shaft => shaft.Limit?.Yield is null) is [_, ..] soft)
        {
            yield return Figure(soft, "yield", KoreanRegister.BaseYield, StrongestYield, (limit, yield) =>
                limit with
                {
                    Yield = yield,
                }
            );
        }

        AssumedFigure Figure(
            Shaft[] own,
            string key,
            double assumed,
            double kind,
            Func<StatedShaftLimit, double, StatedShaftLimit> set
        ) =>
            new(own[0].Name, $"shafts.{own[0].Name}.limit.{key}", $"the {key} strength of {what}", assumed)
            {
                Kind = kind,
                Harsh = assumed,
                Ask = ask,
                Group = what,
                InWords = Megapascals,
                Set = (drive, value) =>
                    drive with
                    {
                        Shafts = AssumedFigure.Changed(
                            drive.Shafts,
                            each => own.Any(shaft => shaft.Name == each.Name),
                            each => each with { Limit = set(each.Limit ?? new(), value) }
                        ),
                    },
            };
    }

    private static string Megapascals(double stress) => $"{Phrases.Number(stress / 1e6)} MPa";
}
