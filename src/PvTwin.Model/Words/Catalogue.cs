using System.Reflection;

namespace PvTwin.Model.Words;

/// <summary>
/// Every message by its key, in English and German. The entries stand in message sets, beside the code that says
/// them; see <see cref="MessageSet{TSelf}"/>.
/// </summary>
internal sealed class Catalogue
{
    private readonly Lazy<Dictionary<string, CatalogueEntry>> entries;

    /// <param name="assemblies">Those whose message sets it holds.</param>
    public Catalogue(params Assembly[] assemblies) =>
        entries = new(() => assemblies.SelectMany(EntriesIn).ToDictionary(entry => entry.Key));

    public IReadOnlyCollection<CatalogueEntry> Entries => entries.Value.Values;

    /// <returns>Null for a key that another version of PvTwin stored, and this one lacks.</returns>
    public CatalogueEntry? Find(string key) => entries.Value.GetValueOrDefault(key);

    private static IEnumerable<CatalogueEntry> EntriesIn(Assembly assembly) =>
        from type in assembly.GetTypes()
        where IsMessageSet(type)
        from method in type.GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly)
        select new CatalogueEntry(method);

    private static bool IsMessageSet(Type type) =>
        type.BaseType is { IsGenericType: true } parent && parent.GetGenericTypeDefinition() == typeof(MessageSet<>);
}

/// <summary>A key with the names and types of its arguments.</summary>
internal sealed class CatalogueEntry(MethodInfo method)
{
    public string Key { get; } = $"{method.DeclaringType!.Name}.{method.Name}";

    public IReadOnlyList<ParameterInfo> Parameters => method.GetParameters();

    /// <param name="argumentFor">Gives the value of each parameter.</param>
    public Message With(Func<ParameterInfo, object?> argumentFor) =>
        (Message)method.Invoke(null, [.. Parameters.Select(argumentFor)])!;
}
