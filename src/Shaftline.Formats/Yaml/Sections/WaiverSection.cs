using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>An item of <c>waive</c>.</summary>
internal static class WaiverSection
{
    public static ValueKind<Waiver> Kind { get; } = Describe(new("a waiver"));

    private static ValueKind<Waiver> Describe(KeySet keys)
    {
        // The running range and idling are what 'speed' states, so they are changed there and not waived.
        var hazards = Word(
            ("overspeed", HazardKind.Overspeed),
            ("part-load", HazardKind.PartLoad),
            ("throttling", HazardKind.Throttling),
            ("unloaded", HazardKind.Unloaded),
            ("zero-pitch", HazardKind.ZeroPitch),
            ("neutral", HazardKind.Neutral),
            ("engagement", HazardKind.Engagement),
            ("start", HazardKind.Start),
            ("misfire", HazardKind.Misfire),
            ("stiffness-band", HazardKind.StiffnessBand),
            ("air-gap", HazardKind.AirGap),
            ("island", HazardKind.Island),
            ("governor", HazardKind.Governor),
            ("short-circuit", HazardKind.ShortCircuit),
            ("ice", HazardKind.Ice),
            ("no-limit", HazardKind.NoLimit)
        );
        var hazard = keys.Required("hazard", hazards, "What need not be examined, as the coverage names it.");
        var element = keys.Optional("element", Name, "The one element or machine that it is for.", "of", "at");
        var reason = keys.Required("reason", Text, "Why, in a sentence that the report prints.", "why", "note");
        return keys.Build(fields => new Waiver(fields.Get(hazard), fields.Get(reason))
        {
            Element = fields.Get(element),
        });
    }
}
