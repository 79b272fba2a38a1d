using System.Runtime.CompilerServices;
using static Lupine.Numerics.Simd;

namespace Lupine.Numerics;

/// <summary>
/// Sine, cosine, exp and log by Taylor series after range reduction, good to a few units in the last place.
/// The runtime's own vector versions round differently from one processor to the next, and these do not.
/// </summary>
internal static class Elementary
{
    // Adding 1.5·2^52 rounds to a whole number and leaves that number in the low bits.
    private const double Rounder = 6755399441055744.0;
    private const double PiTail = 1.2246467991473532e-16;
    private const double Ln2 = 0.6931471805599453;
    private const double Ln2Tail = 2.3190468138462996e-17;

    /// <summary>sin x, for |x| up to 1e15.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Sin(Lanes x)
    {
        var shifted = Fma(1 / Math.PI, x, Rounder);
        var halfTurns = shifted - All(Rounder);
        return SinNearZero(Fma(-PiTail, halfTurns, Fma(-Math.PI, halfTurns, x))) ^ Parity(shifted);
    }

    /// <summary>cos x, for |x| up to 1e15; exactly 1 near 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Cos(Lanes x) => Fma(-2, Square(Sin(x * 0.5)), 1);

    /// <summary>sin πx.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes SinPi(Lanes x)
    {
        var shifted = x + All(Rounder);
        return SinNearZero((x - (shifted - All(Rounder))) * Math.PI) ^ Parity(shifted);
    }

    /// <summary>cos 2πx.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes CosTurns(Lanes x) => Fma(-2, Square(SinNearZero((x - Vector512.Round(x)) * Math.PI)), 1);

    /// <summary>e^x; 0 below −708.</summary>
    public static Lanes Exp(Lanes x)
    {
        var bounded = IfLess(x, All(-708), All(-708), IfLess(All(709), x, All(709), x));
        var shifted = Fma(1 / Ln2, bounded, Rounder);
        var exponent = shifted - All(Rounder);
        var r = Fma(-Ln2Tail, exponent, Fma(-Ln2, exponent, bounded));
        var p = Fma(1 / 6227020800.0, r, 1 / 479001600.0);
        p = Fma(Fma(Fma(p, r, 1 / 39916800.0), r, 1 / 3628800.0), r, 1 / 362880.0);
        p = Fma(Fma(Fma(p, r, 1 / 40320.0), r, 1 / 5040.0), r, 1 / 720.0);
        p = Fma(Fma(Fma(p, r, 1 / 120.0), r, 1 / 24.0), r, 1 / 6.0);
        p = Fma(Fma(Fma(p, r, 0.5), r, 1), r, 1);
        var power = ((shifted.AsUInt64() + Vector512.Create(1023UL)) << 52).AsDouble();
        return IfLess(x, All(-708), Lanes.Zero, p * power);
    }

    /// <summary>ln x for normal positive x; about −709 at 0.</summary>
    public static Lanes Log(Lanes x)
    {
        // Split x = 2^e·m with m in [√½, √2), then ln m = 2·atanh((m − 1)/(m + 1)).
        var biased = (x.AsUInt64() + Vector512.Create(0x00095F619980C433UL)) >> 52;
        var mantissa = (x.AsUInt64() - ((biased - Vector512.Create(1023UL)) << 52)).AsDouble();
        var exponent = (biased + All(Rounder).AsUInt64()).AsDouble() - All(Rounder + 1023);
        var s = (mantissa - Lanes.One) / (mantissa + Lanes.One);
        var q = s * s;
        var p = Fma(Fma(Fma(2 / 21.0, q, 2 / 19.0), q, 2 / 17.0), q, 2 / 15.0);
        p = Fma(Fma(Fma(p, q, 2 / 13.0), q, 2 / 11.0), q, 2 / 9.0);
        p = Fma(Fma(Fma(Fma(p, q, 2 / 7.0), q, 2 / 5.0), q, 2 / 3.0), q, 2);
        return Fma(Ln2, exponent, Fma(Ln2Tail, exponent, p * s));
    }

    /// <summary>x^y for x ≥ 0 and y > 0.</summary>
    public static Lanes Pow(Lanes x, double y) => IfLess(Lanes.Zero, x, Exp(Log(x) * y), x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Parity(Lanes shifted) => (shifted.AsUInt64() << 63).AsDouble();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes SinNearZero(Lanes r)
    {
        var q = r * r;
        var p = Fma(-1 / 121645100408832000.0, q, 1 / 355687428096000.0);
        p = Fma(Fma(Fma(p, q, -1 / 1307674368000.0), q, 1 / 6227020800.0), q, -1 / 39916800.0);
        p = Fma(Fma(Fma(Fma(p, q, 1 / 362880.0), q, -1 / 5040.0), q, 1 / 120.0), q, -1 / 6.0);
        return Fma(p * q, r, r);
    }
}
