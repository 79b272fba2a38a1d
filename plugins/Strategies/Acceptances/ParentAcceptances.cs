namespace Lupine.Strategies;

[Part("replace", "Every trial takes its parent's place.")]
internal sealed class ReplaceAcceptance : Acceptance
{
    public override void Apply(Step step)
    {
        var parents = step.Parents;
        for (int trial = 0; trial < parents.Length; trial++)
            step.Replace(parents[trial], trial);
    }
}

[Part("greedy", "A trial takes its parent's place only when it is better.")]
internal sealed class GreedyAcceptance : Acceptance
{
    [Parameter("Whether an equally good trial also does.")]
    public bool Ties { get; set; }

    [Parameter("The chance that a trial which loses is let in anyway.", Min = 0, Max = 1)]
    public double Leniency { get; set; }

    public override void Apply(Step step)
    {
        for (int trial = 0; trial < step.Count; trial++)
        {
            if (Run.Succeeds(step, trial, Ties) || (Leniency > 0 && Random.Uniform() < Leniency))
                step.Replace(step.Parents[trial], trial);
        }
    }
}

[Part("annealing", "Lets in a trial that is worse by Δ with chance exp(−Δ/T), as T cools.", Citation = "Kirkpatrick, Gelatt, Vecchi, Science 220, 1983")]
internal sealed class AnnealingAcceptance : Acceptance
{
    [Parameter("T in the first generation.", Min = 1e-12, Max = 1e12)]
    public double Temperature { get; set; } = 100;

    [Parameter("T is multiplied by this each generation.", Min = 0.01, Max = 1)]
    public double Cooling { get; set; } = 0.95;

    public override void Apply(Step step)
    {
        double temperature = Temperature * Math.Pow(Cooling, Run.Generation - 1);
        for (int trial = 0; trial < step.Count; trial++)
        {
            Fitness child = step.Fitness[trial], parent = step.ParentFitness(trial);
            if (Run.IsBetter(child, parent) || (child != Fitness.Worst && Random.Uniform() < Math.Exp(-Run.Gain(child, parent) / temperature)))
                step.Replace(step.Parents[trial], trial);
        }
    }
}
