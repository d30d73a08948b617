using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Twin;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Json;

/// <summary>PvTwin's JSON, the same in requests, answers, files and the store: camelCase, enums as words, events by <c>type</c>.</summary>
public static class TwinJson
{
    public const string TypeField = "type";

    public static JsonSerializerOptions Options { get; } = Configure(new JsonSerializerOptions());

    /// <summary>Without the fields that are null, as events are stored and listed.</summary>
    public static JsonSerializerOptions Compact { get; } =
        new(Options) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.PropertyNamingPolicy = JsonNamingPolicy.CamelCase;
        options.NumberHandling = JsonNumberHandling.Strict;
        options.RespectRequiredConstructorParameters = true;
        options.AllowOutOfOrderMetadataProperties = true;
        options.Converters.Insert(
            0,
            new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false)
        );
        options.TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { NameEvents } };
        return options;
    }

    /// <summary>Reads what a user wrote.</summary>
    /// <exception cref="InvalidInputException">It is no JSON, or a field is unknown, missing, repeated or of the wrong kind.</exception>
    public static T Read<T>(ReadOnlySpan<byte> bytes)
    {
        var text = TextDecoding.DecodeUnicode(bytes)
            ?? throw InvalidInputException.ForWhole("The JSON must be encoded as UTF-8.");
        using var document = Parse(text);
        JsonShape.Check(document.RootElement, typeof(T));
        return document.Deserialize<T>(Options)!;
    }

    private static JsonDocument Parse(string text)
    {
        try
        {
            return JsonDocument.Parse(text);
        }
        catch (JsonException fault)
        {
            throw InvalidInputException.ForLine(
                (int)(fault.LineNumber ?? 0) + 1,
                string.IsNullOrWhiteSpace(text)
                    ? "the text is empty. Give a JSON object."
                    : $"this is no valid JSON, at position {fault.BytePositionInLine + 1}. Look for a missing or extra comma, quote or bracket."
            );
        }
    }

    private static void NameEvents(JsonTypeInfo info)
    {
        if (info.Type == typeof(SystemEvent) || info.Type == typeof(OwnerEvent))
        {
            info.PolymorphismOptions = new JsonPolymorphismOptions { TypeDiscriminatorPropertyName = TypeField };
            foreach (var (type, name) in EventTypes.Names.Where(entry => entry.Key.IsAssignableTo(info.Type)))
            {
                info.PolymorphismOptions.DerivedTypes.Add(new JsonDerivedType(type, name));
            }
        }
    }
}
