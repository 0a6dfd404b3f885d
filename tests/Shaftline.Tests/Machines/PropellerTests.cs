using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Model;
using Shaftline.Tests.Support;

namespace Shaftline.Tests.Machines;

public class PropellerTests
{
    // The engine is so heavy that the propeller, 100 kg·m² with its water, swings alone at 40 rad/s.
    private const double CriticalRpm = 40 * 30 / Math.PI / 4;
    private const double RatedTorque = 100e3 / (200 * Math.PI / 30);

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void ArcherDampingSetsTheResonantPeak(int ratio)
    {
        // T₀ = 0.06·T and c = 30·T/n give the shaft k·T₀/(c·ω), whatever the mean torque T.
        var (torque, speed) = Drives.Nominal(Model("twice-blade-order: 0", ratio: ratio)).Peak("tail");
        Close.To(160e3 * 0.06 * CriticalRpm / (30 * 40), torque, 0.005);
        Close.To(CriticalRpm * ratio, speed, 0.01);
    }

    [Fact]
    public void EntrainedWaterLowersTheFrequency()
    {
        Close.To(40 / Math.Tau, Drives.Frequencies(Drives.Parse(Model(""))).Single(), 1e-6);
        Close.To(
            Math.Sqrt(160e3 / 80) / Math.Tau,
            Drives.Frequencies(Drives.Parse(Model("entrained-water: 0"))).Single(),
            1e-6
        );
    }

    [Fact]
    public void TorqueAndWaterFollowPitch()
    {
        Drive drive = Drives.Parse(
            Model("pitch: controllable, zero-pitch-torque: 20 %", "cases: [{name: astern, pitch: {propeller: -50 %}}]")
        );
        Close.To(
            0.4 * RatedTorque,
            DriveAssessor.Assess(drive).Cases.Single(result => result.Name == "astern").At("tail", 200).MeanTorque,
            1e-9
        );
        Close.To(85, Shaftline.Machines.MachineExpansion.Expand(drive, drive.Cases[0]).Masses[^1].Inertia, 1e-12);
    }

    [Fact]
    public void AControllablePropellerIsJudgedAtZeroPitchUnlessACaseSetsIt()
    {
        // Without its water the propeller swings at √2000 rad/s, and 15 % of the torque damps it.
        const string Excited = "excitations: [{at: propeller, order: 3, torque: 100}]\n";
        const string Keys = "pitch: controllable, blade-order: 0, twice-blade-order: 0";
        double frequency = Math.Sqrt(2000),
            rpm = frequency * 10 / Math.PI,
            damping = 30 * 0.15 * RatedTorque * rpm / (200 * 200);
        CaseResult result = Drives
            .Assess(Model(Keys, Excited))
            .Cases.Single(each => each.Name == "propeller at zero pitch");
        Close.To(160e3 * 100 / (damping * frequency), result.Peak("tail").Torque, 0.005);
        Assert.Equal(
            ["nominal", "idle"],
            Drives
                .Assess(Model(Keys, Excited + "cases: [{name: idle, pitch: {propeller: 0}, speed: {max: 80}}]"))
                .Cases.Select(each => each.Name)
                .Where(name => !name.EndsWith("load", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void ItsOrdersAddWhateverTheirPhase()
    {
        double Shaft(int order, double size)
        {
            double frequency = order * 200 * Math.PI / 30;
            return size
                * RatedTorque
                * 160e3
                / double.Hypot(160e3 - (100 * frequency * frequency), frequency * 30 * RatedTorque / 200);
        }

        Close.To(
            Shaft(4, 0.06) + Shaft(8, 0.1),
            Drives.Nominal(Model("twice-blade-order: 10 %")).At("tail", 200).VibratoryTorque,
            1e-4
        );
    }

    [Fact]
    public void ADamagedBladeAddsAFirstOrderInItsOwnCase()
    {
        Assessment assessment = Drives.Assess(
            Model("damaged-blade: [[100, 2 %], [300, 6 %]]", "faults: damaged-blade")
        );
        CaseResult damaged = assessment.Cases.Single(result => result.Name == "propeller blade damaged");
        double frequency = 200 * Math.PI / 30,
            dynamicStiffness = double.Hypot(160e3 - (100 * frequency * frequency), frequency * 30 * RatedTorque / 200);
        Close.To(0.04 * RatedTorque * 160e3 / dynamicStiffness, damaged.At(200).OrderTorques(0)[0], 1e-5);
        Assert.Equal(0, assessment.Cases[0].At(200).OrderTorques(0)[0]);
        Assert.Equal([4, 8], Drives.Nominal(Model("")).Harmonics.Select(harmonic => harmonic.Order));
    }

    [Fact]
    public void OnlyTheDefaultsInUseAreCalledCustomary()
    {
        string[] customary =
        [
            .. Drives
                .Assess(Model("archer: 27, twice-blade-order: 1 %"))
                .Assumptions.Where(note => note.Basis == Basis.Customary)
                .Select(note => note.Text),
        ];
        Assert.Equal(
            [
                "Entrained water is 25 % of the inertia in air; 'entrained-water' changes it.",
                "Excitation at blade order is 6 % of mean torque; 'blade-order' changes it.",
            ],
            customary
        );
    }

    private static string Model(string keys, string more = "", int ratio = 1) =>
        FormattableString.Invariant(
            $$"""
            speed: {min: {{50 * ratio}}, max: {{200 * ratio}}}
            masses: [{name: engine, inertia: 1e10}, {name: wheel, inertia: 0}, {name: propeller, inertia: 80}]
            gears: [{from: engine, to: wheel, ratio: {{ratio}}}]
            shafts: [{name: tail, from: wheel, to: propeller, stiffness: 160e3}]
            drivers: [{at: engine}]
            propellers: [{at: propeller, blades: 4, power: 100, {{keys}}}]
            {{more}}
            """
        );
}
