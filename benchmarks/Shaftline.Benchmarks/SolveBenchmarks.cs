using System.Numerics;
using BenchmarkDotNet.Attributes;

namespace Shaftline.Benchmarks;

/// <summary>The solve alone: 24 orders at one speed, assembly included.</summary>
public class SolveBenchmarks
{
    private readonly SolveRig small = new(20);
    private readonly SolveRig large = new(200);

    /// <summary>Math.NET at 20 masses.</summary>
    [Benchmark(Baseline = true)]
    public Complex DenseSolve20() => small.Dense(1500);

    /// <summary>Tree elimination at 20 masses.</summary>
    [Benchmark]
    public Complex TreeSolve20() => small.Tree();

    /// <summary>Tree elimination at 200 masses.</summary>
    [Benchmark]
    public Complex TreeSolve200() => large.Tree();
}
