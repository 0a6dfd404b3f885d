namespace Shaftline.Model;

/// <summary>An element's tabled figures at one temperature and frequency. What is not tabled is null.</summary>
internal sealed record TabledRow(Connection Element, double? Celsius, double? Hertz, double? Stiffness, double? Damping)
{
    /// <summary>A row wherever either of its tables has one.</summary>
    public static IEnumerable<TabledRow> Of(Connection element)
    {
        Variation[] tables = [.. new[] { element.StiffnessVariation, element.Damping?.Variation }.OfType<Variation>()];
        double? stiffness = element switch
        {
            Shaft shaft => shaft.Stiffness,
            Coupling coupling => coupling.Stiffness,
            Gear gear => gear.Stiffness,
            _ => (element as Clutch)?.Stiffness,
        };
        return from celsius in tables
                .Where(table => table.IsByTemperature)
                .SelectMany(table => table.Layers)
                .Select(layer => (double?)layer.Celsius)
                .Distinct()
                .Order()
                .DefaultIfEmpty()
            from hertz in tables
                .SelectMany(table =>
                    table.Layers.Where(layer =>
                        !layer.ByHertz.IsConstant && (!table.IsByTemperature || layer.Celsius == celsius)
                    )
                )
                .SelectMany(layer => layer.ByHertz.Points)
                .Select(point => (double?)point.X)
                .Distinct()
                .Order()
                .DefaultIfEmpty()
            where tables.Length > 0
            select new TabledRow(
                element,
                celsius,
                hertz,
                stiffness * element.StiffnessVariation?.At(hertz ?? 0, celsius ?? 0),
                element.Damping?.Value.At(0) * element.Damping?.Variation?.At(hertz ?? 0, celsius ?? 0)
            );
    }
}
