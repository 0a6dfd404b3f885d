using Shaftline.Checks.Couplings;
using Shaftline.Couplings;
using Shaftline.Model.Parts;

namespace Shaftline.Selection.Sizing;

/// <summary>A published way of choosing a coupling, worked out for one duty.</summary>
internal interface ISizingProcedure
{
    Working Working { get; }

    bool Covers(Part part);

    void Assess(FittedCoupling coupling, CouplingFindings findings);
}
