using System.Text.Json;
using System.Text.Json.Nodes;
using PvTwin.Model;
using PvTwin.Model.Germany;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Alerts;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Formats.Json;

/// <summary>A whole stream as one JSON file, for another instance: <c>{ format, formatVersion, events: [{ recordedAt, event }] }</c>.</summary>
public static class SystemExport
{
    public const int MaxEvents = 1_000_000;
    private const int MaxOtherEvents = 10_000;
    private const string Format = "pvtwin-export";
    private const int FormatVersion = 1;

    private static readonly JsonSerializerOptions Strict = new(TwinJson.Compact)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = false,
    };

    public static async Task WriteAsync(
        Stream output,
        IAsyncEnumerable<(DateTimeOffset RecordedAt, SystemEvent Event)> stream,
        CancellationToken cancellation
    ) =>
        await JsonSerializer.SerializeAsync(
            output,
            new
            {
                Format,
                FormatVersion,
                Events = stream.Select(entry => new
                {
                    entry.RecordedAt,
                    Event = WithoutAccounts(entry.Event, Guid.Empty),
                }),
            },
            TwinJson.Compact,
            cancellation
        );

    /// <summary>Every fact is admitted as if it were sent now, and the stream must give an outlook.</summary>
    /// <exception cref="InvalidInputException">It is no export, is from a later version, or holds what PvTwin would refuse.</exception>
    public static List<SystemEvent> Read(byte[] bytes, Guid ownerId, MarketData market, DateTimeOffset now)
    {
        using var document = Parse(bytes);
        var (stream, others, meters) = (new List<Versioned>(), new List<Versioned>(), new HashSet<string>());
        foreach (var entry in EventsIn(document.RootElement))
        {
            try
            {
                var happened = Admit(EventIn(entry, ownerId), stream, others, market, now);
                Require.That(
                    happened is not MeterEvent recorded
                        || !meters.Add(ReadingsAdmission.MeterName(recorded.Meter))
                        || meters.Count <= ReadingsAdmission.MaxMeters,
                    "meter",
                    $"is one more than the limit of {ReadingsAdmission.MaxMeters}."
                );
                stream.Add(new Versioned(stream.Count + 1, happened));
                others.AddRange(happened is MeterEvent ? [] : [stream[^1]]);
                Require.That(
                    others.Count <= MaxOtherEvents,
                    "type",
                    $"the export holds more than {MaxOtherEvents} events besides its readings, which is the limit."
                );
            }
            catch (InvalidInputException fault)
            {
                throw fault.Under($"events[{stream.Count}].event");
            }
        }

        RequireOutlook(SystemState.Of(stream), market, now);
        return stream.ConvertAll(entry => entry.Event);
    }

    /// <summary>Accounts mean nothing elsewhere. Their events stay as empty revocations, since retractions count on every version.</summary>
    private static SystemEvent WithoutAccounts(SystemEvent happened, Guid ownerId) =>
        happened switch
        {
            SystemRegistered registered => registered with { OwnerId = ownerId },
            AccessGranted or AccessRevoked or SystemHandedOver => new AccessRevoked
            {
                EffectiveOn = happened.EffectiveOn,
                AccountId = Guid.Empty,
                Access = AccessLevel.Read,
            },
            _ => happened,
        };

    private static JsonDocument Parse(byte[] bytes)
    {
        try
        {
            return JsonDocument.Parse(bytes.AsMemory(bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0));
        }
        catch (JsonException fault)
        {
            throw InvalidInputException.ForLine(
                (int)(fault.LineNumber ?? 0) + 1,
                "this is no whole JSON file. Export the system again."
            );
        }
    }

    private static JsonElement.ArrayEnumerator EventsIn(JsonElement root)
    {
        JsonElement Field(string name) =>
            root.ValueKind == JsonValueKind.Object && root.TryGetProperty(name, out var value) ? value : default;
        Require.That(
            Field("format") is { ValueKind: JsonValueKind.String } format && format.ValueEquals(Format),
            "format",
            $"must be {Format}. This is no export of a system."
        );
        Require.That(
            Field("formatVersion") is { ValueKind: JsonValueKind.Number } version
                && version.TryGetInt32(out var number)
                && number is >= 1 and <= FormatVersion,
            "formatVersion",
            $"this PvTwin reads up to {FormatVersion}. Upgrade it."
        );
        Require.That(
            Field("events") is { ValueKind: JsonValueKind.Array } events
                && events.GetArrayLength() is >= 1 and <= MaxEvents,
            "events",
            $"must hold 1 to {MaxEvents} events."
        );
        return Field("events").EnumerateArray();
    }

    private static SystemEvent EventIn(JsonElement entry, Guid ownerId)
    {
        try
        {
            var element = entry.GetProperty("event");
            var raw = System.Runtime.InteropServices.JsonMarshal.GetRawUtf8Value(element);
            Require.That(
                raw.Length <= 1 << 20 && raw.IndexOf(@"\u0000"u8) < 0,
                "type",
                "is larger than 1 MB, or holds a null character."
            );
            return WithoutAccounts(
                element.Deserialize<SystemEvent>(Strict)! switch
                {
                    OwnerEvent => TwinJson.Read<OwnerEvent>(raw),
                    SystemRegistered registered => registered with
                    {
                        System = TwinJson.Read<SystemSpec>(
                            JsonSerializer.SerializeToUtf8Bytes(JsonNode.Parse(raw)!["system"])
                        ),
                    },
                    var other => other ?? throw new JsonException(),
                },
                ownerId
            );
        }
        catch (Exception fault)
            when (fault is JsonException or InvalidOperationException or KeyNotFoundException or NotSupportedException)
        {
            throw InvalidInputException.ForWhole(
                "is no event that this PvTwin knows. If the export is from a later version, upgrade."
            );
        }
    }

    private static SystemEvent Admit(
        SystemEvent happened,
        List<Versioned> stream,
        List<Versioned> others,
        MarketData market,
        DateTimeOffset now
    )
    {
        Require.That(
            happened is SystemRegistered == (stream.Count == 0),
            "type",
            "the first event, and no other, must be the registration."
        );
        Require.That(happened.EffectiveOn.Year is >= 1989 and < 2200, "effectiveOn", "is out of range.");
        (happened as MeterEvent)?.Check(now);
        if (happened is not OwnerEvent fact)
        {
            return happened is SystemRegistered registered
                ? registered with
                {
                    System = Admission.Admit(registered.System, market, now).Value,
                }
                : happened;
        }

        var facts = new SystemFacts(others);
        var retracted =
            fact is EventRetracted { EventVersion: var version and >= 1 } && version <= stream.Count
                ? stream[(int)version - 1].Event
                : null;
        return Admission.Admit(fact, facts, retracted, market, facts.Calendar.DayOf(now)).Value;
    }

    private static void RequireOutlook(SystemState state, MarketData market, DateTimeOffset now)
    {
        try
        {
            var outlook = new Projection(state, new Viewpoint(market, state.Facts.Calendar.DayOf(now))).Outlook;
            JsonSerializer.Serialize(Stream.Null, outlook, TwinJson.Options);
            AlertReview.Of(state.Facts, outlook, Guid.NewGuid);
        }
        catch (Exception fault)
            when (fault
                    is ArgumentException
                        or InvalidOperationException
                        or KeyNotFoundException
                        or IndexOutOfRangeException
            )
        {
            throw InvalidInputException.ForField(
                "events",
                "contradict each other, so that no outlook can be made. Export the system again."
            );
        }
    }
}
