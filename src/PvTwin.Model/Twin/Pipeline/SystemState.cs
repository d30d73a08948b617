using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Outlooks;

/// <summary>All that is known of a system at one version of its stream.</summary>
public sealed record SystemState(SystemFacts Facts, MeterHistory Readings, long Version)
{
    /// <summary>Folds a stream, leaving out readings that were retracted or whose import was undone.</summary>
    /// <param name="stream">A whole stream, or its beginning.</param>
    public static SystemState Of(IReadOnlyList<Versioned> stream)
    {
        var facts = new SystemFacts(stream);
        var undoVersionsByImport = facts
            .All.Where(entry => entry.Event is ImportUndone)
            .ToLookup(entry => (Guid?)((ImportUndone)entry.Event).ImportId, entry => entry.Version);

        List<MeterEvent> readingsInForce = [];
        foreach (var entry in stream)
        {
            if (entry.Event is not MeterEvent reading || facts.IsRetracted(entry.Version))
            {
                continue;
            }

            var isUndoneLater = undoVersionsByImport[reading.ImportId].Any(version => version > entry.Version);
            if (!isUndoneLater)
            {
                readingsInForce.Add(reading);
            }
        }

        return new SystemState(facts, MeterHistory.Of(readingsInForce), stream[^1].Version);
    }
}
