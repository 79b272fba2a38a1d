namespace Lupine;

/// <summary>The one loop behind every algorithm. It pauses at each batch of trials that needs evaluating.</summary>
internal sealed class Loop(Recipe recipe, Evaluator evaluator, ulong key, IReadOnlyList<double>? startingPoint)
{
    // A repair that skips stray trials can leave generations free of cost; after this many steps they are clamped instead.
    private const int IdleStepLimit = 100;
    private int idleSteps;
    private Restart? restart;

    public IEnumerable<Step> Steps()
    {
        var plan = new RestartPlan(InitialSize(), 1);
        for (ulong attempt = 0; ; attempt++)
        {
            var run = new Run(evaluator, plan);
            var assembler = new Assembler(run, RandomStream.Key(key, attempt));
            var roster = new Roster(run, recipe.Swarms.Select(swarm => swarm.Share));
            var initializer = assembler.One<Initializer>(recipe.Slots, Slot.Initializer, "")!;
            var grouping = assembler.One<Grouping>(recipe.Slots, Slot.Grouping, "")!;
            var regrouping = assembler.One<Regrouping>(recipe.Slots, Slot.Regrouping, "");
            var resizing = assembler.One<Resizing>(recipe.Slots, Slot.Resizing, "");
            var parts = AssembleRest(run, assembler, roster, out var stages);

            var initial = new Step(run, run.Everyone);
            initial.Begin(run.Everyone.Members, 0);
            initializer.Fill(initial.Trials);
            if (attempt == 0 && startingPoint is not null)
                evaluator.Space.Encode(startingPoint, initial.Trials[0].Values);
            evaluator.Space.Confine(initial);
            yield return initial;
            for (int i = 0; i < initial.Count; i++)
                initial.Replace(i, i);
            foreach (var part in parts)
                part.Start();

            RestartPlan? next = null;
            bool[] finished = new bool[stages.Length];
            int depth = stages.Max(list => list.Length);
            while (next is null)
            {
                evaluator.Trace?.Sample(evaluator.Evaluations, run.Population);
                if (run.Generation == 0 || regrouping?.IsDue() == true)
                    roster.Regroup(grouping);
                run.Generation++;
                foreach (var part in parts)
                    part.BeginGeneration();

                long before = evaluator.Evaluations;
                Array.Clear(finished);
                for (int level = 0; level < depth; level++)
                {
                    for (int swarm = 0; swarm < stages.Length; swarm++)
                    {
                        if (finished[swarm] || level >= stages[swarm].Length || !stages[swarm][level].TryBegin())
                            continue;
                        var stage = stages[swarm][level];
                        finished[swarm] = stage.IsAlternative;
                        while (stage.TryPropose())
                        {
                            yield return Confined(stage.Step);
                            for (int round = 0; stage.TryLearn(round); round++)
                            {
                                yield return Confined(stage.Extra!);
                                stage.Merge();
                            }
                            stage.Accept();
                        }
                    }
                }
                if (evaluator.Evaluations == before && ++idleSteps > 1000 * IdleStepLimit)
                    throw new InputException($"Recipe '{recipe.Name}' proposes no trials. Check its Selection and each stage's Chance.");

                run.UpdateProgress();
                foreach (var part in parts)
                    part.EndGeneration();
                if (resizing is not null)
                    roster.Shrink(resizing.TargetSize());
                next = restart?.Check();
            }
            plan = next.Value with { Population = Math.Clamp(next.Value.Population, 2, Limits.Population) };
        }
    }

    private Part[] AssembleRest(Run run, Assembler assembler, Roster roster, out Stage[][] stages)
    {
        assembler.Many<Memory>(recipe.Slots, Slot.Memory, "");
        run.Constraints = assembler.One<ConstraintHandling>(recipe.Slots, Slot.Constraints, "");
        if (restart is null)
        {
            restart = assembler.One<Restart>(recipe.Slots, Slot.Restart, "");
        }
        else
        {
            restart.Attach(run, assembler.Stream(Slot.Restart.Key));
            run.Parts.Add(restart);
        }

        Part[] runWide = [.. run.Parts];
        stages = new Stage[recipe.Swarms.Count][];
        for (int s = 0; s < stages.Length; s++)
            stages[s] = [.. recipe.Swarms[s].Stages.Select((spec, level) => new Stage(spec, run, roster.Swarms[s], assembler, $"{s}.{level}", runWide))];
        return [.. run.Parts];
    }

    private int InitialSize()
    {
        var empty = new Run(evaluator, new RestartPlan(0, 1));
        var schedule = new Assembler(empty, key).One<Schedule>(recipe.Slots, Slot.Population, "")!;
        empty.Parts.ForEach(part => part.Start());
        empty.Parts.ForEach(part => part.BeginGeneration());
        return (int)Math.Clamp(Math.Round(schedule.Next(0)), Math.Max(2, recipe.Swarms.Count), Limits.Population);
    }

    private Step Confined(Step step)
    {
        idleSteps = step.SkippedCount == step.Count ? idleSteps + 1 : 0;
        if (idleSteps > IdleStepLimit)
            step.Unskip();
        evaluator.Space.Confine(step);
        return step;
    }
}
