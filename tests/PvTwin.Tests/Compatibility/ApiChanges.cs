using System.Text.Json.Nodes;

namespace PvTwin.Tests.Compatibility;

/// <summary>
/// Finds what would break a client of an earlier OpenAPI document. A request that was accepted must stay so, and an answer must
/// keep its fields and their types. New routes, optional fields and values of an enumeration break nothing.
/// </summary>
internal sealed class ApiChanges
{
    private readonly JsonNode before;
    private readonly JsonNode after;

    private ApiChanges(JsonNode before, JsonNode after) => (this.before, this.after) = (before, after);

    public static List<string> Breaking(JsonNode before, JsonNode after) =>
        [
            .. from path in Members(before["paths"])
            from verb in Members(path.Value)
            from fault in after["paths"]![path.Key]?[verb.Key] is { } kept
                ? new ApiChanges(before, after).InOperation(verb.Value, kept)
                : ["is gone"]
            select $"{verb.Key.ToUpperInvariant()} {path.Key} {fault}",
        ];

    private static IEnumerable<KeyValuePair<string, JsonNode>> Members(JsonNode? node) =>
        node?.AsObject()
            .Where(member => member.Value is not null)
            .Select(member => KeyValuePair.Create(member.Key, member.Value!))
        ?? [];

    private static List<JsonNode> List(JsonNode? node) =>
        node is JsonArray list ? [.. list.OfType<JsonNode>()]
        : node is null ? []
        : [node];

    private static IEnumerable<string> Words(JsonNode? node) => List(node).Select(word => word.ToString());

    /// <summary>A schema's alternatives, or itself, without references.</summary>
    private static List<JsonNode> Variants(JsonNode document, JsonNode schema) =>
        schema is not JsonObject ? [new JsonObject()]
        : schema["$ref"] is { } reference
            ? Variants(document, document["components"]!["schemas"]![reference.ToString().Split('/')[^1]]!)
        : (schema["anyOf"] ?? schema["oneOf"]) is { } choice
            ? [.. List(choice).SelectMany(variant => Variants(document, variant))]
        : [schema];

    private static JsonObject AsFields(JsonNode? parameters) =>
        new()
        {
            ["properties"] = new JsonObject(
                List(parameters)
                    .Select(parameter =>
                        KeyValuePair.Create(parameter["name"]!.ToString(), parameter["schema"]?.DeepClone())
                    )
            ),
            ["required"] = new JsonArray([
                .. List(parameters)
                    .Where(parameter => (bool?)parameter["required"] == true)
                    .Select(parameter => parameter["name"]!.DeepClone()),
            ]),
        };

    private IEnumerable<string> InOperation(JsonNode old, JsonNode now) =>
        [
            .. InSchema(AsFields(old["parameters"]), AsFields(now["parameters"]), "query", isRequest: true),
            .. InContent(old["requestBody"], now["requestBody"], "body", isRequest: true),
            .. Members(old["responses"])
                .SelectMany(answer =>
                    now["responses"]![answer.Key] is { } kept
                        ? InContent(answer.Value, kept, answer.Key, isRequest: false)
                        : [$"{answer.Key} is gone"]
                ),
            .. old["requestBody"] is null && now["requestBody"] is not null ? ["needs a body"] : Array.Empty<string>(),
            .. List(old["security"]).Count < List(now["security"]).Count ? ["needs a key"] : Array.Empty<string>(),
        ];

    private IEnumerable<string> InContent(JsonNode? old, JsonNode? now, string at, bool isRequest) =>
        Members(old?["content"])
            .SelectMany(media =>
                now?["content"]?[media.Key] is { } kept
                    ? InSchema(media.Value["schema"], kept["schema"], at, isRequest)
                    : [$"{at} as {media.Key} is gone"]
            );

    private IEnumerable<string> InSchema(JsonNode? old, JsonNode? now, string at, bool isRequest)
    {
        var (olds, nows) = (Variants(before, old ?? new JsonObject()), Variants(after, now ?? new JsonObject()));
        var (oldTypes, nowTypes) = (
            olds.SelectMany(variant => Words(variant["type"])).ToList(),
            nows.SelectMany(variant => Words(variant["type"])).ToList()
        );
        return
        [
            .. isRequest
                ? oldTypes
                    .Except(nowTypes)
                    .Where(type => nowTypes.Count > 0)
                    .Select(type => $"{at} no longer takes {type}")
                : nowTypes.Except(oldTypes).Where(type => oldTypes.Count > 0).Select(type => $"{at} may now be {type}"),
            .. olds.SelectMany(variant =>
                nows.Select(candidate => InVariant(variant, candidate, at, isRequest).ToList())
                    .MinBy(faults => faults.Count)!
            ),
        ];
    }

    private IEnumerable<string> InVariant(JsonNode old, JsonNode now, string at, bool isRequest) =>
        [
            .. Words(old["enum"])
                .Except(Words(now["enum"]))
                .Where(_ => now["enum"] is not null)
                .Select(value => $"{at} lost the value {value}"),
            .. isRequest
                ? Words(now["required"]).Except(Words(old["required"])).Select(name => $"{at}.{name} is now required")
                : Words(old["required"])
                    .Except(Words(now["required"]))
                    .Select(name => $"{at}.{name} may now be missing"),
            .. Members(old["properties"])
                .SelectMany(field =>
                    now["properties"]?[field.Key] is { } kept
                        ? InSchema(field.Value, kept, $"{at}.{field.Key}", isRequest)
                        : [$"{at}.{field.Key} is gone"]
                ),
            .. old["items"] is { } items ? InSchema(items, now["items"], at + "[]", isRequest) : [],
        ];
}
