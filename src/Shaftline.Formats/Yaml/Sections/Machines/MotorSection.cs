using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>An item of <c>motors</c>.</summary>
internal static class MotorSection
{
    public static ValueKind<Machine> Kind { get; } = Describe(new("a motor"));

    private static ValueKind<Machine> Describe(KeySet keys)
    {
        var shared = new ElectricalKeys(keys);
        var type = keys.Required(
            "type",
            Word(("induction", false), ("synchronous", true)),
            "Either 'induction' or 'synchronous'.",
            "kind"
        );
        var share = keys.Optional(
            "share",
            Number(Quantity.Fraction),
            "Its share of the load, beside those of other drivers and engines."
        );
        var breakdown = keys.Optional(
            "breakdown-torque",
            Number(Quantity.Fraction),
            "An induction motor's greatest torque over rated torque, which turns its air gap on.",
            "pull-out-torque"
        );
        var slip = keys.Optional(
            "slip",
            Number(Quantity.Fraction),
            "Its slip at rated load on the line; by default from its rated speed."
        );
        var pulsation = keys.Optional(
            "current-pulsation",
            Number(Quantity.Fraction),
            "The pulsation of current that is allowed, peak to peak, over rated current."
        );
        var line = keys.Optional(
            "line-ripple",
            BySpeed(Quantity.Fraction),
            "Excitation at line frequency, over rated torque."
        );
        var twice = keys.Optional(
            "twice-line-ripple",
            BySpeed(Quantity.Fraction),
            "Excitation at twice line frequency, over rated torque."
        );
        var converter = keys.Optional(
            "converter",
            DescribeConverter(new("a converter")),
            "What varies its speed.",
            "vfd",
            "inverter",
            "drive"
        );
        return keys.Build(fields => shared.Read(fields, (name, at, power) => new Motor(name, at, power)
                {
                    IsSynchronous = fields.Get(type),
                    AirGap = new()
                    {
                        Breakdown = fields.Get(breakdown),
                        Slip = fields.Get(slip),
                        Pulsation = fields.Get(pulsation),
                    },
                    Share = fields.Get(share) ?? 1,
                    StatedLineRipple = fields.Get(line),
                    StatedTwiceLineRipple = fields.Get(twice),
                    Converter = fields.Get(converter),
                }));
    }

    private static ValueKind<Converter> DescribeConverter(KeySet keys)
    {
        var kinds = Word(
            ("pwm", ConverterKind.Pwm),
            ("lci", ConverterKind.Lci),
            ("cycloconverter", ConverterKind.Cycloconverter),
            ("slip-recovery", ConverterKind.SlipRecovery)
        );
        var type = keys.Required("type", kinds, "One of 'pwm', 'lci', 'cycloconverter' and 'slip-recovery'.", "kind");
        var pulses = keys.Optional("pulses", Whole, "Its pulse number: 6 or 12.");
        var switching = keys.Optional(
            "switching-frequency",
            Number(Quantity.Frequency),
            "The carrier frequency of a PWM converter.",
            "carrier"
        );
        var slip = keys.Optional("slip", Number(Quantity.Fraction), "The slip of an induction motor.");
        var sixth = keys.Optional(
            "sixth",
            BySpeed(Quantity.Fraction),
            "Excitation at 6 times motor or slip frequency, over rated torque."
        );
        var twelfth = keys.Optional(
            "twelfth",
            BySpeed(Quantity.Fraction),
            "Excitation at 12 times motor or slip frequency, over rated torque."
        );
        var others = keys.Optional(
            "others",
            BySpeed(Quantity.Fraction),
            "Excitation at each of its other frequencies, over rated torque.",
            "sidebands"
        );
        return keys.Build(fields => new Converter(fields.Get(type))
            {
                Pulses = fields.Get(pulses),
                SwitchingHz = fields.Get(switching),
                Slip = fields.Get(slip),
                StatedSixth = fields.Get(sixth),
                StatedTwelfth = fields.Get(twelfth),
                StatedOthers = fields.Get(others),
            })
            .Or(node => node is Node.Scalar, kinds.Select(kind => new Converter(kind)));
    }
}
