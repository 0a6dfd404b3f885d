namespace Shaftline.Solvers;

/// <summary>A calculation did not converge or is too large. The message is written for the user.</summary>
internal sealed class CalculationException(string message) : Exception(message);
