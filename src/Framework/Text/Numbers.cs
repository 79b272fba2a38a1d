using System.Globalization;

namespace Lupine.Text;

/// <summary>Numbers as text, the same under every locale.</summary>
internal static class Numbers
{
    public static string RoundTrip(double value) => value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');

    public static string Whole(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>A few significant digits for a reader, or a dash where there is no number.</summary>
    public static string Short(double value, int digits = 4)
    {
        if (!double.IsFinite(value))
            return "-";
        bool plain = value == 0 || (Math.Abs(value) >= 1e-3 && Math.Abs(value) < Math.Pow(10, digits) - 0.5);
        return (value + 0.0).ToString(plain ? $"G{digits}" : $"0.{new string('0', digits - 1)}e+00", CultureInfo.InvariantCulture);
    }

    public static string Fixed(double value, int decimals) => value.ToString($"F{decimals}", CultureInfo.InvariantCulture);

    /// <summary>Also takes the typographic minus sign that numbers copied from papers carry.</summary>
    public static bool TryParse(string text, out double value) =>
        double.TryParse(text.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out value);
}
