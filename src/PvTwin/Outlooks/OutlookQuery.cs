using PvTwin.Core;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Streams;

namespace PvTwin.Outlooks;

public record OutlookQuery
{
    /// <summary>Look from 00:00 local time on this day: nothing that took effect on or after it is used.</summary>
    public DateOnly? AsOf { get; init; }

    /// <summary>Use only the events up to this version of the stream.</summary>
    public long? Version { get; init; }

    /// <summary>Works out a projection for this request. Nothing is stored.</summary>
    /// <param name="whatIfEvents">What-if events, which count as if they had been recorded.</param>
    internal async Task<Projection> ProjectAsync(
        Readable target,
        OperationContext context,
        IReadOnlyList<OwnerEvent>? whatIfEvents = null
    )
    {
        var state = await context.Session.LoadStateAsync(target.System, Version, context.Cancellation);
        var today = await context.ViewpointTodayAsync(state);
        return new Projection(state, today with { AsOf = AsOf, Supposed = whatIfEvents ?? [] });
    }
}
