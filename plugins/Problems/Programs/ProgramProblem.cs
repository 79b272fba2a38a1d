using System.Collections.Concurrent;
using System.ComponentModel;
using System.Text.RegularExpressions;
using Lupine.Text;

namespace Lupine.Problems;

/// <summary>A problem whose answers come from an external program: a line of values in, a line of the objective and each g out.</summary>
internal sealed partial class ProgramProblem : Problem, IDisposable
{
    private const int WarningLimit = 5;
    private readonly ProgramSpec spec;
    private readonly ProblemOptions options;
    private readonly Reaper reaper = new();
    private readonly ConcurrentBag<ChildProcess> idle = [];
    private readonly SemaphoreSlim slots;
    private readonly int workers;
    private readonly Lazy<Journal?> journal;
    private int failures;

    private ProgramProblem(ProblemFile file, ProgramSpec spec, ProblemOptions options)
        : base(file.Name, file.Variables, file.Constraints.Select(node => ReadConstraint(node, file.Tolerance)), file.Goal)
    {
        (this.spec, this.options, workers) = (spec, options, Math.Clamp(options.Workers ?? spec.Workers ?? 1, 1, Limits.Workers));
        slots = new SemaphoreSlim(workers);
        journal = new(() => options.Journal is { } path ? new Journal(path, Revision, options.Warn) : null);
    }

    public static ProgramProblem Create(ProblemFile file, string folder, ProblemOptions options)
    {
        if ((file.Root["Let"] ?? file.Root["Constants"]) is { } stray)
            throw stray.Error("only formulas can use this key. Remove it, or pass the values in the Command.");
        if (file.Declarations.Find(declaration => declaration.Variables[0].Choices.Any(label => label.Any(char.IsWhiteSpace))) is { } spaced)
            throw spaced.Source.Error("values reach the program separated by spaces, so a choice cannot contain one. Use - or _.");
        var spec = ProgramSpec.Read(file.Objective, folder);

        // The time limit, retries and workers may change between a run and its resumption.
        string revision = TextFile.Digest(
            $"{file.Goal}{file.Root["Variables"]}{file.Root["Constraints"]}{file.Root["Tolerance"]}{file.Objective["Command"]}{spec.Revision()}");
        return new ProgramProblem(file, spec, options) { OptimalValue = file.Optimum, Revision = revision };
    }

    public override void Evaluate(Batch batch)
    {
        string[] points = new string[batch.Count];
        string?[] answers = new string?[batch.Count];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = string.Join(' ', batch.Point(i).ToArray().Select((value, j) => Variables[j].Show(value)));
            answers[i] = journal.Value?.Take(points[i]);
        }
        Parallel
            .ForAsync(
                0,
                points.Length,
                new ParallelOptions { MaxDegreeOfParallelism = workers, CancellationToken = batch.Cancellation },
                async (i, cancellation) => answers[i] ??= await Answer(points[i], cancellation).ConfigureAwait(false))
            .GetAwaiter()
            .GetResult();

        for (int i = 0; i < points.Length; i++)
        {
            if (Parse(answers[i]!) is not { } numbers)
                continue;
            batch.Values[i] = numbers[0];
            numbers.AsSpan(1).CopyTo(batch.Constraints(i));
        }
    }

    public void Dispose()
    {
        while (idle.TryTake(out var child))
            child.Dispose();
        reaper.Dispose();
        slots.Dispose();
        if (journal.IsValueCreated)
            journal.Value?.Dispose();
    }

    private static Constraint ReadConstraint(Node node, double tolerance)
    {
        var name = node.IsObject ? node.Only("Name", "Equality", "Tolerance").Required("Name") : node;
        if (name.AsText().AsSpan().ContainsAny("<>="))
            throw name.Error("a program computes its constraints itself, each as a number g <= 0. Give only a name here.");
        return node["Equality"]?.AsFlag() == true
            ? Constraint.EqualToZero(name.Text, node["Tolerance"]?.AsNumber(0) ?? tolerance)
            : Constraint.AtMostZero(name.Text);
    }

    [GeneratedRegex(@"\{([^{}]+)\}")]
    private static partial Regex Placeholder();

    private async Task<string> Answer(string point, CancellationToken cancellation)
    {
        await slots.WaitAsync(cancellation).ConfigureAwait(false);
        try
        {
            var (numbers, fault) = await Attempt(point, cancellation).ConfigureAwait(false);
            for (int retry = 0; numbers is null && retry < spec.Retries; retry++)
                (numbers, fault) = await Attempt(point, cancellation).ConfigureAwait(false);
            if (numbers is null && Interlocked.Increment(ref failures) is <= WarningLimit and var count)
                options.Warn?.Invoke(
                    $"{Name}: at {Names.Clip(point, 200)} the program {fault}{(count == WarningLimit ? "\nFurther failures are only counted." : "")}");
            string answer = numbers is null ? "failed" : string.Join(' ', numbers.Select(Numbers.RoundTrip));
            journal.Value?.Add(point, answer);
            return answer;
        }
        finally
        {
            slots.Release();
        }
    }

    private async Task<(double[]? Numbers, string Fault)> Attempt(string point, CancellationToken cancellation)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(spec.Timeout);
        ChildProcess? child = null;
        try
        {
            child = idle.TryTake(out var waiting) ? waiting : new ChildProcess(reaper, spec, spec.KeepAlive ? spec.Arguments : WithValues(point.Split(' ')));
            string? line = await (spec.KeepAlive ? child.Ask(point, limit.Token) : child.AskOnce(point, limit.Token)).ConfigureAwait(false);
            if (line is null || Parse(line) is not { } numbers)
            {
                string? junk = line is null
                    ? null
                    : $"printed '{Names.Clip(line.Trim())}' instead of {Constraints.Count + 1} number{(Constraints.Count == 0 ? "" : "s")}";
                return (null, await child.Explain(junk).ConfigureAwait(false));
            }
            if (spec.KeepAlive)
            {
                idle.Add(child);
                child = null;
            }
            return (numbers, "");
        }
        catch (OperationCanceledException)
        {
            string fault = await child!.Explain($"gave no answer within {Numbers.RoundTrip(spec.Timeout.TotalSeconds)} s").ConfigureAwait(false);
            cancellation.ThrowIfCancellationRequested();
            return (null, fault);
        }
        catch (Win32Exception error)
        {
            return (null, $"could not be started: {error.Message}");
        }
        finally
        {
            child?.Dispose();
        }
    }

    private IEnumerable<string> WithValues(string[] values) => spec.Arguments.Select(argument => Placeholder().Replace(argument, match =>
        Variables.Zip(values).FirstOrDefault(pair => pair.First.Name == match.Groups[1].Value).Second ?? match.Value));

    private double[]? Parse(string line)
    {
        string[] words = line.Split([' ', '\t', ',', '\r'], StringSplitOptions.RemoveEmptyEntries);
        double[] numbers = new double[words.Length];
        for (int i = 0; i < words.Length; i++)
        {
            // C and Python spell infinity inf. It is an answer, though one that counts as a failed evaluation.
            if (Names.Same(words[i].TrimStart('-', '+'), "inf"))
                numbers[i] = double.NaN;
            else if (!Numbers.TryParse(words[i], out numbers[i]))
                return null;
        }
        return numbers.Length == Constraints.Count + 1 ? numbers : null;
    }
}
