namespace Lupine;

/// <summary>The only way to the objective. It owns the budget, the sign, failed evaluations, feasibility and the best so far.</summary>
internal sealed class Evaluator
{
    private readonly Problem problem;
    private readonly Constraint[] constraints;
    private readonly double sign;
    private readonly double[] bestConstraints;
    private readonly RandomStream noise;
    private Batch? batch;
    private PointSet? decoded;

    public Evaluator(Problem problem, long budget, RandomStream noise)
    {
        (this.problem, Budget, this.noise) = (problem, budget, noise);
        Space = new SearchSpace(problem.Variables);
        constraints = [.. problem.Constraints];
        bestConstraints = new double[constraints.Length];
        sign = problem.Goal == Goal.Maximize ? -1 : 1;
        BestPoint = new PointSet(1, Space.Dimension)[0];
    }

    public SearchSpace Space { get; }

    public long Budget { get; }

    public long Evaluations { get; private set; }

    public long Failures { get; private set; }

    public long LastImprovement { get; private set; }

    public Fitness Best { get; private set; } = Fitness.Worst;

    public Row BestPoint { get; }

    public Trace? Trace { get; init; }

    /// <summary>The step's trials as the problem sees them, without skipped ones and cut to the budget.</summary>
    public Batch Open(Step step, CancellationToken cancellation)
    {
        if (batch is null || batch.Capacity < step.Trials.Count)
        {
            batch = new Batch(step.Trials.Count, constraints.Length, noise);
            decoded = null;
        }

        int count = (int)Math.Min(step.Count - step.SkippedCount, Budget - Evaluations);
        var points = step.Trials;
        if (!Space.IsPlain || step.SkippedCount > 0)
        {
            points = decoded ??= new PointSet(batch.Capacity, Space.Dimension);
            for (int trial = 0, next = 0; next < count; trial++)
            {
                if (!step.IsSkipped(trial))
                    Space.Decode(step.Trials[trial].Values, points[next++].Values);
            }
        }
        batch.Begin(points, count, cancellation);
        return batch;
    }

    /// <summary>Charges the batch to the budget and writes each trial's fitness.</summary>
    public void Close(Step step, Batch answered)
    {
        var fitness = step.Fitness;
        var values = answered.Values;
        int bestTrial = -1, bestAnswer = -1;
        for (int trial = 0, answer = 0; trial < fitness.Length; trial++)
        {
            if (answer == values.Length || step.IsSkipped(trial))
            {
                fitness[trial] = Fitness.Worst;
                continue;
            }

            double violation = constraints.Length == 0 ? 0 : Constraint.TotalViolation(constraints, answered.Constraints(answer));
            bool usable = double.IsFinite(values[answer]) && double.IsFinite(violation);
            var outcome = fitness[trial] = usable ? new Fitness(sign * values[answer], violation) : Fitness.Worst;
            Failures += usable ? 0 : 1;
            if (outcome.Precedes(Best))
            {
                (Best, bestTrial, bestAnswer, LastImprovement) = (outcome, trial, answer, Evaluations + answer + 1);
                if (violation == 0)
                    Trace?.Improved(LastImprovement, values[answer]);
            }
            answer++;
        }

        Evaluations += values.Length;
        if (bestTrial >= 0)
        {
            BestPoint.CopyFrom(step.Trials[bestTrial]);
            answered.Constraints(bestAnswer).CopyTo(bestConstraints);
        }
    }

    public bool HasReached(double target) => Best.Violation == 0 && Best.Value <= sign * target;

    public Result Snapshot(StopReason reason, TimeSpan elapsed)
    {
        bool found = Best != Fitness.Worst;
        double[] x = new double[found ? problem.Variables.Count : 0];
        if (found)
            Space.Decode(BestPoint.Values, x);
        return new Result(x, found ? sign * Best.Value : double.NaN, Best.Violation, found ? [.. bestConstraints] : [], Evaluations, Failures, reason, elapsed);
    }
}
