using Marten;
using PvTwin.Fleet;
using PvTwin.Hosting;
using PvTwin.Systems;
using Wolverine;

namespace PvTwin.Outlooks;

internal static class CatchUp
{
    /// <summary>Among more systems than this, some are always being written to, and an answer cannot wait for them.</summary>
    private const int MaxSystems = 100;

    /// <summary>Reviews now those of the systems whose review is still to come, unless they are too many in all.</summary>
    public static async Task IfFewAsync(
        IQueryable<SystemRecord> systems,
        IQuerySession session,
        IMessageBus bus,
        CancellationToken cancellation
    )
    {
        var written = await systems
            .Select(system => new { system.Id, system.StreamVersion })
            .Take(MaxSystems + 1)
            .ToListAsync(cancellation);
        if (written.Count is 0 or > MaxSystems)
        {
            return;
        }

        var ids = written.Select(system => system.Id).ToArray();
        var reviewed = (
            await session
                .Query<FleetEntry>()
                .Where(entry => entry.Id.IsOneOf(ids))
                .Select(entry => new { entry.Id, entry.StreamVersion })
                .ToListAsync(cancellation)
        ).ToDictionary(entry => entry.Id, entry => entry.StreamVersion);
        foreach (var system in written.Where(system => system.StreamVersion > reviewed.GetValueOrDefault(system.Id)))
        {
            try
            {
                await bus.InvokeAsync(new ReviewSystem(system.Id), cancellation);
            }
            catch (Exception fault) when (!cancellation.IsCancellationRequested && !Problems.IsOutage(fault))
            {
                // Wolverine has logged it. One system that cannot be projected must not hide the others.
            }
        }
    }
}
