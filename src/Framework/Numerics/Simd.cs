using System.Runtime.CompilerServices;

namespace Lupine.Numerics;

/// <summary>
/// Arithmetic on eight doubles at a time. The runtime splits each operation into 256- or 128-bit halves where it must.
/// Only exactly rounded operations are used, in a fixed order, so every width gives the same bits.
/// </summary>
internal static class Simd
{
    public const int Width = 8;

    public static int BlocksFor(int length) => (length + Width - 1) / Width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes All(double value) => Vector512.Create(value);

    /// <summary>a·b + c with one rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Fma(Lanes a, Lanes b, Lanes c) => Vector512.FusedMultiplyAdd(a, b, c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Fma(Lanes a, Lanes b, double c) => Vector512.FusedMultiplyAdd(a, b, All(c));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Fma(double a, Lanes b, Lanes c) => Vector512.FusedMultiplyAdd(All(a), b, c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Fma(double a, Lanes b, double c) => Vector512.FusedMultiplyAdd(All(a), b, All(c));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Square(Lanes x) => x * x;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Abs(Lanes x) => Vector512.Abs(x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Sqrt(Lanes x) => Vector512.Sqrt(x);

    /// <summary>Per lane: <paramref name="then"/> where a is less than b, else <paramref name="otherwise"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes IfLess(Lanes a, Lanes b, Lanes then, Lanes otherwise) =>
        Vector512.ConditionalSelect(Vector512.LessThan(a, b), then, otherwise);

    /// <summary>NaN goes to <paramref name="lower"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Clamp(Lanes x, Lanes lower, Lanes upper) => IfLess(lower, x, IfLess(x, upper, x, upper), lower);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(Lanes x)
    {
        var four = x.GetLower() + x.GetUpper();
        var two = four.GetLower() + four.GetUpper();
        return two.ToScalar() + two.GetElement(1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<Lanes> a, ReadOnlySpan<Lanes> b)
    {
        var sum = Lanes.Zero;
        for (int i = 0; i < a.Length; i++)
            sum = Fma(a[i], b[i], sum);
        return Sum(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double SquaredDistance(ReadOnlySpan<Lanes> a, ReadOnlySpan<Lanes> b)
    {
        var sum = Lanes.Zero;
        for (int i = 0; i < a.Length; i++)
        {
            var gap = a[i] - b[i];
            sum = Fma(gap, gap, sum);
        }
        return Sum(sum);
    }

    /// <summary>sum += factor·x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<Lanes> sum, double factor, ReadOnlySpan<Lanes> x)
    {
        var scale = All(factor);
        for (int i = 0; i < sum.Length; i++)
            sum[i] = Fma(scale, x[i], sum[i]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scale(Span<Lanes> x, double factor)
    {
        foreach (ref var block in x)
            block *= factor;
    }

    /// <summary>The power of two that brings the largest magnitude near 1, so that squares neither underflow nor overflow.</summary>
    public static double NormalizingFactor(ReadOnlySpan<Lanes> x)
    {
        var largest = Lanes.Zero;
        foreach (var block in x)
            largest = IfLess(largest, Abs(block), Abs(block), largest);
        double top = 0;
        for (int lane = 0; lane < Width; lane++)
            top = Math.Max(top, largest[lane]);
        return top == 0 ? 1 : Math.ScaleB(1, -Math.Clamp(Math.ILogB(top), -1000, 1000));
    }
}
