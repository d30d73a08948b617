using Marten;
using PvTwin.Core;
using PvTwin.Identity;
using PvTwin.Model.Twin;
using PvTwin.Model.Words;
using Weasel.Postgresql.Tables;

namespace PvTwin.Streams;

/// <summary>A system's stream, the record that is folded from it, and who may use it.</summary>
internal sealed class StreamsFeature : Feature, IPushKeyHook, IAccessEndHook, ISystemErasureHook
{
    public override void AddServices(IServiceCollection services, ServiceSettings settings) =>
        services.AddSingleton(new RouteDocument(typeof(SystemRecord), $"{Schemas.Data}.mt_doc_system"));

    public override void AddStorage(StorageLayout storage)
    {
        foreach (var (type, name) in EventTypes.Names)
        {
            storage.Events.MapEventType(type, name);
        }

        storage.Inline(new SystemRecordProjection());
        storage
            .Derived<SystemRecord>("system", clearedOnRebuildBy: "id")
            .Duplicate(system => system.OwnerId)
            .Duplicate(system => system.SearchName)
            .Duplicate(system => system.ReaderIds, configure: index => index.Method = IndexMethod.gin)
            .Duplicate(system => system.ResearcherIds, configure: index => index.Method = IndexMethod.gin);
    }

    public Task CheckPushKeyAsync(Caller caller, Guid systemId, OperationContext context) =>
        SystemAccess.LoadAsync(caller, systemId, Privilege.Manage, context);

    public Task<Message?> EndAccessAsync(AccessChange change, OperationContext context)
    {
        foreach (var accountId in change.WhoLost(Audience.Managers))
        {
            PushKeys.Revoke(change.SystemId, accountId, context);
        }

        return Task.FromResult<Message?>(null);
    }

    /// <remarks>Marten's own deletion of a stream is not part of a session's transaction.</remarks>
    public Task EraseSystemsAsync(Guid[] ids, OperationContext context)
    {
        PushKeys.RevokeAll(ids, context);
        context.Session.DeleteWhere<SystemRecord>(system => system.Id.IsOneOf(ids));
        context.Session.QueueSqlCommand($"delete from {Schemas.Data}.mt_events where stream_id = any(?)", ids);
        context.Session.QueueSqlCommand($"delete from {Schemas.Data}.mt_streams where id = any(?)", ids);
        return Task.CompletedTask;
    }
}
