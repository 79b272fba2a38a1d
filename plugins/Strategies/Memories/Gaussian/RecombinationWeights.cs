namespace Lupine.Strategies;

/// <summary>Log-rank weights for λ samples: the better half sum to 1 and the worse half to −1 (Hansen, Eq. 49).</summary>
internal sealed class RecombinationWeights(int capacity)
{
    private readonly double[] values = new double[capacity];

    public int Count { get; private set; }

    /// <summary>μ_e, the effective number of selected samples.</summary>
    public double Effective { get; private set; }

    public double EffectiveNegative { get; private set; }

    public double this[int rank] => values[rank];

    public void Resize(int count)
    {
        if (count == Count)
            return;
        Count = count;
        double positive = 0, negative = 0, positiveSquares = 0, negativeSquares = 0;
        for (int i = 0; i < count; i++)
        {
            double raw = values[i] = Math.Log((count + 1) / 2.0) - Math.Log(i + 1);
            if (raw > 0)
                (positive, positiveSquares) = (positive + raw, positiveSquares + raw * raw);
            else
                (negative, negativeSquares) = (negative - raw, negativeSquares + raw * raw);
        }
        (Effective, EffectiveNegative) = (positive * positive / positiveSquares, negative * negative / negativeSquares);
        for (int i = 0; i < count; i++)
            values[i] /= values[i] > 0 ? positive : negative;
    }
}
