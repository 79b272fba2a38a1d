namespace Lupine.Strategies;

[Part("chain-move", "Goes halfway to the new position of the individual before.", Citation = Sources.Ssa)]
internal sealed class ChainMove : Move
{
    public override void Propose(Step step, int trial)
    {
        var members = step.Swarm.Members;
        var before = trial > 0 ? step.Trials[trial - 1] : step.Read(Run.Population.Positions[members[(step.Offset + members.Length - 1) % members.Length]]);
        Span<Lanes> ahead = before.Blocks, x = step.Parent(trial).Blocks, next = step.Trials[trial].Blocks;
        for (int b = 0; b < next.Length; b++)
            next[b] = (x[b] + ahead[b]) * 0.5;
    }
}

[Part("opposition", "Mirrors the individual in the centre of the box.", Citation = Sources.Msca)]
internal sealed class OppositionMove : Move
{
    public override void Propose(Step step, int trial)
    {
        Span<Lanes> lower = step.Read(Run.Lower).Blocks, upper = step.Read(Run.Upper).Blocks, x = step.Parent(trial).Blocks, next = step.Trials[trial].Blocks;
        for (int b = 0; b < next.Length; b++)
            next[b] = lower[b] + upper[b] - x[b];
    }
}
