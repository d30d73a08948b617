using PvTwin.Core;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Streams;

namespace PvTwin.Outlooks;

/// <summary>Works out a system's energy by period or by quarter-hour.</summary>
internal static class EnergyOperations
{
    public static async Task<IReadOnlyList<EnergyItem>> PeriodsAsync(
        Readable target,
        EnergyQuery query,
        OperationContext context
    )
    {
        var projection = await query.ProjectAsync(target, context);
        return EnergySeries.Of(projection, query.By ?? EnergyStep.Month, query.From, query.To);
    }

    public static async Task<IReadOnlyList<EnergyInterval>> IntervalsAsync(
        Readable target,
        IntervalsQuery query,
        OperationContext context
    )
    {
        var energy = await SystemEnergy.LoadAsync(target, asOf: null, context);
        return energy.Intervals(query.From, query.To ?? DayAfter(query.From));
    }

    /// <summary>
    /// The next day. <see cref="DateOnly.MaxValue"/> has none and is returned as it is; the series refuses it.
    /// </summary>
    private static DateOnly DayAfter(DateOnly day) => day == DateOnly.MaxValue ? day : day.AddDays(1);
}
