using PvTwin.Model;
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
    /// The version of the last event that is not a push of readings. Only such events ask for a review.
    /// </summary>
    public long LastUnpushedVersion { get; init; }

    /// <summary>The name in lower case, for searching and sorting.</summary>
    public string SearchName => Name.ToLowerInvariant();

    public string Name => Facts().Spec.Name;

    /// <summary>The accounts that may read it, besides its owner.</summary>
    public Guid[] ReaderIds =>
        [.. Grants().Where(grant => grant.Access != AccessLevel.Research).Select(grant => grant.AccountId)];

    /// <summary>The accounts that may count it in research.</summary>
    public Guid[] ResearcherIds => [.. HoldersOf(AccessLevel.Research)];

    public SystemFacts Facts() => new(Events);

    public IReadOnlyList<AccessGranted> Grants() => AccessGranted.StandingIn(Events.Select(entry => entry.Event));

    internal IEnumerable<Guid> HoldersOf(AccessLevel access) =>
        Grants().Where(grant => grant.Access == access).Select(grant => grant.AccountId);
}
