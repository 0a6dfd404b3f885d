using System.Numerics;

namespace Shaftline.Solvers;

/// <summary>How a link's figures change with the frequency of vibration.</summary>
internal abstract class LinkVariation
{
    /// <summary>The factors on its stiffness, loss factor and viscous damping at an angular frequency.</summary>
    public abstract (double Stiffness, double LossFactor, double Viscous) At(double frequency);

    /// <summary>
    /// Its complex stiffness in the motion e^(s·t). Tables know only steady vibration, and are read at the imaginary
    /// part of s.
    /// </summary>
    public virtual Complex Dynamic(Complex s, double stiffness, double lossFactor, double viscous)
    {
        var factors = At(Math.Abs(s.Imaginary));
        return (stiffness * factors.Stiffness * new Complex(1, lossFactor * factors.LossFactor))
            + (s * viscous * factors.Viscous);
    }
}

/// <summary>A spring k in series with a dashpot k·T, which the link has as its viscous damping.</summary>
internal sealed class SeriesDashpot(double timeConstant) : LinkVariation
{
    public override (double Stiffness, double LossFactor, double Viscous) At(double frequency)
    {
        double squared = frequency * frequency * timeConstant * timeConstant;
        return (squared / (1 + squared), 1, 1 / (1 + squared));
    }

    public override Complex Dynamic(Complex s, double stiffness, double lossFactor, double viscous) =>
        stiffness * s * timeConstant / (1 + (s * timeConstant));
}
