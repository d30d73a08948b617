using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Outlooks;

/// <summary>All that is known of a system at one version of its stream.</summary>
public sealed record SystemState(SystemFacts Facts, MeterHistory Readings, long Version)
{
    /// <param name="stream">A whole stream, or its beginning.</param>
    public static SystemState Of(IReadOnlyList<Versioned> stream)
    {
        var facts = new SystemFacts(stream);
        var undoneAt = facts
            .All.Where(entry => entry.Event is ImportUndone)
            .ToLookup(entry => (Guid?)((ImportUndone)entry.Event).ImportId, entry => entry.Version);
        var readings = stream.Where(entry =>
            entry.Event is MeterEvent recorded
            && !facts.IsRetracted(entry.Version)
            && !undoneAt[recorded.ImportId].Any(version => version > entry.Version)
        );
        return new SystemState(
            facts,
            MeterHistory.Of(readings.Select(entry => (MeterEvent)entry.Event)),
            stream[^1].Version
        );
    }
}
