using Shaftline.Analysis;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>The vibratory torque on a generator's rotor, and its swing in electrical degrees.</summary>
internal static class GeneratorLimits
{
    public static IEnumerable<SweptLimit> On(Generator generator, RuleContext context)
    {
        if ((generator.Limit ?? (context.IsClassed ? new StatedGeneratorLimit() : null)) is not { } limit)
        {
            return [];
        }

        int[] joined =
        [
            .. context
                .Problem.Network.Elements.Index()
                .Where(element =>
                    element.Item.Connection.From == generator.At || element.Item.Connection.To == generator.At
                )
                .Where(element => element.Item.Connection is not Shaft { AirGap: not null })
                .Select(element => element.Index),
        ];

        // A case that takes all of its load takes it off line, where its swing disturbs no supply.
        if (context.Drive.Loads.Any(load => load.Name == generator.Name && load.Scale == 0))
        {
            return RotorTorque(generator, context, limit, joined);
        }

        int rotor = context.Problem.Network.NodeOf(generator.At);
        double pairs = generator.Poles / 2.0 ?? double.NaN,
            most = limit.Swing ?? StatedGeneratorLimit.CustomarySwing;
        Harmonic[] harmonics = context.Problem.Excitation.Harmonics;

        // At idle it is off the bus.
        double onLineFrom = 0.9 * context.Problem.Speed.RatedRpm;
        SweptLimit swing = Limit(
            generator,
            context,
            ("rotor-swing", "Electrical swing"),
            Quantity.Angle,
            limit.Swing,
            point =>
                point.SpeedRpm < onLineFrom
                    ? LimitReading.None
                    : new(point.Masses[rotor].Amplitude * pairs, most, SwingsMost(point, joined, harmonics))
        ) with
        {
            IsForDwellOnly = true,
            Corners = [onLineFrom],
        };
        return
        [
            .. RotorTorque(generator, context, limit, joined),
            generator.Poles is null
                ? swing with
                {
                    Doubt = $"The poles of '{generator.Name}' are not known: give its 'poles' or its 'line-frequency'.",
                }
                : swing,
        ];
    }

    /// <summary>
    /// The rotor feels what all the elements joined to it leave over. With one, that is its torque. With more, as with
    /// an exciter behind, it lies between the largest less the others, which can fail it, and the sum, which can pass
    /// it.
    /// </summary>
    private static IEnumerable<SweptLimit> RotorTorque(
        Generator generator,
        RuleContext context,
        StatedGeneratorLimit limit,
        int[] joined
    )
    {
        DriveNetwork network = context.Problem.Network;
        double ratio = network.Ratios[generator.At];
        double most =
            (limit.RotorTorque ?? StatedGeneratorLimit.CustomaryRotorTorque)
            * generator.RatedTorque(context.Problem.Speed.RatedRpm * ratio);
        SweptLimit sum = Limit(
            generator,
            context,
            ("rotor-torque", "Rotor vibratory torque"),
            Quantity.Torque,
            limit.RotorTorque,
            point => Read(point, isLeast: false)
        );
        return joined.Length < 2
            ? [sum]
            :
            [
                sum with
                {
                    OnExceedance = Exceedance.LeavesOpen,
                    Remark =
                        "This is the sum of the torques in all that is joined to the rotor, an upper bound. "
                        + "Give the rotor a mass of its own, on one stiff shaft.",
                },
                sum with
                {
                    Read = point => Read(point, isLeast: true),
                },
            ];

        LimitReading Read(SpeedPoint point, bool isLeast)
        {
            var (total, largest, harmonic) = (0.0, 0.0, -1);
            foreach (int index in joined)
            {
                double torque = point.Elements[index].VibratoryTorque * network.Elements[index].SpeedRatio / ratio;
                total += torque;
                (largest, harmonic) = torque > largest ? (torque, point.LargestHarmonic(index)) : (largest, harmonic);
            }

            return new(isLeast && double.IsFinite(total) ? Math.Max(0, (2 * largest) - total) : total, most, harmonic);
        }
    }

    /// <summary>
    /// The harmonic that moves the rotor furthest: a torque turns an inertia by an angle that falls with frequency
    /// squared.
    /// </summary>
    private static int SwingsMost(SpeedPoint point, int[] joined, Harmonic[] harmonics)
    {
        var (most, furthest) = (-1, 0.0);
        foreach (int element in joined)
        {
            ReadOnlySpan<float> torques = point.OrderTorques(element);
            for (int harmonic = 0; harmonic < torques.Length; harmonic++)
            {
                double frequency = harmonics[harmonic].FrequencyHzAt(point.SpeedRpm),
                    angle = torques[harmonic] / (frequency * frequency);
                (most, furthest) = angle > furthest ? (harmonic, angle) : (most, furthest);
            }
        }

        return most;
    }

    private static SweptLimit Limit(
        Generator generator,
        RuleContext context,
        (string Rule, string Title) names,
        Quantity quantity,
        double? stated,
        Func<SpeedPoint, LimitReading> read
    ) =>
        new()
        {
            Element = generator.Name,
            ElementIndex = -1,
            Rule = names.Rule,
            Title = names.Title,
            Quantity = quantity,
            Source = stated is null ? "common practice for generators" : "limit in the model",
            Basis = stated is null ? Basis.Customary : Basis.Stated,
            Read = read,
            Lacks = context.LacksExcitation,
            Doubt = context.Doubt,
        };
}
