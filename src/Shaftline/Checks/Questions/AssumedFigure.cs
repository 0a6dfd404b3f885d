using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>
/// A figure that the model leaves to us, with the range in which it plausibly lies. <paramref name="Key"/> is where the
/// model would state it, and <paramref name="Title"/> names it within a sentence.
/// </summary>
internal sealed record AssumedFigure(string Subject, string Key, string Title, double Assumed)
{
    /// <summary>
    /// The end of its range that is kinder to the drive. For one that <see cref="CutsBothWays"/>, either end.
    /// </summary>
    public required double Kind { get; init; }

    /// <summary>The other end.</summary>
    public required double Harsh { get; init; }

    /// <summary>Who knows it.</summary>
    public required string Ask { get; init; }

    public required Func<Drive, double, Drive> Set { get; init; }

    public Func<double, string> InWords { get; init; } = value => Invariant($"{value:0.######}");

    /// <summary>Which end is worse depends on the drive.</summary>
    public bool CutsBothWays { get; init; }

    /// <summary>It changes what a machine stands for, so the drive is prepared anew.</summary>
    public bool ChangesMachines { get; init; }

    /// <summary>It plays no part in steady running.</summary>
    public bool IsOfEvents { get; init; }

    /// <summary>False where no one value could answer the question.</summary>
    public bool HasThreshold { get; init; } = true;

    /// <summary>Figures that one enquiry settles together, such as a converter's ripples.</summary>
    public string? Group { get; init; }

    /// <summary>Its value as the model would state it, where that differs from the one tried.</summary>
    public Func<double, Check, double> AsStated { get; init; } = (value, _) => value;

    public static string PerCent(double fraction) => $"{Phrases.Number(100 * fraction)} %";

    public static string OfRatedTorque(double fraction) => $"{PerCent(fraction)} of rated torque";

    public static string Torque(double torque) =>
        torque >= 1e4 ? $"{Phrases.Number(torque / 1e3)} kN·m" : $"{Phrases.Number(torque)} N·m";

    public static string Seconds(double time) => $"{Phrases.Number(time)} s";

    /// <summary>The list with each item that is <paramref name="isMeant"/> changed.</summary>
    public static IReadOnlyList<T> Changed<T>(IEnumerable<T> items, Func<T, bool> isMeant, Func<T, T> change) =>
        [.. items.Select(item => isMeant(item) ? change(item) : item)];

    public static Drive WithMachine<T>(Drive drive, T machine, Func<T, T> change)
        where T : Machine =>
        drive with
        {
            Machines = Changed(drive.Machines, each => each is T && each.Name == machine.Name, each => change((T)each)),
        };

    public static Drive WithCoupling(Drive drive, string name, Func<Coupling, Coupling> change) =>
        drive with
        {
            Couplings = Changed(drive.Couplings, each => each.Name == name, change),
        };
}

/// <summary>A figure at a value that is tried.</summary>
internal readonly record struct TriedValue(AssumedFigure Figure, double Value);
