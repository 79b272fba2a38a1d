namespace Lupine;

/// <summary>The running instances of one stage of one sub-swarm.</summary>
internal sealed class Stage
{
    private readonly Selection? selection;
    private readonly Transform[] transforms;
    private readonly Move move;
    private readonly Variation[] variations;
    private readonly Learning? learning;
    private readonly Repair repair;
    private readonly Acceptance acceptance;
    private readonly Part[] observers;
    private readonly RandomStream random;
    private readonly StageSpec spec;
    private readonly int[] parents;
    private int parentCount;
    private int proposed;

    public Stage(StageSpec spec, Run run, Swarm swarm, Assembler assembler, string path, IEnumerable<Part> runWide)
    {
        this.spec = spec;
        int before = run.Parts.Count;
        selection = assembler.One<Selection>(spec.Slots, Slot.Selection, path);
        transforms = assembler.Many<Transform>(spec.Slots, Slot.Transform, path);
        move = assembler.One<Move>(spec.Slots, Slot.Move, path)!;
        variations = assembler.Many<Variation>(spec.Slots, Slot.Variation, path);
        learning = assembler.One<Learning>(spec.Slots, Slot.Learning, path);
        repair = assembler.One<Repair>(spec.Slots, Slot.Repair, path)!;
        acceptance = assembler.One<Acceptance>(spec.Slots, Slot.Accept, path)!;
        observers = [.. runWide, .. run.Parts.Skip(before)];
        random = assembler.Stream(path);
        parents = new int[run.Population.Capacity];
        Step = new Step(run, swarm);
        Extra = learning is null ? null : new Step(run, swarm);
    }

    public Step Step { get; }

    /// <summary>The learning part's own trials.</summary>
    public Step? Extra { get; }

    /// <summary>A stage with a chance runs in place of the stages after it.</summary>
    public bool IsAlternative => spec.Chance < 1;

    /// <summary>Chooses this generation's parents, unless the stage sits the generation out.</summary>
    public bool TryBegin()
    {
        if (IsAlternative && random.Uniform() >= spec.Chance)
            return false;
        Step.Swarm.Members.CopyTo(parents);
        parentCount = Step.Swarm.Members.Length;
        if (parentCount > 0 && selection is not null)
            parentCount = selection.Choose(Step.Swarm, parents.AsSpan(0, parentCount));
        proposed = 0;
        return true;
    }

    /// <summary>Fills <see cref="Step"/> with the next batch of repaired trials, if any parents are left.</summary>
    public bool TryPropose()
    {
        if (proposed == parentCount)
            return false;
        int count = Math.Min(spec.Batch, parentCount - proposed);
        Step.Begin(parents.AsSpan(proposed, count), proposed);
        proposed += count;

        for (int depth = 0; depth < transforms.Length; depth++)
        {
            Step.OpenFrame(transforms, depth);
            transforms[depth].Fit(Step);
        }
        Step.OpenFrame(transforms, transforms.Length);
        for (int trial = 0; trial < count; trial++)
        {
            Step.Donors.Clear();
            move.Propose(Step, trial);
            foreach (var variation in variations)
                variation.Apply(Step, trial);
        }
        Step.CloseFrame();
        repair.Apply(Step);
        return true;
    }

    /// <summary>Fills <see cref="Extra"/> with the learning part's next repaired trials, if it has any.</summary>
    public bool TryLearn(int round)
    {
        if (learning is null || Extra is null)
            return false;
        Extra.Begin([], Step.Offset);
        Extra.OpenFrame(transforms, transforms.Length);
        learning.Propose(Step, Extra, round);
        Extra.CloseFrame();
        repair.Apply(Extra);
        return Extra.Count > 0;
    }

    public void Merge() => learning!.Merge(Step, Extra!);

    public void Accept()
    {
        foreach (var part in observers)
            part.Observe(Step);
        acceptance.Apply(Step);
    }
}
