using System.Diagnostics;

namespace Lupine;

/// <summary>One run of a recipe, driven from outside: <see cref="Ask"/> for points, fill in their values, <see cref="Tell"/>.</summary>
public sealed class Search
{
    private readonly Evaluator evaluator;
    private readonly SolveOptions options;
    private readonly IEnumerator<Step> steps;
    private readonly CancellationToken cancellation;
    private readonly long startedAt = Stopwatch.GetTimestamp();
    private Batch? pending;
    private StopReason reason;
    private long reportedImprovement;

    internal Search(Recipe recipe, Problem problem, SolveOptions options, CancellationToken cancellation)
    {
        options.Validate();
        (this.options, this.cancellation) = (options, cancellation);
        ulong key = RandomStream.Key(RandomStream.Key(RandomStream.Key(0, (ulong)options.Seed), problem.Name), (ulong)options.Run);
        evaluator = new Evaluator(problem, options.Budget, new RandomStream(RandomStream.Key(key, "noise"))) { Trace = options.Trace };
        steps = new Loop(recipe, evaluator, key, options.StartingPoint).Steps().GetEnumerator();
    }

    /// <summary>Whether the budget is spent or another stopping rule has fired.</summary>
    public bool IsFinished => reason != StopReason.Running;

    /// <summary>The best point so far.</summary>
    public Result Result => evaluator.Snapshot(reason, Stopwatch.GetElapsedTime(startedAt));

    /// <summary>The next points to evaluate. Asking again before <see cref="Tell"/> returns the same batch.</summary>
    public Batch Ask()
    {
        if (IsFinished)
            throw new InvalidOperationException("The search has finished; check IsFinished before Ask.");
        while (pending is null)
        {
            steps.MoveNext();
            var batch = evaluator.Open(steps.Current, cancellation);
            if (batch.Count > 0)
                pending = batch;
            else
                evaluator.Close(steps.Current, batch);
        }
        return pending;
    }

    /// <summary>Takes the values written into the batch. One left unwritten, NaN or infinite counts as a failed evaluation.</summary>
    public void Tell()
    {
        evaluator.Close(steps.Current, pending ?? throw new InvalidOperationException("Call Ask before Tell."));
        pending = null;
        reason = WhyStop();
        if (options.Progress is { } progress && (evaluator.LastImprovement != reportedImprovement || IsFinished))
        {
            reportedImprovement = evaluator.LastImprovement;
            progress.Report(Result);
        }
    }

    internal void Cancel() => reason = StopReason.Cancelled;

    private StopReason WhyStop()
    {
        if (options.Target is { } target && evaluator.HasReached(target))
            return StopReason.Target;
        if (evaluator.Evaluations >= evaluator.Budget)
            return StopReason.Budget;
        if (cancellation.IsCancellationRequested)
            return StopReason.Cancelled;
        if (evaluator.Evaluations - evaluator.LastImprovement >= options.Stall)
            return StopReason.Stall;
        return options.TimeLimit is { } limit && Stopwatch.GetElapsedTime(startedAt) >= limit ? StopReason.Time : StopReason.Running;
    }
}
