namespace Shaftline.Model;

/// <summary>What sets the temperature of an element or a damper that is tabled against it.</summary>
internal static class WarmingValidator
{
    public static void Check(Connection element, Scope scope)
    {
        var coupling = element as Coupling;
        bool isTabled = Check(
            element.Warming,
            element.StiffnessVariation,
            element.Damping,
            coupling?.Ratings.PowerLoss is not null,
            scope
        );
        scope.Require(
            !isTabled || (coupling?.Rubber ?? coupling?.Part?.Rubber) is null,
            element.StiffnessVariation is { IsByTemperature: true } ? "stiffness" : KeyOf(element.Damping),
            "its rubber already softens with heat by its maker's rules.",
            "Give its figures at 30 °C, without 'by-temperature'."
        );
    }

    public static void Check(Damper damper, Scope scope)
    {
        bool hasRating = (damper.PowerLoss ?? damper.Area) is not null;
        bool isTabled = Check(damper.Warming, damper.StiffnessVariation, damper.Damping, hasRating, scope);
        scope.Require(
            !isTabled || hasRating || damper.Warming.HeldCelsius is not null,
            "temperature",
            "nothing tells how warm it runs.",
            "Give its 'area' or 'power-loss' for a heat balance, or the 'temperature' that it is held at."
        );
    }

    private static string KeyOf(Damping? damping) => damping is null ? "" : ConnectionValidator.KeyOf(damping);

    private static bool Check(Warming warming, Variation? stiffness, Damping? damping, bool hasRating, Scope scope)
    {
        bool isTabled = stiffness is { IsByTemperature: true } || damping?.Variation is { IsByTemperature: true };
        foreach (
            var (key, celsius) in new[]
            {
                ("temperature", warming.HeldCelsius),
                ("rated-temperature", warming.RatedCelsius),
            }
        )
        {
            _ =
                celsius is not null
                && scope.Require(
                    celsius is >= -100 and <= Rubber.RunawayCelsius,
                    key,
                    $"'{key}' must lie between −100 and 400 °C.",
                    "A bare temperature is in °C."
                )
                && scope.Require(
                    isTabled,
                    key,
                    $"no figure changes with '{key}'.",
                    "Give its stiffness or damping 'by-temperature', at two temperatures or more."
                );
        }

        scope.Require(
            warming.RatedCelsius is null || (hasRating && warming.HeldCelsius is null),
            "rated-temperature",
            "'rated-temperature' is for a heat balance.",
            "Give its 'power-loss', and no 'temperature'."
        );
        return isTabled;
    }
}
