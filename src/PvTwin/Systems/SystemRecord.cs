using JasperFx.Events;
using Marten.Events.Aggregation;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Systems;

/// <summary>A system's stream without its readings and the values of its profiles. It is written in the same transaction as the events.</summary>
/// <param name="Meters">The names under which readings were recorded.</param>
public sealed record SystemRecord(
    Guid Id,
    Guid OwnerId,
    DateTimeOffset RegisteredAt,
    long StreamVersion,
    IReadOnlyList<Versioned> Events,
    IReadOnlyList<string> Meters
)
{
    /// <summary>The version of the last event other than pushed readings, which ask for no review of their own.</summary>
    public long LastUnpushedVersion { get; init; }

    /// <summary>The name in lower case, for searching and sorting.</summary>
    public string SearchName => Name.ToLowerInvariant();

    public string Name => Facts().Spec.Name;

    /// <summary>The accounts that may read it, besides its owner.</summary>
    public Guid[] ReaderIds =>
        [.. Grants().Where(grant => grant.Access != AccessLevel.Research).Select(grant => grant.AccountId)];

    public Guid[] ResearcherIds =>
        [.. Grants().Where(grant => grant.Access == AccessLevel.Research).Select(grant => grant.AccountId)];

    public SystemFacts Facts() => new(Events);

    public IReadOnlyList<AccessGranted> Grants() => AccessGranted.StandingIn(Events.Select(entry => entry.Event));
}

public sealed partial class SystemRecordProjection : SingleStreamProjection<SystemRecord, Guid>
{
    public SystemRecordProjection() => Name = "systems";

    public override SystemRecord Evolve(SystemRecord? snapshot, Guid id, IEvent e)
    {
        var system = (snapshot ?? new SystemRecord(id, ((SystemRegistered)e.Data).OwnerId, e.Timestamp, 0, [], [])) with
        {
            StreamVersion = e.Version,
        };
        system = e.Data is ReadingsRecorded { ImportId: null }
            ? system
            : system with
            {
                LastUnpushedVersion = e.Version,
            };
        return e.Data switch
        {
            MeterEvent recorded => system.Meters.Contains(recorded.Meter)
                ? system
                : system with
                {
                    Meters = [.. system.Meters, recorded.Meter],
                },
            ProfileEvent profile => system with
            {
                Events = [.. system.Events, new Versioned(e.Version, profile.Stub())],
            },
            SystemHandedOver handed => system with
            {
                OwnerId = handed.OwnerId,
                Events = [.. system.Events, e.ToVersioned()],
            },
            _ => system with { Events = [.. system.Events, e.ToVersioned()] },
        };
    }
}

internal static class StoredEvents
{
    public static Versioned ToVersioned(this IEvent stored) => new(stored.Version, (SystemEvent)stored.Data);
}
