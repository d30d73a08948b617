using System.Text.RegularExpressions;
using Mono.Cecil;

namespace PvTwin.Tests.Architecture;

/// <summary>One folder's use of a type in another.</summary>
internal sealed record FolderUse(string From, string To, string User, string Used);

/// <summary>
/// A project under <c>src</c>, with its assembly. A type belongs to the folder of its file: released types keep their
/// namespace when they move, so the namespace does not tell.
/// </summary>
internal sealed partial class SourceProject : IDisposable
{
    private readonly DefaultAssemblyResolver assemblies = new();
    private readonly ModuleDefinition module;
    private readonly List<SourceFile> files;

    public SourceProject(string name)
    {
        assemblies.AddSearchDirectory(AppContext.BaseDirectory);
        var path = Path.Join(AppContext.BaseDirectory, $"{name}.dll");
        module = ModuleDefinition.ReadModule(path, new ReaderParameters { AssemblyResolver = assemblies });
        files = [.. ReadFiles(name)];
    }

    public IEnumerable<string> Folders => files.Select(file => file.Folder).Distinct();

    /// <summary>Those that the compiler and Wolverine wrote have no source file, and are left out.</summary>
    public IEnumerable<TypeDefinition> Types
    {
        get
        {
            var folderOf = FolderOfEachType();
            return module.Types.Where(type => folderOf.ContainsKey(CompiledCode.OuterName(type)));
        }
    }

    /// <summary>Types of the project's namespaces whose file was not found, so that no check sees them.</summary>
    public IEnumerable<string> UnplacedTypes =>
        module
            .Types.Except(Types)
            .Select(CompiledCode.OuterName)
            .Where(name => name.StartsWith("PvTwin", StringComparison.Ordinal));

    public List<FolderUse> Uses() =>
        [.. CompiledUses().Concat(UsesOfConstants()).Where(use => use.From != use.To).Distinct()];

    public void Dispose()
    {
        module.Dispose();
        assemblies.Dispose();
    }

    private static IEnumerable<SourceFile> ReadFiles(string project)
    {
        var root = Path.Join(Repository.Root, "src", project);
        foreach (var path in Directory.EnumerateFiles(root, "*", SearchOption.AllDirectories))
        {
            var folder = Path.GetRelativePath(root, Path.GetDirectoryName(path)!);
            var isBuilt = folder.Split('/')[0] is "bin" or "obj";
            if (isBuilt || Path.GetExtension(path) is not (".cs" or ".razor"))
            {
                continue;
            }

            var code = Comment().Replace(File.ReadAllText(path), "");
            var name = Path.GetFileName(path);
            yield return new SourceFile(folder, name, code, [.. DeclaredTypes(project, folder, name, code)]);
        }
    }

    private static IEnumerable<string> DeclaredTypes(string project, string folder, string fileName, string code)
    {
        if (fileName.EndsWith(".razor", StringComparison.Ordinal))
        {
            return [$"{project}.{folder.Replace('/', '.')}.{Path.GetFileNameWithoutExtension(fileName)}"];
        }

        var space = Namespace().Match(code).Groups["name"].Value;
        return Declaration().Matches(code).Select(declared => $"{space}.{declared.Groups["name"].Value}");
    }

    private Dictionary<string, string> FolderOfEachType() =>
        files
            .SelectMany(file => file.Types.Select(type => (Type: type, file.Folder)))
            .Distinct()
            .ToDictionary(placed => placed.Type, placed => placed.Folder);

    private IEnumerable<FolderUse> CompiledUses()
    {
        var folderOf = FolderOfEachType();
        return from type in Types
            let user = CompiledCode.OuterName(type)
            from used in CompiledCode.TypesUsedBy(type).Select(CompiledCode.OuterName).Distinct()
            where folderOf.ContainsKey(used)
            select new FolderUse(folderOf[user], folderOf[used], user, used);
    }

    /// <summary>The compiler copies a constant's value, so its use shows only in the source.</summary>
    private IEnumerable<FolderUse> UsesOfConstants()
    {
        var folderOf = FolderOfEachType();
        var foldersOfConstant = Types
            .SelectMany(type => type.Fields.Where(field => field.IsLiteral && !field.IsPrivate))
            .ToLookup(
                field => $"{CompiledCode.PlainName(field.DeclaringType)}.{field.Name}",
                field => folderOf[CompiledCode.OuterName(field.DeclaringType)]
            );
        return from file in files
            from access in MemberAccess().Matches(file.Code)
            from folder in foldersOfConstant[access.Value]
            select new FolderUse(file.Folder, folder, file.Name, access.Value);
    }

    [GeneratedRegex(@"^\s*//.*", RegexOptions.Multiline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"^namespace (?<name>[\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(
        @"^(public|internal) (\w+ )*?(record struct|record|class|struct|enum|interface|delegate \S+) (?<name>\w+)",
        RegexOptions.Multiline
    )]
    private static partial Regex Declaration();

    [GeneratedRegex(@"(?<![\w.""])[A-Z]\w*\.[A-Z]\w*")]
    private static partial Regex MemberAccess();

    private sealed record SourceFile(string Folder, string Name, string Code, IReadOnlyList<string> Types);
}
