using System.Text.Json;
using System.Text.Json.Serialization;
using JasperFx.Events;
using PvTwin.Formats.Json;
using PvTwin.Model;
using PvTwin.Model.Twin;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Systems;

/// <summary>An event of the stream. The fields of its type follow those listed here.</summary>
/// <param name="Retracted">Whether a later event has retracted it.</param>
public sealed record EventView(
    long Version,
    string Type,
    DateOnly EffectiveOn,
    DateTimeOffset RecordedAt,
    bool Retracted
)
{
    [JsonExtensionData]
    public Dictionary<string, JsonElement> Fields { get; set; } = [];

    /// <param name="isForOwner">Only the owner learns who else has, or had, access.</param>
    internal static EventView Of(IEvent stored, SystemFacts facts, bool isForOwner)
    {
        var happened = (SystemEvent)stored.Data;
        return new EventView(
            stored.Version,
            happened.TypeName(),
            happened.EffectiveOn,
            stored.Timestamp.ToUniversalTime(),
            facts.IsRetracted(stored.Version)
        )
        {
            Fields = FieldsOf(happened, isForOwner),
        };
    }

    private static Dictionary<string, JsonElement> FieldsOf(SystemEvent happened, bool isForOwner)
    {
        var json = JsonSerializer.SerializeToElement(happened, happened.GetType(), TwinJson.Compact);
        var shown = json.EnumerateObject().Where(field => IsShown(field.Name, isForOwner));
        return shown.ToDictionary(field => field.Name, field => field.Value);
    }

    private static bool IsShown(string fieldName, bool isForOwner) =>
        fieldName switch
        {
            // The view has a property for it.
            "effectiveOn" => false,
            "accountId" or "ownerId" => isForOwner,
            _ => true,
        };
}
