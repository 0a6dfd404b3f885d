namespace Shaftline.Model.Validation;

/// <summary>The figures typed from a coupling's data sheet.</summary>
internal static class CouplingRules
{
    public static void Check(Coupling coupling, Scope scope)
    {
        scope.Require(coupling.Stiffness is not null, "stiffness", "it has no stiffness.", "Give the dynamic torsional 'stiffness' from its data sheet.");
        scope.Item("inertia", 0).NotNegative("", coupling.Inertia?.From);
        scope.Item("inertia", 1).NotNegative("", coupling.Inertia?.To);

        CouplingRatings ratings = coupling.Ratings;
        bool hasRated = scope.Positive("rated-torque", ratings.RatedTorque);
        bool hasMax = scope.Positive("max-torque", ratings.MaxTorque);
        scope.Positive("max-speed", ratings.MaxSpeedRpm);

        const string CheckUnits = "Check both against the data sheet; a bare torque is in N·m.";
        if (hasMax && ratings.MaxTorque < ratings.RatedTorque)
        {
            scope.Warning("max-torque", "'max-torque' is below 'rated-torque'.", CheckUnits);
        }

        if (scope.Positive("abnormal-torque", ratings.AbnormalTorque) && ratings.AbnormalTorque < ratings.MaxTorque)
        {
            scope.Warning("abnormal-torque", "'abnormal-torque' is below 'max-torque'.", CheckUnits);
        }

        if (scope.Positive("vibratory-torque", ratings.VibratoryTorque) && hasRated && ratings.VibratoryTorque > ratings.RatedTorque)
        {
            scope.Warning("vibratory-torque", "'vibratory-torque' is above 'rated-torque'.", CheckUnits);
        }

        if (scope.Positive("power-loss", ratings.PowerLoss) && ratings.PowerLoss is { } heat and > 30e3)
        {
            scope.Warning("power-loss", $"a coupling can hardly shed {Wording.Number(heat / 1e3)} kW of heat.", "A bare power is in kW; if this is in watts, add 'W'.");
        }
    }
}
