using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static Lupine.Numerics.Simd;

namespace Lupine.Numerics;

/// <summary>Products with matrices whose rows are the rows of a <see cref="PointSet"/>.</summary>
internal static class Matrices
{
    /// <summary>result = Σ weights[i]·rows[i]. The result must not overlap the weights.</summary>
    public static void Combine(ReadOnlySpan<double> weights, PointSet rows, Span<Lanes> result)
    {
        int stride = rows.BlockCount;
        ref Lanes first = ref MemoryMarshal.GetReference(rows.Blocks(0, weights.Length));
        result = result[..stride];
        int block = 0;
        for (; block + 4 <= stride; block += 4)
        {
            Lanes a = default, b = default, c = default, d = default;
            nint at = block;
            foreach (double value in weights)
            {
                var weight = All(value);
                ref Lanes row = ref Unsafe.Add(ref first, at);
                a = Fma(weight, row, a);
                b = Fma(weight, Unsafe.Add(ref row, 1), b);
                c = Fma(weight, Unsafe.Add(ref row, 2), c);
                d = Fma(weight, Unsafe.Add(ref row, 3), d);
                at += stride;
            }
            (result[block], result[block + 1], result[block + 2], result[block + 3]) = (a, b, c, d);
        }
        for (; block < stride; block++)
        {
            Lanes even = default, odd = default;
            int i = 0;
            for (; i + 1 < weights.Length; i += 2)
            {
                even = Fma(weights[i], Unsafe.Add(ref first, i * stride + block), even);
                odd = Fma(weights[i + 1], Unsafe.Add(ref first, (i + 1) * stride + block), odd);
            }
            if (i < weights.Length)
                even = Fma(weights[i], Unsafe.Add(ref first, i * stride + block), even);
            result[block] = even + odd;
        }
    }

    /// <summary>Writes the first <paramref name="count"/> rows of the source as columns of the target.</summary>
    public static void Transpose(PointSet source, int count, PointSet target)
    {
        Span<Lanes> tile = stackalloc Lanes[Width];
        var all = target.Blocks(0, target.Count);
        for (int first = 0; first < count; first += Width)
        {
            int rows = Math.Min(Width, count - first);
            var from = source.Blocks(first, rows);
            for (int block = 0; block < source.BlockCount; block++)
            {
                Tiles.Transpose(from[block..], source.BlockCount, rows, tile);
                int columns = Math.Min(Width, target.Count - block * Width);
                for (int j = 0; j < columns; j++)
                    all[(block * Width + j) * target.BlockCount + first / Width] = tile[j];
            }
        }
    }

    public static void SetIdentity(PointSet matrix)
    {
        matrix.Clear();
        for (int i = 0; i < matrix.Count; i++)
            matrix[i].Values[i] = 1;
    }
}
