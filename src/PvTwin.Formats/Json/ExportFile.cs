using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Json;

/// <summary>Takes the JSON of a <see cref="SystemExport"/> apart into events, without judging what they say.</summary>
internal static class ExportFile
{
    public const string Format = "pvtwin-export";
    public const int FormatVersion = 1;
    public const int MaxEvents = 1_000_000;

    private const int MaxEventMegabytes = 1;
    private const int MaxEventBytes = MaxEventMegabytes * UnitFactors.BytesPerMegabyte;

    /// <summary>Refuses null where a type forbids it, but lets a field that is null be left out.</summary>
    private static readonly JsonSerializerOptions EventOptions = new(TwinJson.Compact)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = false,
    };

    /// <summary>PostgreSQL cannot store JSON that holds the null character.</summary>
    private static ReadOnlySpan<byte> EscapedNullCharacter => @"\u0000"u8;

    public static JsonDocument Parse(byte[] bytes)
    {
        var byteOrderMark = Encoding.UTF8.Preamble;
        var start = bytes.AsSpan().StartsWith(byteOrderMark) ? byteOrderMark.Length : 0;
        try
        {
            return JsonDocument.Parse(bytes.AsMemory(start));
        }
        catch (JsonException exception)
        {
            throw InvalidInputException.ForLine(TwinJson.LineOf(exception), ExportMessages.NoWholeJson());
        }
    }

    /// <summary>The entries under <c>events</c>, once the format and its version are known to be right.</summary>
    public static JsonElement.ArrayEnumerator EntriesIn(JsonElement root)
    {
        var format = FieldOf(root, "format");
        var isExport = format.ValueKind == JsonValueKind.String && format.ValueEquals(Format);
        Require.That(isExport, "format", ExportMessages.NoExport());

        var version = FieldOf(root, "formatVersion");
        Require.That(IsKnownVersion(version), "formatVersion", ExportMessages.UnknownVersion());

        var events = FieldOf(root, "events");
        var eventCount = events.ValueKind == JsonValueKind.Array ? events.GetArrayLength() : 0;
        Require.That(eventCount is >= 1 and <= MaxEvents, "events", ExportMessages.EventCountOutOfRange());
        return events.EnumerateArray();
    }

    public static SystemEvent EventIn(JsonElement entry)
    {
        try
        {
            return ReadEvent(entry.GetProperty("event"));
        }
        catch (Exception exception)
            when (exception
                    is JsonException
                        or InvalidOperationException
                        or KeyNotFoundException
                        or NotSupportedException
            )
        {
            throw InvalidInputException.ForWhole(ExportMessages.UnknownEvent());
        }
    }

    private static SystemEvent ReadEvent(JsonElement element)
    {
        var json = JsonMarshal.GetRawUtf8Value(element);
        if (json.Length > MaxEventBytes || json.IndexOf(EscapedNullCharacter) >= 0)
        {
            throw InvalidInputException.ForField(TwinJson.TypeField, ExportMessages.UnstorableEvent(MaxEventMegabytes));
        }

        // What an owner writes is read a second time, as strictly as in a request.
        var systemEvent = element.Deserialize<SystemEvent>(EventOptions) ?? throw new JsonException();
        return systemEvent switch
        {
            OwnerEvent => TwinJson.Read<OwnerEvent>(json),
            SystemRegistered registered => registered with { System = SystemIn(json) },
            _ => systemEvent,
        };
    }

    private static SystemSpec SystemIn(ReadOnlySpan<byte> registration)
    {
        var system = JsonNode.Parse(registration)!["system"];
        return TwinJson.Read<SystemSpec>(JsonSerializer.SerializeToUtf8Bytes(system));
    }

    private static bool IsKnownVersion(JsonElement version) =>
        version.ValueKind == JsonValueKind.Number
        && version.TryGetInt32(out var number)
        && number is >= 1 and <= FormatVersion;

    /// <returns>An undefined element if there is no such field.</returns>
    private static JsonElement FieldOf(JsonElement root, string name) =>
        root.ValueKind == JsonValueKind.Object && root.TryGetProperty(name, out var value) ? value : default;
}
