using Marten;
using PvTwin.Core;
using PvTwin.Streams;

namespace PvTwin.Readings;

/// <summary>The one intake for all readings, and the read models that are kept in step with them.</summary>
internal sealed class ReadingsFeature : Feature, ISystemErasureHook
{
    public override void AddStorage(StorageLayout storage)
    {
        storage.Inline(new StoredWeekProjection(), "weeks");
        storage.Derived<StoredWeek>("week", clearedOnRebuildBy: "system_id").Duplicate(week => week.SystemId);

        storage.Inline(new StoredImportProjection(), "imports");
        storage.Derived<StoredImport>("import", clearedOnRebuildBy: "system_id").Duplicate(import => import.SystemId);
    }

    public Task EraseSystemsAsync(Guid[] ids, OperationContext context)
    {
        context.Session.DeleteWhere<StoredWeek>(week => week.SystemId.IsOneOf(ids));
        context.Session.DeleteWhere<StoredImport>(import => import.SystemId.IsOneOf(ids));
        return Task.CompletedTask;
    }
}
