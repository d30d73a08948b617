using Marten;
using PvTwin.Core;
using PvTwin.Streams;

namespace PvTwin.Outlooks;

internal static class CatchUp
{
    /// <summary>Among more systems than this, some are always being written to, and an answer cannot wait.</summary>
    private const int MaxSystems = 100;

    /// <summary>
    /// Reviews now those systems whose outlook lacks a write, unless there are too many systems in all.
    /// </summary>
    public static async Task IfFewAsync(IQueryable<SystemRecord> systems, OperationContext context)
    {
        var ids = await systems.Select(system => system.Id).Take(MaxSystems + 1).ToListAsync(context.Cancellation);
        if (ids.Count is 0 or > MaxSystems)
        {
            return;
        }

        var query = $"""
            select s.id from {Schemas.Data}.mt_streams s left join {Schemas.Data}.mt_doc_outlook o on o.id = s.id
            where s.id = any($1) and {Freshness.IsOutOfDateSql(streamVersion: "s.version")}
            """;
        var behind = await context.Session.RowsAsync(
            query,
            [ids.ToArray()],
            row => row.GetGuid(0),
            context.Cancellation
        );
        foreach (var id in behind)
        {
            try
            {
                await context.Bus.InvokeAsync(new ReviewSystem(id), context.Cancellation);
            }
            catch (Exception fault) when (!context.Cancellation.IsCancellationRequested && !Outage.Caused(fault))
            {
                // Wolverine has logged it. One system that cannot be projected must not hide the others.
            }
        }
    }
}
