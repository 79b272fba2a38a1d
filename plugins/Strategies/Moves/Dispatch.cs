namespace Lupine.Strategies;

internal abstract class Dispatch : Move
{
    [Parameter("The move of those chosen.")]
    public Move Then { get; set; } = null!;

    [Parameter("The move of the others.")]
    public Move Otherwise { get; set; } = null!;

    public sealed override void Propose(Step step, int trial) => (IsChosen(step, trial) ? Then : Otherwise).Propose(step, trial);

    protected abstract bool IsChosen(Step step, int trial);
}

[Part("by-chance", "Each individual makes one of two moves, at random.")]
internal sealed class ChanceDispatch : Dispatch
{
    [Parameter("The chance of being chosen.", Min = 0, Max = 1, Default = "0.5")]
    public Schedule Chance { get; set; } = null!;

    protected override bool IsChosen(Step step, int trial) => Random.Uniform() < Chance.Next(trial);
}

[Part("by-order", "The first individuals to move make one move and the rest another.")]
internal sealed class OrderDispatch : Dispatch
{
    [Parameter("How many are chosen, besides the share.", Min = 0, Max = Limits.Population)]
    public int Count { get; set; }

    [Parameter("The share of the sub-swarm that is chosen.", Min = 0, Max = 1)]
    public double Share { get; set; }

    protected override bool IsChosen(Step step, int trial) => step.Offset + trial + 1 <= Count + Share * step.Swarm.Members.Length;
}
