using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Analysis;

/// <summary>Hands the drivers' torque over to a drive's governors, in the events that they act in.</summary>
internal static class GovernedScenarios
{
    // Class rules want a generator's speed back within this many seconds of a load step (IACS UR M3).
    private const double Recovery = 5;

    /// <summary>A load step with a stated 'response' keeps that.</summary>
    public static bool Govern(DriveEvent stated, Drive drive) =>
        drive.Governors.Count > 0
        && stated.InitialRpm != 0
        && stated.Kind is SuddenLoad { Response: null } or ClutchEngagement or IceMilling;

    public static Scenario Of(Scenario scenario, DriveEvent stated, Drive drive)
    {
        if (!Govern(stated, drive))
        {
            return scenario;
        }

        scenario = scenario with { IsGoverned = true, Drivers = (in Moment _, in Demand demand) => demand.AtStart };
        scenario = stated.Kind is SuddenLoad step
            ? scenario with
            {
                Duration = stated.Duration ?? ((step.RiseTime ?? 0) + Recovery),
                LastChange = step.RiseTime ?? 0,
            }
            : scenario with
            {
                UsualFuelStop = Governor.CustomaryFuelStop,
            };
        return scenario with
        {
            Assumptions =
            [
                .. scenario.Assumptions,
                .. drive.Governors.Select(governor =>
                    Note(stated, governor, governor.FuelStop ?? scenario.UsualFuelStop)
                ),
            ],
        };
    }

    private static Assumption Note(DriveEvent stated, Governor governor, double? fuelStop) =>
        new(
            stated.Name,
            governor.FuelStop is null ? Basis.Assumed : Basis.Stated,
            $"'{governor.Name}' holds the speed, "
                + (
                    fuelStop is null
                        ? "with no limit to its torque"
                        : Invariant($"with up to {100 * fuelStop:G3} % of rated torque")
                )
                + " and no turbocharger lag."
        );
}
