using System.Runtime.CompilerServices;

namespace Lupine.Problems;

/// <summary>The functions that the classic and CEC suites have in common.</summary>
internal static class BaseFunctions
{
    public static Lanes Sphere(Span<Lanes> x)
    {
        Lanes even = default, odd = default;
        int j = 0;
        for (; j + 1 < x.Length; j += 2)
            (even, odd) = (Fma(x[j], x[j], even), Fma(x[j + 1], x[j + 1], odd));
        return (j < x.Length ? Fma(x[j], x[j], even) : even) + odd;
    }

    public static Lanes Rosenbrock(Span<Lanes> x)
    {
        Lanes sum = default;
        for (int j = 0; j + 1 < x.Length; j++)
            sum += Valley(x[j], x[j + 1]);
        return sum;
    }

    public static Lanes Rastrigin(Span<Lanes> x)
    {
        Lanes sum = default;
        foreach (var value in x)
            sum += Fma(-10, CosTurns(value), value * value);
        return sum + All(10.0 * x.Length);
    }

    public static Lanes Ackley(Span<Lanes> x)
    {
        Lanes waves = default;
        foreach (var value in x)
            waves += CosTurns(value);
        return Fma(-20, Exp(Sqrt(Sphere(x) / x.Length) * -0.2), -Exp(waves / x.Length)) + All(20) + Exp(Lanes.One);
    }

    public static Lanes Griewank(Span<Lanes> x)
    {
        var product = Lanes.One;
        for (int j = 0; j < x.Length; j++)
            product *= Cos(x[j] * (1 / Math.Sqrt(j + 1)));
        return Sphere(x) / 4000 - product + Lanes.One;
    }

    /// <summary>One term of Rosenbrock's function.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Valley(Lanes a, Lanes b) => Fma(100, Square(Fma(a, a, -b)), Square(a - Lanes.One));
}
