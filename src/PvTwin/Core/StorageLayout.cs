using JasperFx.Events;
using JasperFx.Events.Projections;
using Marten;
using Marten.Events.Aggregation;
using Marten.Events.Projections;
using Marten.Schema;

namespace PvTwin.Core;

/// <summary>A table whose rows about a system are deleted when that system is rebuilt.</summary>
internal sealed record RebuiltTable(Type Document, string SystemColumn);

/// <summary>Stores what one projection makes of a system's whole stream.</summary>
internal delegate Task Replay(IDocumentSession session, IReadOnlyList<IEvent> stream);

/// <summary>
/// Marten's options, and what backup, restore and rebuild must know of each document and projection. Every table is
/// named by an alias, so that renaming a class moves no data.
/// </summary>
internal sealed class StorageLayout : StoreOptions
{
    private readonly HashSet<Type> originals = [];
    private readonly List<RebuiltTable> rebuiltTables = [];
    private readonly List<Replay> replays = [];

    /// <summary>The documents that a backup holds beside the streams.</summary>
    public IEnumerable<IDocumentType> Originals =>
        ((IReadOnlyStoreOptions)this).AllKnownDocumentTypes().Where(type => originals.Contains(type.DocumentType));

    public IReadOnlyList<RebuiltTable> RebuiltTables => rebuiltTables;

    public IReadOnlyList<Replay> Replays => replays;

    public static StorageLayout Of(IDocumentStore store) => (StorageLayout)store.Options;

    /// <summary>Adds a document that nothing could bring back. Backups hold it.</summary>
    public MartenRegistry.DocumentMappingExpression<T> Original<T>(string alias)
        where T : notnull
    {
        originals.Add(typeof(T));
        return Schema.For<T>().DocumentAlias(alias);
    }

    /// <summary>Adds a document that a projection or a review works out again. Backups leave it out.</summary>
    /// <param name="clearedOnRebuildBy">
    /// The column with the system's id. Left out, a rebuild keeps the document until the next review replaces it.
    /// </param>
    public MartenRegistry.DocumentMappingExpression<T> Derived<T>(string alias, string? clearedOnRebuildBy = null)
        where T : notnull
    {
        if (clearedOnRebuildBy is not null)
        {
            rebuiltTables.Add(new RebuiltTable(typeof(T), clearedOnRebuildBy));
        }

        return Schema.For<T>().DocumentAlias(alias);
    }

    /// <summary>Adds a document that holds only for this database, and that a restore must not bring back.</summary>
    public MartenRegistry.DocumentMappingExpression<T> NotBackedUp<T>(string alias)
        where T : notnull => Schema.For<T>().DocumentAlias(alias);

    /// <summary>Adds a projection that runs in the transaction of each write.</summary>
    public void Inline(IProjection projection, string name)
    {
        Projections.Add(projection, ProjectionLifecycle.Inline, name);
        replays.Add((session, stream) => projection.ApplyAsync(session, stream, CancellationToken.None));
    }

    /// <summary>Adds a projection that folds each stream into one document, in the transaction of each write.</summary>
    public void Inline<T>(SingleStreamProjection<T, Guid> projection)
        where T : class
    {
        Projections.Add(projection, ProjectionLifecycle.Inline);
        replays.Add(ReplayAsync);

        Task ReplayAsync(IDocumentSession session, IReadOnlyList<IEvent> stream)
        {
            T? document = null;
            foreach (var stored in stream)
            {
                document = projection.Evolve(document, stored.StreamId, stored);
            }

            session.Store(document!);
            return Task.CompletedTask;
        }
    }
}
