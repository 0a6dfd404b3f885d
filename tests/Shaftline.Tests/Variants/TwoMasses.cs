using System.Text.Json;
using Shaftline.Tests.Support;

namespace Shaftline.Tests.Variants;

/// <summary>Two masses on a coupling, driven at one speed by one order, and their closed forms.</summary>
internal static class TwoMasses
{
    public const string Model = """
        speed: 1500
        masses:
          - {name: motor, inertia: 2}
          - {name: no. 1 pump, inertia: 3}
        couplings:
          - {name: main, from: motor, to: no. 1 pump, stiffness: 6000, damping: 5,
             vibratory-torque: 40, rated-torque: 900}
        excitations:
          - {at: motor, order: 1, torque: 100}

        """;

    public static double Hertz(double stiffness = 6000, double first = 2, double second = 3) =>
        Math.Sqrt(stiffness * ((1 / first) + (1 / second))) / Math.Tau;

    /// <summary>The amplitude in the coupling's spring and damper together.</summary>
    public static double Torque(double stiffness)
    {
        const double Omega = 1500 * Math.Tau / 60;
        const double Reduced = 2.0 * 3 / (2 + 3);
        return 100
            * 3
            / 5.0
            * double.Hypot(stiffness, 5 * Omega)
            / double.Hypot(stiffness - (Reduced * Omega * Omega), 5 * Omega);
    }

    public static double FirstMode(JsonElement result) =>
        result.GetProperty("modes")[0].GetProperty("frequencyHz").GetDouble();

    public static async Task<double> FirstModeAsync(string model, params string[] set)
    {
        Tool tool = await Tool.RunAsync(["modes", model, "--json", .. set.SelectMany(each => new[] { "--set", each })]);
        Assert.True(tool.ExitCode == 0, tool.Error);
        return FirstMode(tool.Json);
    }
}
