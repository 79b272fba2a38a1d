namespace Lupine.Strategies;

[Part("clamp", "Puts a stray coordinate on the bound.")]
internal sealed class ClampRepair : Repair
{
    // The engine's last guard already clamps every trial.
    public override void Apply(Step step)
    {
    }
}

/// <summary>Looks for stray coordinates a vector at a time, since most trials have none.</summary>
internal abstract class StrayRepair : Repair
{
    public sealed override void Apply(Step step)
    {
        Span<Lanes> lower = Run.Lower.Blocks, upper = Run.Upper.Blocks, trials = step.Trials.Blocks(0, step.Count);
        for (int trial = 0, at = 0; trial < step.Count; trial++)
        {
            for (int b = 0; b < lower.Length; b++, at++)
            {
                var x = trials[at];
                if (Vector512.GreaterThanOrEqualAll(x, lower[b]) && Vector512.LessThanOrEqualAll(x, upper[b]))
                    continue;
                var bound = Clamp(x, lower[b], upper[b]);
                trials[at] = Vector512.ConditionalSelect(Vector512.Equals(x, bound), x, Mend(step, trial, b, x, bound));
            }
        }
    }

    /// <summary>New values for one block of a trial; only the stray lanes are used.</summary>
    protected abstract Lanes Mend(Step step, int trial, int block, Lanes x, Lanes bound);
}

[Part("midpoint", "Puts a stray coordinate halfway between the parent's and the bound it crossed.")]
internal sealed class MidpointRepair : StrayRepair
{
    protected override Lanes Mend(Step step, int trial, int block, Lanes x, Lanes bound) => (step.Parent(trial).Blocks[block] + bound) * 0.5;
}

[Part("reflect", "Mirrors a stray coordinate at the bounds until it is inside.")]
internal sealed class ReflectRepair : StrayRepair
{
    protected override Lanes Mend(Step step, int trial, int block, Lanes x, Lanes bound)
    {
        Lanes lower = Run.Lower.Blocks[block], period = (Run.Upper.Blocks[block] - lower) * 2, offset = x - lower;
        return IfLess(Lanes.Zero, period, lower + Abs(offset - period * Vector512.Round(offset / period)), lower);
    }
}

[Part("redraw", "Samples a stray coordinate afresh, uniformly in the box.")]
internal sealed class RedrawRepair : StrayRepair
{
    protected override Lanes Mend(Step step, int trial, int block, Lanes x, Lanes bound)
    {
        Random.Fill(new Span<Lanes>(ref x));
        return Fma(x, Run.Upper.Blocks[block] - Run.Lower.Blocks[block], Run.Lower.Blocks[block]);
    }
}

[Part("skip", "Leaves a trial outside the box where it is, unevaluated and free of cost.", Citation = Sources.Hclpso)]
internal sealed class SkipRepair : StrayRepair
{
    // A fixed variable can never be hit by chance, so it is put right instead.
    protected override Lanes Mend(Step step, int trial, int block, Lanes x, Lanes bound)
    {
        var kept = IfLess(Run.Lower.Blocks[block], Run.Upper.Blocks[block], x, bound);
        if (!Vector512.EqualsAll(kept, bound))
            step.Skip(trial);
        return kept;
    }
}
