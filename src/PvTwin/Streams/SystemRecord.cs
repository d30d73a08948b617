using JasperFx.Events;
using Marten.Events.Aggregation;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Streams;

/// <summary>
/// A system's stream without its readings and the values of its profiles. It is written in the same transaction as the
/// events.
/// </summary>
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
    /// <summary>
    /// The version of the last event other than pushed readings, which ask for no review of their own.
    /// </summary>
    public long LastUnpushedVersion { get; init; }

    /// <summary>The name in lower case, for searching and sorting.</summary>
    public string SearchName => Name.ToLowerInvariant();

    public string Name => Facts().Spec.Name;

    /// <summary>The accounts that may read it, besides its owner.</summary>
    public Guid[] ReaderIds =>
        [.. Grants().Where(grant => grant.Access != AccessLevel.Research).Select(grant => grant.AccountId)];

    public Guid[] ResearcherIds => [.. HoldersOf(AccessLevel.Research)];

    public SystemFacts Facts() => new(Events);

    public IReadOnlyList<AccessGranted> Grants() => AccessGranted.StandingIn(Events.Select(entry => entry.Event));

    internal IEnumerable<Guid> HoldersOf(AccessLevel access) =>
        Grants().Where(grant => grant.Access == access).Select(grant => grant.AccountId);
}

public sealed partial class SystemRecordProjection : SingleStreamProjection<SystemRecord, Guid>
{
    public SystemRecordProjection() => Name = "systems";

    public override SystemRecord Evolve(SystemRecord? snapshot, Guid id, IEvent e)
    {
        var before = snapshot ?? Registered(id, e);
        var isPushed = e.Data is ReadingsRecorded { ImportId: null };
        var system = before with
        {
            StreamVersion = e.Version,
            LastUnpushedVersion = isPushed ? before.LastUnpushedVersion : e.Version,
        };

        return e.Data switch
        {
            MeterEvent recorded when system.Meters.Contains(recorded.Meter) => system,
            MeterEvent recorded => system with { Meters = [.. system.Meters, recorded.Meter] },
            ProfileEvent profile => With(system, new Versioned(e.Version, profile.Stub())),
            SystemHandedOver handed => With(system, e.ToVersioned()) with { OwnerId = handed.OwnerId },
            _ => With(system, e.ToVersioned()),
        };
    }

    private static SystemRecord Registered(Guid id, IEvent first) =>
        new(id, ((SystemRegistered)first.Data).OwnerId, first.Timestamp, StreamVersion: 0, Events: [], Meters: []);

    private static SystemRecord With(SystemRecord system, Versioned added) =>
        system with
        {
            Events = [.. system.Events, added],
        };
}
