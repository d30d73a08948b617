using JasperFx.Events;
using Marten.Events.Aggregation;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Streams;

/// <summary>Folds a stream into its <see cref="SystemRecord"/>.</summary>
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
            ProfileEvent profile => WithEvent(system, new Versioned(e.Version, profile.Stub())),
            SystemHandedOver handed => WithEvent(system, e.ToVersioned()) with { OwnerId = handed.OwnerId },
            _ => WithEvent(system, e.ToVersioned()),
        };
    }

    private static SystemRecord Registered(Guid id, IEvent first) =>
        new(id, ((SystemRegistered)first.Data).OwnerId, first.Timestamp, StreamVersion: 0, Events: [], Meters: []);

    private static SystemRecord WithEvent(SystemRecord system, Versioned added) =>
        system with
        {
            Events = [.. system.Events, added],
        };
}
