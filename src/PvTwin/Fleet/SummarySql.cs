namespace PvTwin.Fleet;

/// <summary>
/// A field of <see cref="FleetEntry.Summary"/> in a query of <see cref="FleetSql"/>. A path is the names of the
/// fields that lead to it, joined by commas: <c>battery,stateOfHealth</c>.
/// </summary>
internal static class SummarySql
{
    public static string Json(string path) => $"(f.data #> '{{summary,{path}}}')";

    public static string Number(string path) => $"{Json(path)}::float8";

    public static string Text(string path) => $"(f.data #>> '{{summary,{path}}}')";
}
