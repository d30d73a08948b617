namespace PvTwin.Formats.Meters.Layouts;

/// <summary>Searches for columns that give null, not an index, when they find none.</summary>
internal static class Indices
{
    public static int? FirstOrNull(this IEnumerable<int> indices) => indices.Cast<int?>().FirstOrDefault();

    public static int? FirstIndex<T>(this IReadOnlyList<T> items, Func<T, bool> test) =>
        items.IndicesWhere(test).FirstOrNull();

    public static IEnumerable<int> IndicesWhere<T>(this IReadOnlyList<T> items, Func<T, bool> test) =>
        Enumerable.Range(0, items.Count).Where(index => test(items[index]));
}
