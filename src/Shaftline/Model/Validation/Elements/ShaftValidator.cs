namespace Shaftline.Model;

/// <summary>A shaft's geometry, material and limits.</summary>
internal static class ShaftValidator
{
    public static void Check(Shaft shaft, Scope scope)
    {
        if (shaft.Sections.Count > 0)
        {
            scope.Require(
                shaft.StatedStiffness is null,
                "sections",
                "it has both a stiffness and 'sections'.",
                "Remove one: the sections give the stiffness and the inertia."
            );
        }
        else if (shaft.Length is null)
        {
            scope.Require(
                shaft.StatedStiffness is not null,
                "stiffness",
                "it has no stiffness.",
                "Give 'stiffness', 'flexibility', or 'length' and 'diameter'."
            );
        }
        else if (
            scope.Require(
                shaft.StatedStiffness is null,
                "length",
                "it has both a stiffness and a 'length'.",
                "Remove one: a 'length' gives the stiffness and adds the shaft's inertia."
            )
        )
        {
            scope.Require(
                shaft.Diameter is not null,
                "diameter",
                "a shaft given by 'length' needs a 'diameter'.",
                "Add its outside 'diameter'."
            );
        }

        if (shaft.Sections.Count == 0)
        {
            CheckGeometry(shaft, scope);
        }

        CheckMaterial(shaft, scope);
        if (shaft.Limit is { } limit)
        {
            CheckLimit(limit, shaft, scope.Under("limit"));
        }
    }

    /// <summary>
    /// Tests a length in metres, and warns if it is so short that it was probably not typed in millimetres.
    /// </summary>
    public static bool CheckLength(Scope scope, string key, double? length, double shortest, double longest)
    {
        if (
            !scope.Positive(key, length, 1e6)
            || length is not { } metres
            || !scope.Require(
                metres >= 1e-7,
                key,
                $"'{key}' is too small to calculate with.",
                "Check its exponent and its unit."
            )
        )
        {
            return false;
        }

        if (metres < shortest || metres > longest)
        {
            scope.Warning(
                key,
                $"a '{key}' of {Phrases.Number(metres * 1e3)} mm is improbable.",
                "Bare lengths are in millimetres; write the unit, as '0.14 m' or '5.5 in'."
            );
        }

        return true;
    }

    private static void CheckGeometry(Shaft shaft, Scope scope)
    {
        CheckLength(scope, "length", shaft.Length, Math.Min(0.02, 0.2 * shaft.Diameter ?? 0), 20_000);
        bool hasDiameter = CheckLength(scope, "diameter", shaft.Diameter, 0.002, 5);
        if (scope.NotNegative("bore", shaft.Bore) && shaft.Bore > 0)
        {
            scope.Require(
                shaft.Diameter is not null,
                "diameter",
                "a 'bore' needs a 'diameter'.",
                "Add the outside 'diameter'."
            );
            scope.Require(
                !hasDiameter || shaft.Bore < shaft.Diameter,
                "bore",
                "'bore' must be less than 'diameter'.",
                "'bore' is the inside diameter; check both and their units."
            );
        }
    }

    private static void CheckMaterial(Shaft shaft, Scope scope)
    {
        if (scope.Positive("shear-modulus", shaft.ShearModulus) && shaft.ShearModulus is < 1e5 or > 180e9)
        {
            scope.Warning(
                "shear-modulus",
                $"a shear modulus of {Phrases.Number(shaft.ShearModulus / 1e9)} GPa is improbable.",
                "A bare modulus is in GPa. Steel's is about 80; about 210 is its Young's modulus."
            );
        }

        if (scope.NotNegative("density", shaft.Density) && shaft.Density is (> 0 and < 100) or > 25_000)
        {
            scope.Warning(
                "density",
                $"a density of {Phrases.Number(shaft.Density)} kg/m³ is improbable.",
                "A bare density is in kg/m³; steel's is 7850."
            );
        }
    }

    private static void CheckLimit(StatedShaftLimit limit, Shaft shaft, Scope scope)
    {
        scope.Require(
            limit with { Source = null } != new StatedShaftLimit(),
            "",
            "its 'limit' is empty.",
            "Give 'stress', 'torque', 'peak-torque' or a 'rule', or remove it."
        );
        scope.Require(
            limit is not { Rule: not null, Stress: not null },
            "stress",
            "a maker's 'stress' limit replaces a 'rule'.",
            "Keep one of them."
        );
        scope.Require(
            !(limit.FeatureFactor is <= 0 or > 1.45),
            "ck",
            "'ck' must lie above 0 and be about 1 at most.",
            "Give 1 for a flange or a shrink fit, or name the feature."
        );
        scope.Require(
            limit is { FeatureFactor: null, Feature: null } or { Rule: ShaftRule.IacsM68 },
            "ck",
            "'ck' has a meaning only under 'rule: iacs-m68'.",
            "Add that rule."
        );
        scope.Require(
            limit.Steel is ShaftSteel.Carbon or ShaftSteel.Alloy || limit.Rule == ShaftRule.IacsM68,
            "steel",
            "a stainless steel has class limits only as a propeller shaft.",
            "Add 'rule: iacs-m68', or give its maker's 'stress'."
        );
        scope.Table("passing-stress", limit.PassingStress, (key, value) => scope.Positive(key, value));
        scope.Require(
            limit.PassingStress is null || IsNowhereBelow(limit.PassingStress, limit.Stress),
            "passing-stress",
            "'passing-stress' needs a lower continuous 'stress' beside it.",
            "Give both limits."
        );
        scope.Require(
            !(limit.Yield > limit.Tensile),
            "yield",
            "'yield' is above 'tensile'.",
            "Check both against the steel's certificate."
        );
        foreach (var (key, strength) in new[] { ("tensile", limit.Tensile), ("yield", limit.Yield) })
        {
            scope.Require(
                !(strength is < 100e6 or > 3000e6),
                key,
                $"no shaft steel has such a '{key}' strength.",
                "A bare stress is in MPa; write the unit, as '87 ksi'."
            );
        }

        scope.Table("torque", limit.Torque, (key, value) => scope.Positive(key, value));
        scope.Positive("peak-torque", limit.PeakTorque);
        if (
            scope.Table("stress", limit.Stress, (key, value) => scope.Positive(key, value))
            && scope.Require(
                shaft.Diameter is not null,
                "stress",
                "a stress limit needs the shaft's diameter.",
                "Add 'diameter', or limit the 'torque' instead."
            )
            && limit.Stress!.Points.Any(point => point.Y > 1e9)
        )
        {
            scope.Warning(
                "stress",
                "no shaft bears a vibratory stress above 1000 MPa.",
                "A bare stress is in MPa; write the unit, as '5000 psi'."
            );
        }
    }

    /// <summary>An empty table is refused by itself, and passes here.</summary>
    private static bool IsNowhereBelow(Curve upper, Curve? lower) =>
        lower is not null
        && (
            upper.Points.Count == 0
            || lower.Points.Count == 0
            || upper.Points.Concat(lower.Points).All(point => upper.At(point.X) >= lower.At(point.X))
        );
}
