using Shaftline.Hazards;
using Shaftline.Tests.Support;

namespace Shaftline.Tests.Trust;

public class PistonDutyTests
{
    private const string Motor = """
        speed: 990
        masses: [{name: rotor, inertia: 20}, {name: wheel, inertia: 25}]
        couplings: [{name: c, from: rotor, to: wheel, stiffness: 4e4, psi: 0.8,
                     max-torque: 1e5, vibratory-torque: 2000}]
        motors: [{at: rotor, type: induction, power: 500, poles: 6, line-frequency: 50}]

        """;

    private const string Compressor =
        Motor
        + """
            compressors:
              - {stroke: 140, rod: 370, stages: [{suction: 4, discharge: 12, exponent: 1.3}],
                 cylinders: [{at: wheel, angle: 0, acting: double, bore: 360, clearance: 14 %,
                          piston-rod: 50, reciprocating-mass: 110}]}

            """;

    [Theory]
    [InlineData("reciprocating compressor", "Incomplete")]
    [InlineData("centrifugal compressor", "Pass")]
    public void AMotorsRippleDoesNotStandForAPistonMachinesOrders(string machine, string verdict) =>
        Assert.Equal(
            verdict,
            Drives.Assess(Motor + $"loads: [{{at: wheel, power: 400, machine: {machine}}}]").Verdict.ToString()
        );

    [Fact]
    public void AStopWithNoLoadIsTheUnloadedOne()
    {
        double Peak(string load) =>
            Drives
                .Assess(Compressor + $"events: [{{name: stop, type: run-down{load}}}]")
                .Events.Single(run => run.Name == "stop")
                .Elements.Single()
                .Peak;

        // The implied stop begins with the shock of unloading, so it is no lower.
        Assert.InRange(Peak(", load: 0"), 0, 1.05 * Peak(""));
        Assert.InRange(Peak(", load: 100 %"), 2 * Peak(", load: 0"), double.MaxValue);
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("events: [{name: trip, type: run-down, load: 100 %}]", true)]
    public void ATripUnderLoadIsJudgedOrListed(string events, bool isJudged) =>
        Assert.Equal(
            isJudged ? CoverageState.Judged : CoverageState.NotExamined,
            Drives.Assess(Compressor + events).Coverage.Single(entry => entry.Title == "stopping under load").State
        );

    [Theory]
    [InlineData("machine: lobe blower}]", true)]
    [InlineData("machine: propeller}]", true)]
    [InlineData("machine: centrifugal pump}]", false)]
    [InlineData("machine: lobe blower}]\nexcitations: [{at: wheel, order: 4, torque: 100}]", false)]
    public void TheOrdersOfAMachineThatIsOnlyNamedAreListed(string rest, bool isListed) =>
        Assert.Equal(
            isListed,
            Drives
                .Assess(Motor + "loads: [{at: wheel, power: 400, " + rest)
                .Coverage.Any(entry => entry.Title == "the machine's own orders")
        );
}
