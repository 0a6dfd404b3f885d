using Shaftline.Couplings;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>What drives a plant, in the kinds that class rules tell apart.</summary>
internal static class PrimeMovers
{
    /// <summary>With any engine in it, or a driver that is not named, it is a diesel drive.</summary>
    public static PrimeMover Of(Drive drive)
    {
        PrimeMover[] kinds = [.. drive.OtherDrivers.Select(driver => KindOf(driver, drive) ?? PrimeMover.Diesel)];
        bool hasDiesel = drive.Engines.Count > 0 || kinds.Length == 0 || kinds.Contains(PrimeMover.Diesel);
        return drive.StatedPrimeMover
            ?? (
                !hasDiesel ? kinds.Min()
                : drive.FluidCouplings.Count > 0 ? PrimeMover.SlipCoupled
                : PrimeMover.Diesel
            );
    }

    /// <summary>Says so where nothing in the model tells what drives it.</summary>
    public static IEnumerable<Assumption> Assumptions(Drive drive) =>
        drive is { StatedPrimeMover: null, Engines.Count: 0 }
        && drive.OtherDrivers.All(driver => KindOf(driver, drive) is null)
            ?
            [
                new(
                    "Class limits",
                    Basis.Assumed,
                    "The driver is taken to be a diesel. Say otherwise with 'driven-by'."
                ),
            ]
            : [];

    public static string InWords(this PrimeMover kind) =>
        kind switch
        {
            PrimeMover.Diesel => "a diesel drive",
            PrimeMover.Electric => "an electric drive",
            PrimeMover.Turbine => "a turbine drive",
            _ => "a slip-coupled drive",
        };

    private static PrimeMover? KindOf(Driver driver, Drive drive)
    {
        var name = new MachineName(driver.Machine);
        return drive.Machines.OfType<Motor>().Any(motor => motor.Name == driver.Name) ? PrimeMover.Electric
            : name.Mentions("turbine") ? PrimeMover.Turbine
            : name.IsEngine ? PrimeMover.Diesel
            : name.Mentions("motor", "electric", "pwm", "lci") ? PrimeMover.Electric
            : null;
    }
}
