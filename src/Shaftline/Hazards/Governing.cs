using Shaftline.Model;

namespace Shaftline.Hazards;

/// <summary>
/// A governor can hunt with the mode of a flexible coupling. No gain is a safe guess, so one that is not stated is only
/// listed.
/// </summary>
internal sealed class Governing() : Hazard(HazardKind.Governor, "governor stability")
{
    private const string NotStated =
        "No governor is stated, so only the gain that the coupling leaves is given. "
        + "Describe it under 'governors' to judge it.";

    /// <summary>The engines that would need a governor, if the model has none and a coupling.</summary>
    public static IEnumerable<string> Ungoverned(Drive drive) =>
        drive is { Governors.Count: 0, Couplings.Count: > 0 } ? drive.Engines.Select(engine => engine.Name) : [];

    protected override IEnumerable<Coverage> Cover(Drive drive, Examined examined) =>
        [
            .. drive.Governors.Select(governor =>
                Entry(
                    drive with
                    {
                        Waivers = [],
                    },
                    governor.Name,
                    "Over the speed range, in each state of the couplings.",
                    null
                )
            ),
            .. Ungoverned(drive).Select(engine => Entry(drive, engine, "", NotStated)),
        ];
}
