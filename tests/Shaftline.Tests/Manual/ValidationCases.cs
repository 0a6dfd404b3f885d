using Shaftline.Analysis;
using Shaftline.Tests.Support;
using Shaftline.Tests.Transients;
using static System.FormattableString;

namespace Shaftline.Tests.Manual;

/// <summary>
/// A figure from outside Shaftline, Shaftline's own, and how far apart they may be in the figure's unit.
/// </summary>
internal sealed record Figure(string What, double Expected, double Actual, double Within)
{
    public static Figure Relative(string what, double expected, double actual, double fraction) =>
        new(what, expected, actual, Math.Abs(expected) * fraction);
}

/// <summary>Figures of one drive from one source.</summary>
internal sealed record ValidationCase(string Title, string Source, Func<IEnumerable<Figure>> Figures);

/// <summary>What docs/validation.md lists.</summary>
internal static class ValidationCases
{
    private const string Pair = "masses: [{name: a, inertia: 10}, {name: b, inertia: 5}]\n";

    public static IReadOnlyList<ValidationCase> Published { get; } =
    [
        new(
            "Five-mass chain",
            "Friswell, Penny, Garvey and Lees, *Dynamics of Rotating Machines*, example 9.7.1, by way of openTorsion",
            () => Modes(Drives.Frequencies(Drives.Case("five-mass-chain")), "Hz", 0.005, 81.21, 141.21, 378.95, 536.36)
        ),
        new(
            "Turbine generator",
            "IEEE First Benchmark Model for subsynchronous resonance (1977), by way of a public transcription",
            TurbineGenerator
        ),
        new(
            "Geared marine steam turbine",
            "Gunter and Chen, *Introduction to Dynamics of Rotor-Bearing Systems*, example 8.1, "
                + "by way of openTorsion. The peak is read off a plot",
            MarinePlant
        ),
        new(
            "Six-cylinder diesel",
            "Mendes, Meirelles and Zampieri (2008), doi:10.1243/14644193JMBD126, as calculated in openTorsion",
            () =>
                [
                    .. Modes(Drives.Frequencies(Drives.Case("six-cylinder-diesel")), "Hz", 0.0005, 216.584),
                    Figure.Relative(
                        "Peak torque at the flywheel, with a mean of 1061, N·m",
                        9477,
                        Drives.Nominal(Drives.Case("six-cylinder-diesel")).Peak("cyl6-flywheel").Torque + 1061,
                        0.06
                    ),
                ]
        ),
        new(
            "Backlash",
            "Reference result of the Modelica Standard Library's example `Rotational.Examples.Backlash`",
            Backlash
        ),
    ];

    public static IReadOnlyList<ValidationCase> Exact { get; } =
    [
        new("Two masses", "ω² = k(1/J₁ + 1/J₂)", () =>
            Modes(
                Drives.Frequencies(Drives.Parse(Pair + "shafts: [{from: a, to: b, stiffness: 1e5}]")),
                "Hz",
                1e-9,
                Math.Sqrt(3e4) / Math.Tau
            )
        ),
        new("Two masses at resonance", "T·J₂/(J₁ + J₂)·√(1 + 1/η²), with η = ψ/2π", () =>
            [
                Figure.Relative(
                    "Peak vibratory torque, N·m",
                    1000 / 3.0 * double.Hypot(1, Math.Tau / 1.13),
                    Drives
                        .Nominal(
                            Pair
                                + "shafts: [{name: s, from: a, to: b, stiffness: 1e5, psi: 1.13}]\n"
                                + "speed: {min: 300, max: 900, step: 200}\n"
                                + "excitations: [{at: a, order: 3, torque: 1000}]"
                        )
                        .Peak("s")
                        .Torque,
                    0.005
                ),
            ]
        ),
        new(
            "A heavy shaft between two masses",
            "Roots of tan β = β(a + b)/(abβ² − 1), a and b being the masses' inertias over the shaft's",
            HeavyShaft
        ),
        new("A sudden torque", "Twice the static torque, T·J₂/(J₁ + J₂)", () =>
            [
                Figure.Relative(
                    "Peak torque, N·m",
                    2000 / 3.0,
                    Runs.Only(
                            Pair
                                + "shafts: [{name: s, from: a, to: b, stiffness: 1e5}]\n"
                                + "events: [{name: e, duration: 0.2, torques: [{at: a, amplitude: 1000}]}]"
                        )
                        .Element("s")
                        .Max,
                    1e-3
                ),
            ]
        ),
    ];

    public static IReadOnlyList<ValidationCase> CrossChecks { get; } =
    [
        new(
            "Geared marine steam turbine, with the propeller's damping alone",
            "A separate dense solution of the same file",
            () =>
                Peak(
                    Drives.Nominal(Drives.Case("marine-steam-turbine")),
                    "propeller-bull_gear",
                    (519.6e3, 0.005),
                    (35.59, 0.005)
                )
        ),
        new("Six-cylinder diesel, all orders", "A separate dense solution of the same file", Diesel),
        new("A rubber coupling that can run cool or hot", "A separate dense solution with a heat balance", HotCoupling),
        new(
            "A governed generator set, with its first mode at 4 Hz",
            "A separate solution of the closed loop's characteristic equation",
            Governor
        ),
        new(
            "Faults and starts of a geared motor drive",
            "Peak torque in the fast shaft, by a separate Runge-Kutta integration",
            EventCrossChecks.Electrical
        ),
        new(
            "Reconnection of an induction motor",
            "Peak shaft torque, by a separate Runge-Kutta integration of the masses with the stator and rotor fluxes",
            EventCrossChecks.TwoFluxes
        ),
        new(
            "Ice milling, class PC5",
            "Peak torque in a geared propeller shaft, by a separate Runge-Kutta integration",
            EventCrossChecks.Ice
        ),
    ];

    public static IEnumerable<Figure> Modes(
        IEnumerable<double> actual,
        string unit,
        double within,
        params double[] expected
    ) =>
        expected.Select(
            (figure, index) =>
                new Figure(Invariant($"Mode {index + 1}, {unit}"), figure, actual.ElementAt(index), within)
        );

    private static Figure[] Peak(
        CaseResult result,
        string element,
        (double Value, double Fraction) torque,
        (double Value, double Fraction) speed
    ) =>
        [
            Figure.Relative("Peak vibratory torque, N·m", torque.Value, result.Peak(element).Torque, torque.Fraction),
            Figure.Relative("Its speed, rpm", speed.Value, result.Peak(element).SpeedRpm, speed.Fraction),
        ];

    private static IEnumerable<Figure> TurbineGenerator()
    {
        IReadOnlyList<Mode> modes = ModalAnalysis.Run(Drives.Case("ieee-first-benchmark")).Modes;
        double[] shape = [-0.777, -0.584, -0.342, 0.112, 0.373, 1];
        return
        [
            .. Modes(modes.Select(mode => mode.FrequencyHz), "Hz", 0.01, 15.71, 20.21, 25.55, 32.28, 47.46),
            .. shape.Select(
                (figure, mass) =>
                    new Figure(Invariant($"Mode 1, amplitude of mass {mass + 1}"), figure, modes[0].Shape[mass], 0.0005)
            ),
        ];
    }

    private static IEnumerable<Figure> MarinePlant() =>
        [
            .. Modes(
                Drives.Frequencies(Drives.Case("marine-steam-turbine")).Select(frequency => 60 * frequency),
                "cycles a minute",
                0.05,
                177.7,
                220.2,
                1282.6
            ),
            .. Peak(
                Drives.Nominal(Drives.Case("marine-steam-turbine") with { ModalDamping = [0.004] }),
                "propeller-bull_gear",
                (469e3, 0.02),
                (35.5, 0.01)
            ),
        ];

    private static IEnumerable<Figure> Backlash()
    {
        EventResult result = Runs.Only(
            """
            masses: [{name: a, inertia: 5}]
            shafts: [{from: a, to: ground, stiffness: 2e4, damping: 50, backlash: 45}]
            events: [{name: e, duration: 0.1, initial-angles: {a: 90}}]
            """
        );
        (double Time, double Angle)[] reference = [(0.02, 0.79824), (0.06, -1.32862), (0.10, 0.24983)];
        return reference.Select(point => new Figure(
            Invariant($"Angle at {point.Time} s, rad"),
            point.Angle,
            result.At(result.Mass("a").Angle, point.Time),
            1e-4
        ));
    }

    private static IEnumerable<Figure> HeavyShaft()
    {
        const double Length = 6,
            Diameter = 0.2;
        double own = 7850 * Length * Math.PI * Math.Pow(Diameter, 4) / 32,
            a = 10 / own,
            b = 5 / own;
        double[] actual =
        [
            .. Drives.Frequencies(Drives.Parse(Pair + "shafts: [{from: a, to: b, length: 6 m, diameter: 200}]")),
        ];
        return Enumerable
            .Range(0, 3)
            .Select(mode =>
                Figure.Relative(
                    Invariant($"Mode {mode + 1}, Hz"),
                    MathNet.Numerics.FindRoots.OfFunction(
                        beta => (Math.Sin(beta) * ((a * b * beta * beta) - 1)) - (beta * (a + b) * Math.Cos(beta)),
                        (mode * Math.PI) + 0.01,
                        (mode + 1) * Math.PI,
                        1e-12
                    )
                        * Math.Sqrt(80e9 / 7850)
                        / Length
                        / Math.Tau,
                    actual[mode],
                    1e-4
                )
            );
    }

    private static IEnumerable<Figure> Diesel()
    {
        CaseResult result = Drives.Nominal(Drives.Case("six-cylinder-diesel"));
        return
        [
            Figure.Relative(
                "Vibratory torque at 1000 rpm, N·m",
                2052.3,
                result.At("cyl6-flywheel", 1000).VibratoryTorque,
                0.001
            ),
            Figure.Relative(
                "Vibratory torque at 1500 rpm, N·m",
                2937.6,
                result.At("cyl6-flywheel", 1500).VibratoryTorque,
                0.001
            ),
            .. Peak(result, "cyl6-flywheel", (8064.6, 0.005), (2167, 0.002)),
        ];
    }

    private static IEnumerable<Figure> HotCoupling()
    {
        CaseResult hot = Shaftline
            .Checks.DriveAssessor.Assess(Drives.Case("hot-coupling"))
            .Cases.First(result => result.Case is { IsHot: true, Conditions.IsScreen: false });
        IReadOnlyList<double> balances = hot.At(850).Equilibria.Single().Celsius;
        return
        [
            new("Cool balance at 850 rpm, °C", 52.5, balances[0], 0.1),
            new("Unstable balance, °C", 86, balances[1], 0.6),
            new("Hot balance, °C", 162, balances[2], 0.6),
        ];
    }

    private static IEnumerable<Figure> Governor()
    {
        Shaftline.Checks.GovernorResult result = Drives.Assess(Dynamics.GovernorTests.Set(4)).Governors.Single();
        return
        [
            new("Pole, Hz", 4.688, result.Pole!.Value.FrequencyHz, 0.001),
            new("Its damping ratio", -0.0646, result.Pole.Value.DampingRatio, 0.0001),
            new("Limiting gain", 5.42, result.LimitingGain, 0.005),
            new("The same with a rigid drive", 20.4, result.RigidLimitingGain, 0.05),
        ];
    }
}
