using System.Globalization;

namespace Lupine;

/// <summary>The suffixes that move a problem, as in <c>classic/f9+shift+rotate+seed=3</c>.</summary>
internal sealed record Displacement(bool Shift = false, bool Rotate = false, bool Translate = false, long Seed = 1)
{
    public bool IsNone => !Shift && !Rotate && !Translate;

    public string Suffix => (Shift ? "+shift" : "") + (Rotate ? "+rotate" : "") + (Translate ? "+translate" : "")
        + (Seed == 1 || IsNone ? "" : $"+seed={Text.Numbers.Whole(Seed)}");

    public static (string Name, Displacement Moves) Split(string name)
    {
        var moves = new Displacement();
        for (int plus; (plus = name.LastIndexOf('+')) > 0; name = name[..plus])
        {
            var next = name[(plus + 1)..].ToUpperInvariant().Split('=') switch
            {
                ["SHIFT"] => moves with { Shift = true },
                ["ROTATE"] => moves with { Rotate = true },
                ["TRANSLATE"] => moves with { Translate = true },
                ["SEED", var text] when long.TryParse(text, CultureInfo.InvariantCulture, out long seed) => moves with { Seed = seed },
                _ => null,
            };
            if (next is null)
                break;
            moves = next;
        }
        return (name, moves);
    }
}
