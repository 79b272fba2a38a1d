namespace Lupine.Studies;

/// <summary>Turns users' names into file names that are safe everywhere and never collide.</summary>
internal sealed class FileNames
{
    private const int LengthLimit = 80;
    private readonly HashSet<string> taken = new(Names.Comparer);

    public string For(string name)
    {
        string stem = string.Concat(name.Take(LengthLimit).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-')).Trim('-')
            is { Length: > 0 } safe
            ? safe
            : "unnamed";
        return Enumerable.Range(1, int.MaxValue - 1).Select(number => number == 1 ? stem : $"{stem}-{Numbers.Whole(number)}").First(taken.Add);
    }
}
