namespace PvTwin.Identity;

/// <summary>
/// The document that a route's <c>{id}</c> names. It is fetched with the caller's key, which saves a round trip, and
/// left among the request's features. Who may see it is decided later.
/// </summary>
internal sealed record RouteDocument(Type Type, string Table)
{
    public static Guid? IdIn(HttpContext http) =>
        Guid.TryParse(http.GetRouteValue("id") as string, out var id) ? id : null;
}
