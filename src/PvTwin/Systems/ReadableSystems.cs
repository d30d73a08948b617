using Marten;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Streams;

namespace PvTwin.Systems;

/// <summary>Finds the systems that a caller may read.</summary>
internal static class ReadableSystems
{
    public static Task<Page<SystemView>> ListAsync(Caller caller, PageQuery query, OperationContext context)
    {
        var oldestFirst = context
            .Session.SystemsReadableBy(caller)
            .OrderBy(system => system.RegisteredAt)
            .ThenBy(system => system.Id);
        return query.FetchAsync(oldestFirst, system => SystemView.Of(system, caller), context.Cancellation);
    }

    /// <returns>Null if the caller may read several systems, or none.</returns>
    public static async Task<Guid?> OnlyIdAsync(Caller caller, OperationContext context)
    {
        var ids = await context
            .Session.SystemsReadableBy(caller)
            .Select(system => system.Id)
            .Take(2)
            .ToListAsync(context.Cancellation);
        return ids is [var only] ? only : null;
    }
}
