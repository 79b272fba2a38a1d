namespace Lupine.Strategies;

[Part("sum-move", "Base + Scale·(a sum of terms): differential evolution, spirals, waves and random walks.", Citation = Sources.De)]
internal sealed class SumMove : Move
{
    [Parameter("The point to start from.", Default = "parent")]
    public Guide Base { get; set; } = null!;

    [Parameter("The factor F, drawn once per trial and shared by the terms.", Min = 0, Max = 1e6, Default = "1")]
    public Schedule Scale { get; set; } = null!;

    [Parameter("What is added.", Default = "difference")]
    public Term[] Terms { get; set; } = [];

    public override string? Validate() => Terms.Length == 0 ? "'sum-move' needs at least one term." : null;

    public override void Propose(Step step, int trial)
    {
        var next = step.Trials[trial];
        next.CopyFrom(step.Read(Base.Pick(step, trial)));
        double scale = Scale.Next(trial);
        foreach (var term in Terms)
            term.Add(step, trial, scale, next);
    }
}
