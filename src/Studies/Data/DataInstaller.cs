using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;

namespace Lupine.Studies;

/// <summary>Fills the data folder from the official archive, or from a zip or folder. Nothing is written until every file has been checked.</summary>
internal static class DataInstaller
{
    private const int ArchiveLimit = 64 << 20;

    /// <summary>A source may lack whole dimensions, which then stay missing.</summary>
    public static void Install(DataSet data, string? source, string dataDirectory, CancellationToken cancellation)
    {
        var address =
            source is null ? data.Address
            : Uri.TryCreate(source, UriKind.Absolute, out var given) && given.Scheme is "http" or "https" ? given
            : null;
        var files = address is not null ? FromZip(data, new MemoryStream(Download(data, address, cancellation)), address.ToString())
            : Directory.Exists(source) ? FromFolder(data, source)
            : File.Exists(source) ? FromZip(data, File.OpenRead(source), source)
            : throw new InputException($"{source}: no such zip or folder.");
        if (files.Count == 0)
            throw new InputException($"{source}: none of {data.Name}'s files, such as {data.Files[0]}, is in here.");
        foreach (var (name, text) in files)
            TextFile.Write(Path.Combine(data.Folder(dataDirectory), name), text);
    }

    private static byte[] Download(DataSet data, Uri address, CancellationToken cancellation)
    {
        try
        {
            using var client = new HttpClient { MaxResponseContentBufferSize = ArchiveLimit, Timeout = TimeSpan.FromMinutes(5) };
            byte[] bytes = client.GetByteArrayAsync(address, cancellation).GetAwaiter().GetResult();
            string hash = Convert.ToHexStringLower(SHA256.HashData(bytes));
            return hash == data.Sha256
                ? bytes
                : throw new FailureException($"{address}: the SHA-256 is {hash}, not the official {data.Sha256}. Nothing was installed.");
        }
        catch (Exception error) when (error is HttpRequestException || (error is TaskCanceledException && !cancellation.IsCancellationRequested))
        {
            throw new FailureException(
                $"{address} could not be downloaded: {error.Message} Fetch it another way, then run 'lupine data {data.Name} --from FILE'.");
        }
    }

    private static Dictionary<string, string> FromFolder(DataSet data, string folder) =>
        Choose(
            data,
            Directory
                .EnumerateFiles(folder, "*.txt", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 8 })
                .Select(path => (path, (Func<string>)(() => TextFile.Read(path, Limits.JsonBytes)))));

    private static Dictionary<string, string> FromZip(DataSet data, Stream stream, string source)
    {
        try
        {
            using var archive = new ZipArchive(stream);
            return Choose(data, archive.Entries.Select(entry => ($"{source}/{entry.FullName.Replace('\\', '/')}", (Func<string>)(() =>
            {
                byte[] bytes = new byte[Math.Min(entry.Length, Limits.JsonBytes)];
                using var content = entry.Open();
                content.ReadExactly(bytes);
                return Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF');
            }))));
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException)
        {
            throw new InputException($"{source}: this is not a zip, or it is cut short or damaged. Download it again.");
        }
    }

    /// <summary>The suites share file names, so a name may occur several times. The first official copy is taken.</summary>
    private static Dictionary<string, string> Choose(DataSet data, IEnumerable<(string Path, Func<string> Read)> candidates)
    {
        var chosen = new Dictionary<string, string>();
        var ordered = candidates
            .Where(candidate => data.Files.Contains(Path.GetFileName(candidate.Path)))
            .OrderBy(candidate => candidate.Path, StringComparer.Ordinal)
            .ToList();
        if (
            ordered.FindAll(candidate => candidate.Path.Replace('\\', '/').Contains($"{data.Name}/input_data/", StringComparison.Ordinal)) is
            { Count: > 0 } own)
            ordered = own;
        foreach (var copies in ordered.GroupBy(candidate => Path.GetFileName(candidate.Path)))
        {
            InputException? first = null;
            foreach (var (path, read) in copies.TakeWhile(_ => !chosen.ContainsKey(copies.Key)))
            {
                try
                {
                    string text = read();
                    data.Check(copies.Key, text, path);
                    chosen[copies.Key] = text;
                }
                catch (InputException error)
                {
                    first ??= error;
                }
            }
            if (!chosen.ContainsKey(copies.Key))
                throw first!;
        }
        return chosen;
    }
}
