using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PvTwin.Model.Words;

namespace PvTwin.Formats.Json;

/// <summary>
/// Stores a message as its key, its arguments and its English, so that it can be shown in any language later. The
/// English stands in if a later version lacks the key, and a plain string is read as text without a key.
/// </summary>
internal sealed class MessageJson(Catalogue catalogue) : JsonConverter<Message>
{
    private const string KeyField = "key";
    private const string ArgumentsField = "arguments";
    private const string TextField = "text";

    private JsonSerializerOptions ArgumentOptions =>
        field ??= new JsonSerializerOptions
        {
            NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
            Converters = { this, new JsonStringEnumConverter() },
        };

    /// <summary>
    /// Copies the options, and makes the copy store messages, also those in a record's internal properties.
    /// </summary>
    public static JsonSerializerOptions WithMessages(JsonSerializerOptions options, Catalogue catalogue) =>
        new(options)
        {
            Converters = { new MessageJson(catalogue) },
            TypeInfoResolver = options.TypeInfoResolver!.WithAddedModifier(AddInternalMessages),
        };

    public override void Write(Utf8JsonWriter writer, Message value, JsonSerializerOptions options)
    {
        // Only arguments are written with ArgumentOptions. They need no text, as the outer message's includes theirs.
        var isArgument = ReferenceEquals(options, ArgumentOptions);
        Write(writer, value, withText: !isArgument);
    }

    public override Message Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var stored = JsonElement.ParseValue(ref reader);
        if (stored.ValueKind == JsonValueKind.String)
        {
            return Message.Verbatim(stored.GetString()!);
        }

        try
        {
            return FromKey(stored);
        }
        catch (Exception exception) when (exception is KeyNotFoundException or JsonException)
        {
            // A message within another has no text of its own, so the outermost one stands in for both.
            if (!stored.TryGetProperty(TextField, out var text))
            {
                throw;
            }

            return Message.Verbatim(text.GetString()!);
        }
    }

    private static void AddInternalMessages(JsonTypeInfo type)
    {
        if (type.Kind != JsonTypeInfoKind.Object)
        {
            return;
        }

        var holders = type
            .Type.GetProperties(BindingFlags.Instance | BindingFlags.NonPublic)
            .Where(property => property.CanWrite && HoldsMessages(property.PropertyType));
        foreach (var holder in holders)
        {
            var name = JsonNamingPolicy.CamelCase.ConvertName(holder.Name);
            var stored = type.CreateJsonPropertyInfo(holder.PropertyType, name);
            stored.Get = holder.GetValue;
            stored.Set = holder.SetValue;
            type.Properties.Add(stored);
        }
    }

    private static bool HoldsMessages(Type type) => type == typeof(Message) || type == typeof(IReadOnlyList<Message>);

    private void Write(Utf8JsonWriter writer, Message message, bool withText)
    {
        writer.WriteStartObject();
        writer.WriteString(KeyField, message.Key);
        writer.WritePropertyName(ArgumentsField);
        JsonSerializer.Serialize(writer, message.Arguments, ArgumentOptions);
        if (withText)
        {
            writer.WriteString(TextField, message.English);
        }

        writer.WriteEndObject();
    }

    private Message FromKey(JsonElement stored)
    {
        var key = stored.GetProperty(KeyField).GetString()!;
        var arguments = stored.GetProperty(ArgumentsField);
        var entry = catalogue.Find(key) ?? throw new KeyNotFoundException(key);
        return entry.With(parameter =>
            arguments.GetProperty(parameter.Name!).Deserialize(parameter.ParameterType, ArgumentOptions)
        );
    }
}
