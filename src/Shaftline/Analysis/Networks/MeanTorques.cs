using Shaftline.Machines;
using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>Mean torques by static balance: the drivers and engines share the power that the loads take.</summary>
internal sealed class MeanTorques
{
    /// <summary>A table that begins below this fraction of the lowest speed reaches down into a start.</summary>
    public const double WellBelow = 0.9;

    private readonly DriveNetwork network;
    private readonly (string Mass, double Share)[] inputs;
    private readonly double totalShare;
    private readonly double[] loadRatios;

    // What the drivers give for a unit of each load, which fluid couplings make more than 1.
    private readonly double[] slipFactors;

    // The referred torque in each element for a unit of referred torque of each load.
    private readonly double[][] influences;

    public MeanTorques(DriveNetwork network)
    {
        this.network = network;
        Drive drive = network.Drive;
        inputs =
        [
            .. drive.OtherDrivers.Select(driver => (driver.At, driver.Share)),
            .. drive.Engines.SelectMany(engine =>
                engine.Cylinders.Select(mass => (mass, engine.Share / engine.Cylinders.Count))
            ),
        ];
        loadRatios = [.. drive.Loads.Select(load => network.Ratios[load.At])];
        totalShare = inputs.Sum(input => input.Share);
        bool groundReacts = totalShare == 0 && network.Tree.Grounded.Length > 0;
        IsKnown = drive.Loads.Count == 0 || totalShare > 0 || groundReacts;
        var balance = new StaticBalance(network.Network, network.Tree, groundReacts);
        slipFactors = new double[drive.Loads.Count];
        influences =
        [
            .. drive.Loads.Select(
                (load, index) =>
                {
                    double[] nodeTorques = DriverShares();
                    nodeTorques[network.NodeOf(load.At)] -= 1;
                    double[] linkTorques = balance.LinkTorques(nodeTorques);
                    (linkTorques, slipFactors[index]) = WithSlip(balance, nodeTorques, linkTorques);

                    // Shares that cancel leave rounding noise, which would pass for a lightly loaded mesh.
                    return network
                        .Elements.Select((_, element) => linkTorques[network.FirstLink(element)])
                        .Select(torque => Math.Abs(torque) < 1e-12 ? 0 : torque)
                        .ToArray();
                }
            ),
        ];
    }

    /// <summary>False when there are loads but nothing drives them.</summary>
    public bool IsKnown { get; }

    /// <summary>
    /// Writes each element's actual torque, positive when its <c>From</c> end drives, and returns the referred sum of
    /// the loads.
    /// </summary>
    public double At(double speedRpm, Loading loading, Span<double> elementTorques)
    {
        elementTorques.Fill(IsKnown ? 0 : double.NaN);
        double total = 0;
        for (int index = 0; index < influences.Length; index++)
        {
            double torque = OfLoad(index, speedRpm, loading) * loadRatios[index];
            total += torque * slipFactors[index];
            for (int element = 0; element < elementTorques.Length; element++)
            {
                elementTorques[element] += influences[index][element] * torque / network.Elements[element].SpeedRatio;
            }
        }

        return total;
    }

    /// <summary>Each node's fraction of the drivers' referred torque; all zero if nothing drives.</summary>
    public double[] DriverShares()
    {
        var shares = new double[network.Network.NodeCount];
        foreach (var (mass, share) in inputs)
        {
            shares[network.NodeOf(mass)] += FractionFor(share);
        }

        return shares;
    }

    /// <summary>The loads whose torque passes through an element.</summary>
    public IEnumerable<Load> LoadsThrough(int element) =>
        network.Drive.Loads.Where((_, index) => influences[index][element] != 0);

    /// <summary>One element's actual torque, as in <see cref="At"/>.</summary>
    public double OfElement(int element, double speedRpm, Loading loading)
    {
        double torque = IsKnown ? 0 : double.NaN;
        for (int index = 0; index < influences.Length; index++)
        {
            torque += influences[index][element] * OfLoad(index, speedRpm, loading) * loadRatios[index];
        }

        return torque / network.Elements[element].SpeedRatio;
    }

    /// <summary>A load's actual torque.</summary>
    public double OfLoad(int index, double speedRpm, Loading loading)
    {
        Load load = network.Drive.Loads[index];
        double fraction = loading.FollowsOwnCurves
            ? load.InStart ?? OwnCurveFraction(index, speedRpm) ?? loading.FractionOf(load)
            : loading.FractionOf(load);
        return fraction > 0
            ? fraction
                * load.TorqueAt(
                    speedRpm * loadRatios[index],
                    (network.Drive.Speed?.RatedRpm ?? speedRpm) * loadRatios[index]
                )
            : 0;
    }

    /// <summary>The fraction of the loads' power that a driver or an engine with this share gives.</summary>
    public double FractionFor(double share) => totalShare > 0 ? share / totalShare : 0;

    public double? RatedPowerOf(Engine engine) => EngineRating.PowerOf(engine, network.Drive, network.Ratios);

    /// <summary>
    /// An engine's torque as a fraction of its rated torque, given the referred sum of the loads; full load if that is
    /// not known.
    /// </summary>
    public Func<double, double> LoadOf(Engine engine)
    {
        double perTorque =
            FractionFor(engine.Share)
                * Rpm.ToRadiansPerSecond(network.Drive.Speed?.RatedRpm ?? 0)
                / RatedPowerOf(engine)
            ?? double.NaN;
        return network.Drive.Loads.Count > 0 && !double.IsNaN(perTorque) ? total => perTorque * total : _ => 1;
    }

    /// <summary>
    /// A table that starts well below the running range is the load's curve in a start. Below its first row it falls
    /// with speed squared. Null for any other load.
    /// </summary>
    private double? OwnCurveFraction(int index, double speedRpm)
    {
        Load load = network.Drive.Loads[index];
        double? firstRpm = (load.TorqueTable ?? load.PowerTable)?.Points[0].X / loadRatios[index];
        return firstRpm < WellBelow * network.Drive.Speed?.MinRpm
            ? speedRpm >= firstRpm
                ? 1
                : Math.Pow(speedRpm / firstRpm.Value, 2)
            : null;
    }

    /// <summary>
    /// A fluid coupling passes its torque and loses speed, so the drivers also give the power of its slip.
    /// </summary>
    private (double[] LinkTorques, double Factor) WithSlip(
        StaticBalance balance,
        double[] nodeTorques,
        double[] lossless
    )
    {
        var losses = network
            .Elements.Index()
            .Where(each => each.Item.Connection is FluidCoupling)
            .Select(each => (Link: network.FirstLink(each.Index), ((FluidCoupling)each.Item.Connection).Slip))
            .Select(each => (each.Link, Torque: Math.Max(0, lossless[each.Link]) * each.Slip / (1 - each.Slip)))
            .ToList();
        if (losses.Count == 0)
        {
            return (lossless, 1);
        }

        double factor = 1 + losses.Sum(loss => loss.Torque);
        double[] torques = [.. nodeTorques.Zip(DriverShares(), (torque, share) => torque + ((factor - 1) * share))];
        losses.ForEach(loss => torques[network.Network.Links[loss.Link].From] -= loss.Torque);
        double[] linkTorques = balance.LinkTorques(torques);
        losses.ForEach(loss => linkTorques[loss.Link] += loss.Torque);
        return (linkTorques, factor);
    }
}
