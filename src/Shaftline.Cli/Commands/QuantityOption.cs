using System.CommandLine;
using System.CommandLine.Parsing;
using Shaftline.Formats;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Model.Validation;

namespace Shaftline.Cli.Commands;

/// <summary>Adds options whose values are numbers with or without a unit. A bad value is an error of the command line.</summary>
internal static class QuantityOption
{
    // Far beyond any machine in SI units, and far from overflow in any formula.
    private const double Largest = 1e15;
    private const double Smallest = 1e-9;

    public static Bounds Positive { get; } = new(value => value >= Smallest, "above zero");

    public static Bounds NotNegative { get; } = new(value => value >= 0, "zero or more");

    public static Bounds Factor { get; } = new(value => value >= 1, "1 or more");

    public static Bounds Count { get; } = new(value => value is >= 1 and <= 1000 && double.IsInteger(value), "a whole number from 1 to 1000");

    public static Option<double?> AddQuantity(this Command command, string name, string helpName, Quantity quantity, Bounds bounds, string description)
    {
        var option = new Option<double?>(name) { Description = description, HelpName = helpName, CustomParser = result => Read(result, result.Tokens[0].Value, name, quantity, bounds) };
        command.Add(option);
        return option;
    }

    /// <summary>An option that may be given several times.</summary>
    public static Option<double[]> AddQuantities(this Command command, string name, string helpName, Quantity quantity, Bounds bounds, string description)
    {
        var option = new Option<double[]>(name)
        {
            Description = description,
            HelpName = helpName,
            CustomParser = result => [.. result.Tokens.Select(token => Read(result, token.Value, name, quantity, bounds))],
        };
        command.Add(option);
        return option;
    }

    public static Option<bool> AddSwitch(this Command command, string name, string description)
    {
        var option = new Option<bool>(name) { Description = description };
        command.Add(option);
        return option;
    }

    private static double Read(ArgumentResult result, string text, string name, Quantity quantity, Bounds bounds)
    {
        try
        {
            double value = QuantityParser.Parse(text, quantity);
            if (!bounds.Allows(value) || value > Largest)
            {
                result.AddError(bounds.Allows(value) ? $"{name}: {Wording.Quote(text)} is too large." : $"{name} must be {bounds.Words}, not {Wording.Quote(text)}.");
            }

            return value;
        }
        catch (InputException problem)
        {
            result.AddError($"{name}: {problem.Message} {problem.Suggestion}".TrimEnd());
            return 0;
        }
    }
}

/// <summary>The values that an option takes, and the words that follow "must be".</summary>
internal sealed record Bounds(Func<double, bool> Allows, string Words);
