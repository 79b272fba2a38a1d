using Lupine.Strategies;

namespace Lupine.Tests;

/// <summary>A population set by hand in the box ±10, on which single parts can be stepped through.</summary>
internal sealed class Bench
{
    private const ulong Key = 7;

    public Bench(params (double[] X, double Value)[] members)
    {
        var evaluator = new Evaluator(Problem.Minimize(_ => 0, Variable.Box(members[0].X.Length, -10, 10)), 1000, new RandomStream(0));
        Run = new Run(evaluator, new RestartPlan(members.Length, 1)) { Generation = 1 };
        _ = new Roster(Run, [1]);
        foreach (var (i, (x, value)) in members.Index())
        {
            x.CopyTo(Run.Population.Positions[i].Values);
            Run.Population.Fitness[i] = new Fitness(value, 0);
        }
    }

    public Run Run { get; }

    public static Schedule Constant(double value) => new ConstantSchedule { Value = value };

    /// <summary>A copy of the stream that every part on the bench starts with.</summary>
    public static RandomStream Stream() => new(Key);

    /// <summary>The first blocks of uniform numbers that a part draws.</summary>
    public static Lanes[] Draws(int blocks)
    {
        var draws = new Lanes[blocks];
        Stream().Fill(draws);
        return draws;
    }

    public T Add<T>(T part)
        where T : Part
    {
        part.Attach(Run, Stream());
        Run.Parts.Add(part);
        part.Start();
        part.BeginGeneration();
        return part;
    }

    /// <summary>A step for everyone or, given trials, for the first individuals.</summary>
    public Step Step(params (double[] X, double Value)[] trials)
    {
        var step = new Step(Run, Run.Everyone);
        step.Begin(Run.Everyone.Members[..(trials.Length > 0 ? trials.Length : Run.Population.Size)], 0);
        foreach (var (i, (x, value)) in trials.Index())
        {
            x.CopyTo(step.Trials[i].Values);
            step.Fitness[i] = new Fitness(value, 0);
        }
        return step;
    }

    public double[] Values() => [.. Run.Population.Fitness.ToArray().Select(fitness => fitness.Value)];
}
