using Shaftline.Analysis;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>What a governor's result rests on, in words.</summary>
internal static class GovernorNotes
{
    public static IEnumerable<Assumption> For(Governor governor, bool isStated)
    {
        string subject = isStated ? governor.Name : $"Governor of {governor.Name}";
        yield return new(
            subject,
            Basis.Method,
            Invariant($"Its gain is per unit of {governor.Power / 1e3:0.#} kW at rated speed. The ")
                + Invariant($"poles that grow are counted by Nyquist's criterion, ")
                + Invariant($"up to {GovernorLoop.TopHz} Hz. The loop is linear, and loads keep their torque.")
        );
        (double? Stated, string Text)[] figures =
        [
            (governor.IntegralTime, Invariant($"an integral time of {Governor.AssumedIntegralTime} s")),
            (governor.ActuatorLag, Invariant($"an actuator lag of {Governor.AssumedActuatorLag} s")),
            (governor.FilterLag, Invariant($"a filter lag of {Governor.AssumedFilterLag} s")),
            (
                governor.DeadTime,
                $"a dead time of three quarters of "
                    + $"{(governor.Firings is null ? "a four-stroke six's" : "the")} firing interval and an eighth of a turn"
            ),
        ];
        if (figures.Where(figure => figure.Stated is null).Select(figure => figure.Text).ToArray() is [_, ..] assumed)
        {
            yield return new(subject, Basis.Assumed, $"It has {string.Join(", ", assumed)}.");
        }
    }
}
