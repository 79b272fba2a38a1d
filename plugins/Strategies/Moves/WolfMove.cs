namespace Lupine.Strategies;

[Part("wolf-move", "Encircles each leader L at L − A·|C·L − x| and goes to the mean of those points.", Citation = Sources.Gwo)]
internal sealed class WolfMove : Move
{
    private PointSet leaders = null!, draws = null!, waves = null!;

    [Parameter("The spread a: A is uniform within ±a.", Min = 0, Max = 100, Default = Common.FallingA)]
    public Schedule A { get; set; } = null!;

    [Parameter("Multiplies the leader that each encircling starts from.", Min = 0, Max = 100, Default = "1")]
    public Schedule LeaderWeight { get; set; } = null!;

    [Parameter("Whether the distance to α is multiplied by U·sin U or U·cos U, as in HGWOSCA.")]
    public bool AlphaWave { get; set; }

    public override IEnumerable<Type> Needs => [typeof(Leaders)];

    public override void Start()
    {
        leaders = Run.Get<Leaders>().Points;
        (draws, waves) = (Run.Rows(2 * leaders.Count), Run.Rows(3));
    }

    public override void Propose(Step step, int trial)
    {
        Span<Lanes> x = step.Parent(trial).Blocks, next = step.Trials[trial].Blocks, u = Random.Uniforms(draws);
        if (AlphaWave)
            Damp(u[..(2 * next.Length)]);
        int count = leaders.Count;
        double a = A.Next(trial) / count;
        Lanes slope = All(-2 * a), offset = All(a), share = All(LeaderWeight.Next(trial) / count);
        for (int k = 0, at = 0; k < count; k++)
        {
            var leader = step.Read(leaders[k]).Blocks;
            for (int b = 0; b < next.Length; b++, at += 2)
            {
                var lead = leader[b];
                var distance = Abs(Fma(u[at + 1], lead + lead, -x[b]));
                next[b] = Fma(Fma(slope, u[at], offset), distance, Fma(share, lead, k == 0 ? Lanes.Zero : next[b]));
            }
        }
    }

    // Scaling α's distance is the same as scaling its A, whose draw is centred on one half.
    private void Damp(Span<Lanes> alphaDraws)
    {
        var u = Random.Uniforms(waves);
        for (int b = 0; 2 * b < alphaDraws.Length; b++)
        {
            var wave = u[3 * b] * Elementary.Sin(u[3 * b + 1] + IfLess(u[3 * b + 2], All(0.5), Lanes.Zero, All(Math.PI / 2)));
            alphaDraws[2 * b] = Fma(alphaDraws[2 * b] - All(0.5), wave, 0.5);
        }
    }
}
