using System.Globalization;
using Lupine.Text;

namespace Lupine.Problems;

/// <summary>Reads a suite's official files, which have no licence and so are not shipped. Each is checked against a checksum of its numbers.</summary>
internal sealed class CecData(string suite, string address, string sha256)
{
    private readonly Lazy<OrderedDictionary<string, string>> checksums = new(() =>
    {
        using var reader = new StreamReader(typeof(CecData).Assembly.GetManifestResourceStream($"{suite}.checksums")!);
        return new(reader.ReadToEnd().Split([' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('='))
            .Select(pair => KeyValuePair.Create($"{pair[0]}.txt", pair[1])));
    });

    private string Fix => $"Run 'lupine data {suite}' to download the official files, or add '--from ZIP-OR-FOLDER' to import yours.";

    public DataSet Describe() => new(suite, new Uri(address), sha256, checksums.Value.Keys, (file, text, place) => Parse(file, text, place));

    public double[] Read(ProblemOptions options, string file)
    {
        string path = Path.Combine(Describe().Folder(options.DataDirectory), file);
        return File.Exists(path)
            ? Parse(file, TextFile.Read(path, Limits.JsonBytes), path)
            : throw new InputException($"{path}: this {suite} data file is missing. {Fix} '--data DIR' names another data folder.");
    }

    private double[] Parse(string file, string text, string place)
    {
        var numbers = new List<double>();
        ulong hash = 0xCBF29CE484222325;
        foreach (var range in text.AsSpan().SplitAny(" \t\r\n"))
        {
            var word = text.AsSpan(range);
            if (word.IsEmpty)
                continue;
            if (!double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
                throw new InputException($"{place}:{text.AsSpan(..range.Start).Count('\n') + 1}: '{Names.Clip(word.ToString(), 30)}' is not a number. {Fix}");
            numbers.Add(value);
            hash = (hash ^ BitConverter.DoubleToUInt64Bits(value)) * 0x100000001B3;
            hash ^= hash >> 32;
        }
        return ((uint)hash).ToString("x8", CultureInfo.InvariantCulture) == checksums.Value[file]
            ? [.. numbers]
            : throw new InputException($"{place}: this is not {suite}'s official {file}: it is cut short, altered or from another suite. {Fix}");
    }
}
