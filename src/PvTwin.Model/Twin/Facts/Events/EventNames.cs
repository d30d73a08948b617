using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Facts;

internal static class EventNames
{
    /// <summary>The event's <c>type</c> in the API, for a message. It is the record's name in camel case.</summary>
    public static ApiName NameInApi(this SystemEvent fact)
    {
        var typeName = fact.GetType().Name;
        return new ApiName(char.ToLowerInvariant(typeName[0]) + typeName[1..]);
    }
}
