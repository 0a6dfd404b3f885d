using System.CommandLine;
using Shaftline.Couplings;
using Shaftline.Model;
using Shaftline.Model.Validation;
using Shaftline.Selection;
using static Shaftline.Cli.Commands.QuantityOption;

namespace Shaftline.Cli.Commands;

/// <summary>The options that narrow down the parts, the same wherever parts are chosen.</summary>
internal sealed class ConstraintOptions
{
    private readonly Option<string[]> ranges = new("--range") { Description = "Only this range, such as \"Renold RB\". May be repeated.", HelpName = "NAME" };
    private readonly Option<double[]> bores;
    private readonly Option<double?> diameter, flywheel, axial, radial, angular, ambient;
    private readonly Option<bool> oil;

    public ConstraintOptions(Command command)
    {
        command.Add(ranges);
        bores = command.AddQuantities("--bore", "D", Quantity.Length, Positive, "Shaft diameter (mm): once for both hubs, or twice, driving shaft first.");
        diameter = command.AddQuantity("--max-diameter", "D", Quantity.Length, Positive, "Room for the outside diameter (mm).");
        flywheel = command.AddQuantity("--sae", "SIZE", Quantity.Number, Positive, "Bolt to this SAE flywheel, such as 11.5 or 18.");
        axial = command.AddQuantity("--axial", "L", Quantity.Length, NotNegative, "Axial misalignment in service (mm).");
        radial = command.AddQuantity("--radial", "L", Quantity.Length, NotNegative, "Radial misalignment in service (mm).");
        angular = command.AddQuantity("--angular", "A", Quantity.Angle, new(value => value is >= 0 and < Math.PI / 2, "from 0 to below 90°"), "Angular misalignment in service (degrees).");
        ambient = command.AddQuantity("--ambient", "T", Quantity.Temperature, new(value => value > -273.15, "above absolute zero"), "Temperature of the air around the coupling (°C).");
        oil = command.AddSwitch("--oil", "Oil or fuel reaches the coupling.");
    }

    /// <summary>Throws <see cref="UsageException"/>.</summary>
    public PartConstraints Read(ParseResult parsed, Catalog catalog)
    {
        string[] names = parsed.GetValue(ranges) ?? [];
        if (names.FirstOrDefault(name => !catalog.InRange(name).Any()) is { } unknown)
        {
            string? meant = catalog.Ranges.FirstOrDefault(range => Catalog.Key(range).EndsWith(Catalog.Key(unknown), StringComparison.Ordinal));
            throw new UsageException($"error: There is no range {Wording.Quote(unknown)}. {(meant is null ? NearMiss.Suggest(unknown, [.. catalog.Ranges]) : NearMiss.DidYouMean(meant))}");
        }

        double[] shafts = parsed.GetValue(bores) ?? [];
        if (shafts.Length > 2)
        {
            throw new UsageException("error: A coupling has two sides, so give --bore once or twice.");
        }

        return new PartConstraints
        {
            Ranges = names,
            SaeFlywheel = parsed.GetValue(flywheel),
            AmbientCelsius = parsed.GetValue(ambient),
            Installation = new Installation
            {
                Bores = shafts,
                MaxDiameter = parsed.GetValue(diameter),
                Axial = parsed.GetValue(axial),
                Radial = parsed.GetValue(radial),
                Angular = parsed.GetValue(angular),
                Oil = parsed.GetValue(oil),
            },
        };
    }
}
