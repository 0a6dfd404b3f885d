using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>An item of <c>engines</c>.</summary>
internal static class EngineSection
{
    public static ValueKind<Engine> Kind { get; } = Describe(new("an engine"));

    private static ValueKind<Engine> Describe(KeySet keys)
    {
        var name = keys.Optional("name", Name, "Its name in the results; by default 'engine'.");
        var strokes = keys.Required("strokes", Whole, "The strokes in a cycle, 2 or 4.");
        var cylinders = keys.Required(
            "cylinders",
            List(Name),
            "The mass that each cylinder acts on, cylinder 1 first; with an order by banks, that of each throw."
        );
        var firingOrder = keys.Optional(
            "firing-order",
            FiringOrderSection.Kind,
            "The cylinders in the order they fire, as 1-5-3-6-2-4, or by bank and throw, as A1-B5-A5-B3."
        );
        var bankAngle = keys.Optional(
            "bank-angle",
            Number(Quantity.Angle),
            "The angle between the banks of a V engine.",
            "v-angle",
            "vee-angle"
        );
        var firingAngles = keys.Optional(
            "firing-angles",
            List(Number(Quantity.Angle)),
            "The crank angle at which each cylinder fires, cylinder 1 first."
        );
        var bore = keys.Required("bore", Number(Quantity.Length), "The cylinder's diameter.");
        var stroke = keys.Required("stroke", Number(Quantity.Length), "The piston's travel.");
        var rod = keys.Optional(
            "rod",
            Number(Quantity.Length),
            "The connecting rod's length between centres.",
            "conrod",
            "connecting-rod"
        );
        var reciprocatingMass = keys.Optional(
            "reciprocating-mass",
            Number(Quantity.Mass),
            "The reciprocating mass of one cylinder.",
            "piston-mass"
        );
        var rotatingMass = keys.Optional(
            "rotating-mass",
            Number(Quantity.Mass),
            "The part of one connecting rod's mass that turns with the crankpin, for 'add-inertia'.",
            "big-end-mass"
        );
        var addsInertia = keys.Optional(
            "add-inertia",
            Flag,
            "Whether to add each rod's and piston's inertia to its throw, which the masses then give bare."
        );
        var harmonics = keys.Optional(
            "harmonics",
            HarmonicsSection.Kind,
            "Harmonics of one cylinder's tangential gas pressure."
        );
        var pressure = keys.Optional(
            "pressure",
            OneOrList(PressureSection.Kind),
            "One cylinder's pressure over a cycle.",
            "trace"
        );
        var cycle = keys.Optional(
            "cycle",
            CycleSection.Kind,
            "A modelled working cycle, where neither harmonics nor a trace are at hand."
        );
        var motored = keys.Optional(
            "motored",
            Motored(new("motored gas pressure")),
            "The gas pressure of a cylinder that gets no fuel.",
            "compression",
            "misfire"
        );
        var compressionRatio = keys.Optional(
            "compression-ratio",
            Number(Quantity.Number),
            "The volume at the start of compression over that at top dead centre."
        );
        var chargePressure = keys.Optional(
            "charge-pressure",
            CycleSection.PressureByLoad,
            "The absolute pressure at the start of compression at full load, or rows of [load, pressure].",
            "boost",
            "boost-pressure",
            "scavenge-pressure"
        );
        var exponent = keys.Optional(
            "polytropic-exponent",
            Number(Quantity.Number),
            "The exponent of compression and expansion.",
            "exponent"
        );
        var efficiency = keys.Optional(
            "mechanical-efficiency",
            Number(Quantity.Fraction),
            "Effective over indicated work at full load.",
            "efficiency",
            "friction"
        );
        var meanPressure = keys.Optional(
            "mean-effective-pressure",
            Number(Quantity.Pressure),
            "The mean effective pressure at full load, instead of its power.",
            "bmep",
            "mep",
            "pme"
        );
        var magnifier = keys.Optional(
            "cylinder-magnifier",
            BySpeed(Quantity.Number),
            "M of the damping J·ω/M at each throw.",
            "magnifier"
        );
        var scatter = keys.Optional(
            "scatter",
            Number(Quantity.Fraction),
            "How far a cylinder's gas torque may differ either way, for the fault 'scatter'."
        );
        var maxOrder = keys.Optional("max-order", Number(Quantity.Number), "The highest order to calculate.");
        var power = keys.Optional("power", Number(Quantity.Power), "Its power at rated speed.", "rated-power");
        var share = keys.Optional(
            "share",
            Number(Quantity.Fraction),
            "Its share of the load, beside those of other engines and drivers."
        );
        var phase = keys.Optional(
            "phase",
            Number(Quantity.Angle),
            "The crank angle by which it fires later than those it is locked to."
        );
        return keys.Build(fields =>
        {
            fields.AtMostOne(harmonics, pressure, cycle);
            fields.AtMostOne(power, meanPressure);
            if (fields.Has(firingAngles) && !fields.Has(firingOrder))
            {
                fields.TakenFrom(firingOrder, firingAngles);
            }

            double cycleAngle = fields.Get(strokes) == 2 ? Math.Tau : 2 * Math.Tau;
            IReadOnlyList<BankCylinder> order = fields.Get(firingOrder) ?? [];
            IReadOnlyList<string> masses = fields.Get(cylinders);
            bool hasBanks = order.Any(cylinder => cylinder.Bank != FiringOrderSection.NoBank);
            return new Engine(fields.Get(name) ?? "engine")
            {
                Strokes = fields.Get(strokes),
                Cylinders = hasBanks && order.Count > masses.Count ? [.. masses, .. masses] : masses,
                FiringOrder = hasBanks ? [] : [.. order.Select(cylinder => cylinder.Throw)],
                BankOrder = hasBanks ? order : [],
                BankAngle = fields.Get(bankAngle),
                StatedFiringAngles = fields.Get(firingAngles) ?? [],
                Bore = fields.Get(bore),
                Stroke = fields.Get(stroke),
                Rod = fields.Get(rod),
                ReciprocatingMass = fields.Get(reciprocatingMass),
                RotatingMass = fields.Get(rotatingMass),
                AddsInertia = fields.Get(addsInertia),
                Gas = Gas(fields.Get(harmonics), fields.Get(pressure), cycleAngle),
                Cycle = fields.Get(cycle),
                Motored = fields.Get(motored)?.Invoke(cycleAngle) ?? [],
                CompressionRatio = fields.Get(compressionRatio),
                ChargePressure = fields.Get(chargePressure),
                PolytropicExponent = fields.Get(exponent),
                MechanicalEfficiency = fields.Get(efficiency),
                RatedMeanPressure = fields.Get(meanPressure),
                CylinderMagnifier = fields.Get(magnifier),
                Scatter = fields.Get(scatter),
                MaxOrder = fields.Get(maxOrder),
                RatedPower = fields.Get(power),
                Share = fields.Get(share) ?? 1,
                Phase = fields.Get(phase) ?? 0,
            };
        });
    }

    private static IReadOnlyList<GasPressure> Gas(
        IReadOnlyList<GasPressure>? harmonics,
        IReadOnlyList<TraceOfCycle>? traces,
        double cycle
    ) => harmonics ?? [.. (traces ?? []).Select(trace => trace(cycle))];

    private static ValueKind<Func<double, IReadOnlyList<GasPressure>>> Motored(KeySet keys)
    {
        var harmonics = keys.Optional("harmonics", HarmonicsSection.Kind, "Harmonics of its tangential pressure.");
        var pressure = keys.Optional(
            "pressure",
            OneOrList(PressureSection.Kind),
            "Its pressure over a cycle.",
            "trace"
        );
        return keys.Build<Func<double, IReadOnlyList<GasPressure>>>(fields =>
            cycle =>
            {
                fields.AtMostOne(harmonics, pressure);
                IReadOnlyList<GasPressure> sets = Gas(fields.Get(harmonics), fields.Get(pressure), cycle);
                if (sets.Count == 0)
                {
                    fields.Fail(harmonics, "'motored' has no data.", "Give it 'harmonics' or a 'pressure' trace.");
                }

                return sets;
            }
        );
    }
}
