using System.Numerics;

namespace Lupine.Strategies;

[Part("binomial-crossover", "Keeps each coordinate of the trial with chance Rate, and at least one; the rest come from the parent.", Citation = Sources.De)]
internal sealed class BinomialCrossover : Variation
{
    private PointSet draws = null!;
    private HistoryRate? listener;

    [Parameter("The crossover rate CR.", Min = 0, Max = 1, Default = "0.9")]
    public Schedule Rate { get; set; } = null!;

    public override void Start() => (draws, listener) = (Run.Rows(1), Rate is HistoryRate { Realised: true } history ? history : null);

    public override void Apply(Step step, int trial)
    {
        Span<Lanes> next = step.Trials[trial].Blocks, x = step.Parent(trial).Blocks, u = Random.Uniforms(draws);
        var rate = All(Rate.Next(trial));
        int forced = Random.Index(Run.Dimension), taken = 0;
        Lanes coordinate = Lanes.Indices, sure = All(forced), end = All(Run.Dimension);
        for (int b = 0; b < next.Length; b++, coordinate += All(Width))
        {
            var keep = Vector512.LessThan(u[b], rate) | Vector512.Equals(coordinate, sure);
            next[b] = Vector512.ConditionalSelect(keep, next[b], x[b]);
            if (listener is not null)
                taken += BitOperations.PopCount((keep & Vector512.LessThan(coordinate, end)).ExtractMostSignificantBits());
        }
        listener?.Realise(trial, (double)taken / Run.Dimension);
    }
}
