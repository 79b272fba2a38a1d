namespace Lupine.Strategies;

[Part("parent", "The individual that is moving.")]
internal sealed class ParentGuide : Guide
{
    public override Row Pick(Step step, int trial) => Run.Population.Positions[step.Parents[trial]];
}

[Part("best", "The best point evaluated so far.")]
internal sealed class BestGuide : Guide
{
    public override Row Pick(Step step, int trial) => Run.Best;
}

/// <summary>A guide into a memory that the recipe must list.</summary>
internal abstract class MemoryGuide<T> : Guide
    where T : Memory
{
    public override IEnumerable<Type> Needs => [typeof(T)];

    protected T Memory { get; private set; } = null!;

    public override void Start() => Memory = Run.Get<T>();
}

[Part("personal-best", "The best point that the moving individual has visited.", Citation = Sources.Pso)]
internal sealed class PersonalBestGuide : MemoryGuide<PersonalBests>
{
    public override Row Pick(Step step, int trial) => Memory.Points[step.Parents[trial]];
}

[Part("exemplar", "The moving individual's exemplar.", Citation = Sources.Hclpso)]
internal sealed class ExemplarGuide : MemoryGuide<Exemplars>
{
    public override Row Pick(Step step, int trial) => Memory.Points[step.Parents[trial]];
}

[Part("own-leader", "Leader k for trial k, going round when there are more trials than leaders.", Citation = Sources.Rwgwo)]
internal sealed class OwnLeaderGuide : MemoryGuide<Leaders>
{
    public override Row Pick(Step step, int trial) => Memory.Points[(step.Offset + trial) % Memory.Points.Count];
}

[Part("flame", "For individual i, the elite's i-th best point, or the last of those still in use.", Citation = Sources.Mfo)]
internal sealed class FlameGuide : MemoryGuide<Elite>
{
    [Parameter("The share of the elite in use; at 0 the best alone.", Min = 0, Max = 1, Default = "1")]
    public Schedule Share { get; set; } = null!;

    public override Row Pick(Step step, int trial) =>
        Memory[Math.Min(step.Parents[trial], (int)Math.Round(Math.Clamp(Share.Next(trial), 0, 1) * (Memory.Size - 1)))];
}
