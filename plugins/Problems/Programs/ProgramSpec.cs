using Lupine.Text;

namespace Lupine.Problems;

/// <summary>How to start an external program.</summary>
internal sealed record ProgramSpec(string Executable, string[] Arguments, string Folder, bool KeepAlive, TimeSpan Timeout, int Retries, int? Workers)
{
    public static ProgramSpec Read(Node node, string folder)
    {
        node.Only("Command", "KeepAlive", "Timeout", "Retries", "Workers");
        var command = node.Required("Command");
        if (command.AsList().ConvertAll(word => word.AsText()) is not [var program, .. var arguments])
            throw command.Error("give the program and its arguments, such as [\"python3\", \"model.py\"].");
        return new ProgramSpec(
            Locate(program, folder)
                ?? throw command.Error(
                    $"there is no program '{program}' that can be run, beside this file or on the PATH. No shell is used, so give each argument as a list entry of its own."),
            [.. arguments],
            folder,
            node["KeepAlive"]?.AsFlag() ?? false,
            TimeSpan.FromSeconds(node["Timeout"]?.AsNumber(0.001, 2e6) ?? 600),
            (int)(node["Retries"]?.AsWhole(0, 100) ?? 0),
            (int?)node["Workers"]?.AsWhole(1, Limits.Workers));
    }

    /// <summary>The full path of a program, looked for in a folder and then on the PATH.</summary>
    public static string? Locate(string program, string? folder)
    {
        string[] path =
            Path.GetFileName(program) == program
                ? Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries) ?? []
                : [];
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ""] : [""];
        return path.Prepend(folder)
            .OfType<string>()
            .SelectMany(place => endings.Select(ending => Path.Combine(place, program + ending)))
            .Where(file =>
                File.Exists(file)
                && (
                    OperatingSystem.IsWindows()
                    || (File.GetUnixFileMode(file) & (UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute)) != 0))
            .Select(Path.GetFullPath)
            .FirstOrDefault();
    }

    /// <summary>Changes with the program, if it lies under the problem's folder, or else with the script that is its first argument.</summary>
    public string Revision()
    {
        string file = Executable.StartsWith(Folder + Path.DirectorySeparatorChar, StringComparison.Ordinal)
            ? Executable
            : Path.Combine(Folder, Arguments.FirstOrDefault(word => !word.StartsWith('-')) ?? "");
        return File.Exists(file) ? TextFile.Digest(File.ReadAllBytes(file)) : "";
    }
}
