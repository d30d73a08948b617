using System.Collections;

namespace PvTwin.Model.Metering;

/// <summary>
/// The totals and register readings that begin in a <see cref="MeterWeek"/>, in the order of their first recording.
/// </summary>
internal sealed class WeekTotals(IEnumerable<PeriodTotal> known) : IReadOnlyCollection<PeriodTotal>
{
    private readonly List<PeriodTotal> totals = [.. known];

    public int Count => totals.Count;

    /// <summary>How many values were superseded by clearly different ones.</summary>
    public int Replaced { get; private set; }

    /// <summary>
    /// Adds a total or register reading. If one for the same time is known, only the given channels of it are updated.
    /// </summary>
    /// <returns>Whether anything changed.</returns>
    public bool Set(PeriodTotal total)
    {
        var index = totals.FindIndex(other => (other.From, other.To, other.Kind) == (total.From, total.To, total.Kind));
        if (index < 0)
        {
            totals.Add(total);
            return true;
        }

        var knownWh = totals[index].EnergyWh;
        Replaced += knownWh.Zip(total.EnergyWh, IsClearlyReplaced).Count(isReplaced => isReplaced);

        long?[] updatedWh = [.. knownWh.Zip(total.EnergyWh, EffectiveWh)];
        totals[index] = total with { EnergyWh = updatedWh };
        return !updatedWh.SequenceEqual(knownWh);
    }

    /// <summary>Voids one channel of the totals and register readings that lie wholly within the period.</summary>
    /// <returns>Whether anything changed.</returns>
    public bool Void(Channel channel, DateTimeOffset from, DateTimeOffset to)
    {
        var changed = false;
        foreach (var total in totals)
        {
            if (total.LiesWithin(from, to) && total.ValidWh(channel) is { } wh)
            {
                total.EnergyWh[(int)channel] = StoredValue.Voided(wh);
                changed = true;
            }
        }

        return changed;
    }

    public IEnumerator<PeriodTotal> GetEnumerator() => totals.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static bool IsClearlyReplaced(long? knownWh, long? laterWh) =>
        knownWh is { } known && laterWh is { } later && StoredValue.IsClearlyReplaced(known, later);

    /// <summary>The later value counts, unless it is absent or only repeats a value that was voided.</summary>
    private static long? EffectiveWh(long? knownWh, long? laterWh)
    {
        if (knownWh is not { } known || laterWh is not { } later)
        {
            return laterWh ?? knownWh;
        }

        return StoredValue.IsVoidOf(known, later) ? known : later;
    }
}
