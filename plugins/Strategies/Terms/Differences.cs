namespace Lupine.Strategies;

[Part("difference", "Weight·(To − From).", Citation = Sources.De)]
internal sealed class DifferenceTerm : Term
{
    [Parameter("The point it leads to.", Default = "random-member")]
    public Guide To { get; set; } = null!;

    [Parameter("The point it leads from.", Default = "random-member")]
    public Guide From { get; set; } = null!;

    [Parameter("Its factor.", Min = -100, Max = 100, Default = "1")]
    public Schedule Weight { get; set; } = null!;

    public override void Add(Step step, int trial, double scale, Row sum)
    {
        Span<Lanes> to = step.Read(To.Pick(step, trial)).Blocks, from = step.Read(From.Pick(step, trial)).Blocks, total = sum.Blocks;
        var factor = All(scale * Weight.Next(trial));
        for (int b = 0; b < total.Length; b++)
            total[b] = Fma(factor, to[b] - from[b], total[b]);
    }
}

[Part("pull", "Weight·U·(Toward − x), with U drawn per coordinate.", Citation = Sources.Pso)]
internal sealed class PullTerm : Term
{
    private PointSet draws = null!;

    [Parameter("The point that pulls.", Default = "best")]
    public Guide Toward { get; set; } = null!;

    [Parameter("Its strength.", Min = -100, Max = 100, Default = "1")]
    public Schedule Weight { get; set; } = null!;

    public override void Start() => draws = Run.Rows(1);

    public override void Add(Step step, int trial, double scale, Row sum)
    {
        Span<Lanes> target = step.Read(Toward.Pick(step, trial)).Blocks, x = step.Parent(trial).Blocks, total = sum.Blocks, u = Random.Uniforms(draws);
        var factor = All(scale * Weight.Next(trial));
        for (int b = 0; b < total.Length; b++)
            total[b] = Fma(factor * u[b], target[b] - x[b], total[b]);
    }
}
