using Marten;
using PvTwin.Core;
using PvTwin.Model.Research;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Streams;

namespace PvTwin.Research;

/// <summary>A metered year of a system that has consented to some account's research.</summary>
public sealed record StoredYear(string Id, Guid SystemId, SystemYear Figures)
{
    /// <summary>A column of its own, like the three after it, so that all years can be compared without loading them.</summary>
    public int Year => Figures.Year;

    public bool HasIntervals => Figures.HasIntervals;

    public double SelfConsumptionShare => Figures.SelfConsumptionShare;

    public double SelfSufficiency => Figures.SelfSufficiency;
}

/// <param name="Id">The system's.</param>
public sealed record StoredChanges(Guid Id, IReadOnlyList<SystemChange> Changes);

internal static class StoredSamples
{
    /// <summary>Replaces what research holds of a system. Without a consent, that is nothing.</summary>
    public static void Store(SystemRecord system, Projection projection, OperationContext context)
    {
        var (id, isWanted) = (system.Id, system.ResearcherIds.Length > 0);
        List<StoredYear> years = isWanted
            ? [.. Sampling.Years(projection).Select(year => new StoredYear($"{id:N}/{year.Year}", id, year))]
            : [];
        var kept = years.Select(year => year.Year).ToArray();
        context.Session.DeleteWhere<StoredYear>(year => year.SystemId == id && !year.Year.IsOneOf(kept));
        context.Session.Store<StoredYear>(years);
        if (isWanted && Sampling.Changes(projection).ToList() is [_, ..] changes)
        {
            context.Session.Store(new StoredChanges(id, changes));
        }
        else
        {
            context.Session.Delete<StoredChanges>(id);
        }
    }
}
