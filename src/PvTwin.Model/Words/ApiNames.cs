namespace PvTwin.Model;

public static class ApiNames
{
    /// <summary>The word that stands for the value in JSON, such as <c>gridImport</c>.</summary>
    public static string InApi(this Enum value)
    {
        var name = value.ToString();
        return char.ToLowerInvariant(name[0]) + name[1..];
    }
}
