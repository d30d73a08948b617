using Marten;
using PvTwin.Core;
using PvTwin.Model.Research;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Streams;

namespace PvTwin.Research;

/// <summary>
/// A metered year of a system that has consented to some account's research. Its properties repeat some figures for
/// columns of their own, so that all years can be compared without loading them.
/// </summary>
public sealed record StoredYear(string Id, Guid SystemId, SystemYear Figures)
{
    public int Year => Figures.Year;

    public bool HasIntervals => Figures.HasIntervals;

    public double SelfConsumptionShare => Figures.SelfConsumptionShare;

    public double SelfSufficiency => Figures.SelfSufficiency;
}

/// <summary>The changes to a consenting system that have a metered year before and after them.</summary>
/// <param name="Id">The id of the system.</param>
public sealed record StoredChanges(Guid Id, IReadOnlyList<SystemChange> Changes);

/// <summary>Stores the figures that research needs of a system, at each review.</summary>
internal static class StoredSamples
{
    /// <summary>Replaces what research holds of a system. Without a consent, that is nothing.</summary>
    public static void Store(SystemRecord system, Projection projection, OperationContext context)
    {
        var hasConsent = system.ResearcherIds.Length > 0;
        ReplaceYears(system.Id, hasConsent ? [.. Sampling.Years(projection)] : [], context.Session);
        ReplaceChanges(system.Id, hasConsent ? [.. Sampling.Changes(projection)] : [], context.Session);
    }

    private static void ReplaceYears(Guid systemId, List<SystemYear> years, IDocumentSession session)
    {
        var keptYears = years.Select(figures => figures.Year).ToArray();
        session.DeleteWhere<StoredYear>(stored => stored.SystemId == systemId && !stored.Year.IsOneOf(keptYears));
        foreach (var figures in years)
        {
            session.Store(new StoredYear($"{systemId:N}/{figures.Year}", systemId, figures));
        }
    }

    private static void ReplaceChanges(Guid systemId, List<SystemChange> changes, IDocumentSession session)
    {
        if (changes.Count == 0)
        {
            session.Delete<StoredChanges>(systemId);
        }
        else
        {
            session.Store(new StoredChanges(systemId, changes));
        }
    }
}
