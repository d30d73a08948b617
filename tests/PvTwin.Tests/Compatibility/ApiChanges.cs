using System.Text.Json.Nodes;

namespace PvTwin.Tests.Compatibility;

/// <summary>
/// Finds what would break a client of an earlier OpenAPI document. A request that was accepted must stay so, and an
/// answer must keep its fields and their types. New routes, optional fields and values of an enumeration break nothing.
/// </summary>
internal sealed class ApiChanges
{
    private readonly JsonNode before;
    private readonly JsonNode after;

    private ApiChanges(JsonNode before, JsonNode after)
    {
        this.before = before;
        this.after = after;
    }

    public static List<string> Breaking(JsonNode before, JsonNode after)
    {
        var changes = new ApiChanges(before, after);
        List<string> faults = [];
        foreach (var (path, operations) in Members(before["paths"]))
        {
            foreach (var (verb, operation) in Members(operations))
            {
                var kept = after["paths"]![path]?[verb];
                var found = kept is null ? ["is gone"] : changes.InOperation(operation, kept);
                faults.AddRange(found.Select(fault => $"{verb.ToUpperInvariant()} {path} {fault}"));
            }
        }

        return faults;
    }

    private static IEnumerable<KeyValuePair<string, JsonNode>> Members(JsonNode? node) =>
        node?.AsObject()
            .Where(member => member.Value is not null)
            .Select(member => KeyValuePair.Create(member.Key, member.Value!))
        ?? [];

    /// <summary>The items of an array. A single value counts as a list of one.</summary>
    private static List<JsonNode> List(JsonNode? node) =>
        node switch
        {
            null => [],
            JsonArray list => [.. list.OfType<JsonNode>()],
            _ => [node],
        };

    private static IEnumerable<string> Words(JsonNode? node) => List(node).Select(word => word.ToString());

    /// <summary>A schema's alternatives, or itself, without references.</summary>
    private static List<JsonNode> Variants(JsonNode document, JsonNode? schema)
    {
        if (schema is not JsonObject)
        {
            return [new JsonObject()];
        }

        if (schema["$ref"] is { } reference)
        {
            var name = reference.ToString().Split('/')[^1];
            return Variants(document, document["components"]!["schemas"]![name]);
        }

        var choice = schema["anyOf"] ?? schema["oneOf"];
        return choice is null ? [schema] : [.. List(choice).SelectMany(variant => Variants(document, variant))];
    }

    /// <summary>
    /// An operation's parameters as the schema of an object, so that they are compared as fields are.
    /// </summary>
    private static JsonObject AsFields(JsonNode? parameters)
    {
        var properties = new JsonObject();
        var required = new JsonArray();
        foreach (var parameter in List(parameters))
        {
            var name = parameter["name"]!;
            properties.Add(name.ToString(), parameter["schema"]?.DeepClone());
            if ((bool?)parameter["required"] == true)
            {
                required.Add(name.DeepClone());
            }
        }

        return new JsonObject { ["properties"] = properties, ["required"] = required };
    }

    /// <summary>A request may take more types than before, and an answer may give fewer. No type means any.</summary>
    private static IEnumerable<string> InTypes(
        List<JsonNode> oldVariants,
        List<JsonNode> newVariants,
        string at,
        bool isRequest
    )
    {
        var oldTypes = oldVariants.SelectMany(variant => Words(variant["type"])).ToList();
        var newTypes = newVariants.SelectMany(variant => Words(variant["type"])).ToList();
        if (oldTypes.Count == 0 || newTypes.Count == 0)
        {
            return [];
        }

        return isRequest
            ? oldTypes.Except(newTypes).Select(type => $"{at} no longer takes {type}")
            : newTypes.Except(oldTypes).Select(type => $"{at} may now be {type}");
    }

    /// <summary>A request may require fewer fields than before, and an answer may promise more.</summary>
    private static IEnumerable<string> InRequiredFields(JsonNode old, JsonNode now, string at, bool isRequest)
    {
        var wereRequired = Words(old["required"]);
        var areRequired = Words(now["required"]);
        return isRequest
            ? areRequired.Except(wereRequired).Select(name => $"{at}.{name} is now required")
            : wereRequired.Except(areRequired).Select(name => $"{at}.{name} may now be missing");
    }

    private List<string> InOperation(JsonNode old, JsonNode now)
    {
        var faults = InSchema(AsFields(old["parameters"]), AsFields(now["parameters"]), "query", isRequest: true);
        faults.AddRange(InContent(old["requestBody"], now["requestBody"], "body", isRequest: true));
        foreach (var (status, answer) in Members(old["responses"]))
        {
            var kept = now["responses"]![status];
            faults.AddRange(kept is null ? [$"{status} is gone"] : InContent(answer, kept, status, isRequest: false));
        }

        if (old["requestBody"] is null && now["requestBody"] is not null)
        {
            faults.Add("needs a body");
        }

        if (List(old["security"]).Count < List(now["security"]).Count)
        {
            faults.Add("needs a key");
        }

        return faults;
    }

    private List<string> InContent(JsonNode? old, JsonNode? now, string at, bool isRequest)
    {
        List<string> faults = [];
        foreach (var (mediaType, content) in Members(old?["content"]))
        {
            if (now?["content"]?[mediaType] is { } kept)
            {
                faults.AddRange(InSchema(content["schema"], kept["schema"], at, isRequest));
            }
            else
            {
                faults.Add($"{at} as {mediaType} is gone");
            }
        }

        return faults;
    }

    private List<string> InSchema(JsonNode? old, JsonNode? now, string at, bool isRequest)
    {
        var oldVariants = Variants(before, old);
        var newVariants = Variants(after, now);
        var faults = InTypes(oldVariants, newVariants, at, isRequest).ToList();

        // Alternatives have no names, so each old one is compared with the new one that fits it best.
        foreach (var variant in oldVariants)
        {
            var comparisons = newVariants.Select(candidate => InVariant(variant, candidate, at, isRequest));
            faults.AddRange(comparisons.MinBy(found => found.Count)!);
        }

        return faults;
    }

    private List<string> InVariant(JsonNode old, JsonNode now, string at, bool isRequest)
    {
        List<string> faults = [];
        if (now["enum"] is { } values)
        {
            var lostValues = Words(old["enum"]).Except(Words(values));
            faults.AddRange(lostValues.Select(value => $"{at} lost the value {value}"));
        }

        faults.AddRange(InRequiredFields(old, now, at, isRequest));
        foreach (var (name, schema) in Members(old["properties"]))
        {
            var field = $"{at}.{name}";
            var kept = now["properties"]?[name];
            faults.AddRange(kept is null ? [$"{field} is gone"] : InSchema(schema, kept, field, isRequest));
        }

        if (old["items"] is { } items)
        {
            faults.AddRange(InSchema(items, now["items"], at + "[]", isRequest));
        }

        return faults;
    }
}
