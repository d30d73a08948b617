using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using PvTwin.Formats.Json;
using PvTwin.Model;
using Wolverine.Http;

namespace PvTwin.Core.Http;

/// <summary>The query string, held to the same rules as a JSON body: an unknown, repeated or malformed parameter is refused.</summary>
public sealed record Query<T>(T Value) : IRequestPart<Query<T>>
{
    static Task<Query<T>> IRequestPart<Query<T>>.ReadAsync(HttpContext context)
    {
        var fields = TwinJson.Options.GetTypeInfo(typeof(T)).Properties;
        var json = new JsonObject();
        foreach (var (name, values) in context.Request.Query)
        {
            Require.That(values.Count == 1, InvalidInputException.Quote(name)[1..^1], "is given twice.");
            json[name] = Typed(
                values[0] ?? "",
                fields.FirstOrDefault(field => field.Name == name)?.PropertyType ?? typeof(string)
            );
        }

        return Task.FromResult(new Query<T>(TwinJson.Read<T>(JsonSerializer.SerializeToUtf8Bytes(json))));
    }

    private static JsonNode Typed(string text, Type type) =>
        (Nullable.GetUnderlyingType(type) ?? type) switch
        {
            { IsPrimitive: false } => text,
            _ when bool.TryParse(text, out var flag) => flag,
            _ when decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) => number,
            _ => text,
        };
}

internal static class StrayQueries
{
    /// <summary>Refuses parameters on a route that takes none, so that a <c>?dryRun=true</c> is never passed over.</summary>
    public static Task Refuse(HttpContext context, RequestDelegate next) =>
        context.Request.Query.Keys.FirstOrDefault() is { } name
        && context.GetEndpoint()?.Metadata.GetMetadata<HttpChain>() is { } chain
        && RequestBinding.ContentOf(chain, typeof(Query<>)) is null
            ? throw InvalidInputException.ForField(
                InvalidInputException.Quote(name)[1..^1],
                "is no known parameter. This route takes none."
            )
            : next(context);
}
