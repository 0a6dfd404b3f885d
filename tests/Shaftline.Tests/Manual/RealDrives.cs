using Shaftline.Model;
using Shaftline.Tests.Support;
using Shaftline.Tests.Transients;
using static System.FormattableString;

namespace Shaftline.Tests.Manual;

/// <summary>Drives that were built, beside the calculations that were published for them.</summary>
internal static class RealDrives
{
    public static IReadOnlyList<ValidationCase> All { get; } =
    [
        new(
            "Patrol boat, electric drive",
            "A China Classification Society COMPASS calculation, as transcribed in "
                + "github.com/lidderbus/gearbox-new; the original was not seen. "
                + "The frequencies rest on no fit. The stresses do: the blade order of "
                + "1.5 % was fitted to them, and Archer's 33.5 and the "
                + "coupling's loss factor of 1.15 to another ship's. The motor has no ripple, as in COMPASS",
            PatrolBoat
        ),
        new(
            "Two-stroke 5RT-flex50D with a tuned damper",
            "A public MATLAB model of the plant, whose author is not known to us. Nothing is fitted",
            () =>
                ValidationCases.Modes(
                    Drives.Frequencies(WithoutEngine("two-stroke")).Select(hz => 60 * hz),
                    "cycles a minute",
                    0.05,
                    330.08,
                    502.10,
                    1872.20
                )
        ),
    ];

    // Its pressure traces are not part of the project, and frequencies need none.
    private static Drive WithoutEngine(string name) =>
        Drives.Parse(File.ReadAllText(Drives.CasePath($"Real/{name}")).Split("\nengines:")[0]);

    private static IEnumerable<Figure> PatrolBoat()
    {
        Drive boat = Drives.Case("Real/patrol-boat");
        (double Rpm, double Stress)[] published =
        [
            (180, 0.005),
            (360, 0.026),
            (798, 0.302),
            (1285, 0.190),
            (1800, 0.142),
        ];
        return
        [
            .. ValidationCases.Modes(Drives.Frequencies(boat), "Hz", 0.01, 21.42, 35.63, 383.4, 424.65, 619.74),
            .. published.Select(each => new Figure(
                Invariant($"Tail shaft at {each.Rpm} rpm, MPa"),
                each.Stress,
                Drives.Nominal(boat with { Speed = new(each.Rpm, each.Rpm, 1800) }).At("tail", each.Rpm).Stress / 1e6,
                Math.Max(0.0005, 0.05 * each.Stress)
            )),
        ];
    }
}
