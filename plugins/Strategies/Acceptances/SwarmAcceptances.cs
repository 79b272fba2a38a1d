namespace Lupine.Strategies;

[Part("best-of-union", "Keeps the best of the sub-swarm and its trials together.", Citation = Sources.Msca)]
internal sealed class BestOfUnion : Acceptance
{
    private int[] trials = [], members = [];

    public override void Start() => (trials, members) = (new int[Run.Population.Capacity], new int[Run.Population.Capacity]);

    public override void Apply(Step step)
    {
        int size = step.Swarm.Members.Length;
        step.Swarm.Members.CopyTo(members);
        for (int trial = 0; trial < step.Count; trial++)
            trials[trial] = trial;
        Run.Sort(trials.AsSpan(0, step.Count), step.Fitness);
        Run.Sort(members.AsSpan(0, size), Run.Population.Fitness);

        // The k-th best trial survives exactly when it beats the k-th worst member.
        for (int k = 0; k < step.Count && Run.IsBetter(step.Fitness[trials[k]], Run.Population.Fitness[members[size - 1 - k]]); k++)
            step.Replace(members[size - 1 - k], trials[k]);
    }
}

[Part("ring", "A trial at least as good as its parent overwrites the sub-swarm's oldest member.", Citation = Sources.Srtde)]
internal sealed class RingAcceptance : Acceptance
{
    private bool[] succeeded = [];
    private int cursor;

    public override void Start() => succeeded = new bool[Run.Population.Capacity];

    public override void Apply(Step step)
    {
        // Judged first, because a write may land on a later trial's parent.
        for (int trial = 0; trial < step.Count; trial++)
            succeeded[trial] = Run.Succeeds(step, trial, ties: true);
        var members = step.Swarm.Members;
        for (int trial = 0; trial < step.Count; trial++)
        {
            if (!succeeded[trial])
                continue;
            cursor = cursor < members.Length ? cursor : 0;
            step.Replace(members[cursor++], trial);
        }
    }
}

[Part("leader-greedy", "Trial k replaces leader k when it is better; the population is left alone.", Citation = Sources.Rwgwo)]
internal sealed class LeaderGreedy : Acceptance
{
    private Leaders leaders = null!;

    public override IEnumerable<Type> Needs => [typeof(Leaders)];

    public override void Start() => leaders = Run.Get<Leaders>();

    public override void Apply(Step step)
    {
        for (int trial = 0; trial < step.Count; trial++)
        {
            int rank = (step.Offset + trial) % leaders.Points.Count;
            if (!Run.IsBetter(step.Fitness[trial], leaders.Fitness[rank]))
                continue;
            leaders.Points[rank].CopyFrom(step.Trials[trial]);
            leaders.Fitness[rank] = step.Fitness[trial];
        }
    }
}
