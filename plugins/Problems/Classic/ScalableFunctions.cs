namespace Lupine.Problems;

/// <summary>Yao, Liu and Lin's functions of any dimension, in the form that the GWO literature uses.</summary>
internal static class ScalableFunctions
{
    public static Lanes Schwefel222(Span<Lanes> x)
    {
        Lanes sum = default, product = Lanes.One;
        foreach (var value in x)
            (sum, product) = (sum + Abs(value), product * Abs(value));
        return sum + product;
    }

    public static Lanes Schwefel12(Span<Lanes> x)
    {
        Lanes sum = default, partial = default;
        foreach (var value in x)
        {
            partial += value;
            sum = Fma(partial, partial, sum);
        }
        return sum;
    }

    public static Lanes Schwefel221(Span<Lanes> x)
    {
        Lanes largest = default;
        foreach (var value in x)
            largest = IfLess(largest, Abs(value), Abs(value), largest);
        return largest;
    }

    public static Lanes UnroundedStep(Span<Lanes> x)
    {
        foreach (ref var value in x)
            value += All(0.5);
        return BaseFunctions.Sphere(x);
    }

    public static Lanes Quartic(Span<Lanes> x)
    {
        Lanes sum = default;
        for (int j = 0; j < x.Length; j++)
            sum = Fma(j + 1, Square(Square(x[j])), sum);
        return sum;
    }

    public static Lanes Schwefel226(Span<Lanes> x)
    {
        Lanes sum = default;
        foreach (var value in x)
            sum = Fma(-value, Sin(Sqrt(Abs(value))), sum);
        return sum;
    }

    public static Lanes Penalized1(Span<Lanes> x)
    {
        var sum = Square(SinPi(Fma(0.25, x[0], 0.25))) * 10;
        for (int j = 0; j < x.Length; j++)
            sum = Fma(Square(Fma(0.25, x[j], 0.25)), j + 1 < x.Length ? Fma(10, Square(SinPi(Fma(0.25, x[j + 1], 0.25))), 1) : Lanes.One, sum);
        return Fma(Math.PI / x.Length, sum, Penalty(x, 10));
    }

    public static Lanes Penalized2(Span<Lanes> x)
    {
        var sum = Square(SinPi(x[0] * 3));
        for (int j = 0; j < x.Length; j++)
            sum = Fma(Square(x[j] - Lanes.One), Square(SinPi(j + 1 < x.Length ? x[j + 1] * 3 : x[j] * 2)) + Lanes.One, sum);
        return Fma(0.1, sum, Penalty(x, 5));
    }

    private static Lanes Penalty(Span<Lanes> x, double edge)
    {
        Lanes sum = default;
        foreach (var value in x)
            sum += IfLess(All(edge), Abs(value), Square(Square(Abs(value) - All(edge))), Lanes.Zero);
        return sum * 100;
    }
}
