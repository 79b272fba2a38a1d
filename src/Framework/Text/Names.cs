namespace Lupine.Text;

/// <summary>How names that users type are matched, and what to suggest when they match nothing.</summary>
internal static class Names
{
    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    public static bool Same(string? a, string? b) => Comparer.Equals(a, b);

    public static string Unknown(string kind, string name, IEnumerable<string> known)
    {
        string[] all = [.. known];
        string shown = Clip(name);
        if (Nearest(shown, all) is { } meant)
            return $"unknown {kind} '{shown}'. Did you mean '{meant}'?";
        if (all.MinBy(candidate => Distance(shown, candidate)) is not { } nearest)
            return $"unknown {kind} '{shown}'. There are none here.";
        return all.Length <= 24
            ? $"unknown {kind} '{shown}'. Choose from: {string.Join(", ", all)}."
            : $"unknown {kind} '{shown}'. The nearest is '{nearest}'; 'lupine list' shows all.";
    }

    /// <summary>The known name that this one is likely a slip for, if any.</summary>
    public static string? Nearest(string name, IEnumerable<string> known)
    {
        name = Clip(name);
        string? nearest = known.MinBy(candidate => Distance(name, candidate));
        return nearest is not null && Distance(name, nearest) <= Math.Min(name.Length - 1, Math.Max(2, name.Length / 3)) ? nearest : null;
    }

    /// <summary>Shortens users' text for a message.</summary>
    public static string Clip(string text, int length = 80) => text.Length <= length ? text : text[..length] + "...";

    /// <summary>TwoWords becomes two-words.</summary>
    public static string Hyphenate(string name) =>
        string.Concat(name.Select((letter, i) => (char.IsUpper(letter) && i > 0 ? "-" : "") + char.ToLowerInvariant(letter)));

    // Edit distance, ignoring case.
    private static int Distance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char letter in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                int substitution = diagonal + (char.ToUpperInvariant(letter) == char.ToUpperInvariant(b[j - 1]) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(substitution, Math.Min(row[j], row[j - 1]) + 1);
            }
        }
        return row[^1];
    }
}
