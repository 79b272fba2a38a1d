using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace Lupine;

/// <summary>Gives a plugin its own dependencies, managed and native, while it shares the contracts with the host.</summary>
internal sealed class PluginLoadContext(string path) : AssemblyLoadContext(Path.GetFileName(path))
{
    private readonly AssemblyDependencyResolver resolver = new(path);
    private readonly string folder = Path.GetDirectoryName(path)!;

    public static bool IsShared(string? assembly) =>
        assembly == PluginFinder.FrameworkName
        || PluginFinder.BuiltIn.Contains(assembly)
        || assembly?.StartsWith("System.Composition", StringComparison.Ordinal) == true;

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        // By name alone, so that a plugin built against any release binds to the host's contracts.
        if (IsShared(assemblyName.Name))
            return GetLoadContext(typeof(Part).Assembly)!.LoadFromAssemblyName(new AssemblyName(assemblyName.Name!));
        string found = resolver.ResolveAssemblyToPath(assemblyName) ?? Path.Combine(folder, $"{assemblyName.Name}.dll");
        return File.Exists(found) ? LoadFromAssemblyPath(found) : null;
    }

    protected override nint LoadUnmanagedDll(string unmanagedDllName)
    {
        if (resolver.ResolveUnmanagedDllToPath(unmanagedDllName) is { } listed)
            return LoadUnmanagedDllFromPath(listed);

        // Without a deps.json the runtime looks beside the plugin, but not in NuGet's layout.
        string native = Path.Combine(folder, "runtimes", RuntimeInformation.RuntimeIdentifier, "native");
        string[] spellings =
        [
            unmanagedDllName,
            $"lib{unmanagedDllName}.so",
            $"{unmanagedDllName}.so",
            $"lib{unmanagedDllName}.dylib",
            $"{unmanagedDllName}.dll",
        ];
        return spellings.Select(name => Path.Combine(native, name)).FirstOrDefault(File.Exists) is { } file ? LoadUnmanagedDllFromPath(file) : 0;
    }
}
