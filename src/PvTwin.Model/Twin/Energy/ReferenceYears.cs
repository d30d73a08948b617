using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Energy;

/// <summary>
/// The years of the system's own quarter-hours on which time without readings is simulated. Each place in the year is taken
/// from the meters if they ever recorded it, newest first, else from the typical year.
/// </summary>
internal sealed class ReferenceYears
{
    /// <summary>Three years even out the weather; older ones say little about today's household.</summary>
    private const int MaxCount = 3;

    private readonly MeteredPast past;
    private readonly List<Equipment> equipments = [];

    /// <summary>By place and year: the slot, and its day's place in <see cref="equipments"/>.</summary>
    private readonly (int Slot, int Day)[] sources = new (int, int)[MaxCount * QuarterHours.PerYear];

    private readonly int[] found = new int[QuarterHours.PerYear];
    private readonly Dictionary<Setup, DriverSeries[]> bySetup = new(ReferenceEqualityComparer.Instance);

    /// <param name="real">The plant that the meters saw, aged as they show.</param>
    public ReferenceYears(MeteredPast past, Plant real)
    {
        this.past = past;
        var (best, open) = (new Evidence[QuarterHours.PerYear], sources.Length);
        foreach (
            var day in past
                .MeteredDays.Reverse()
                .Select(metered => metered.Day)
                .Where(day => day.Date is not { Month: 2, Day: 29 })
                .TakeWhile(_ => open > 0)
        )
        {
            equipments.Add(real.On(day.Date));
            for (
                var slot = Math.Max(day.FromSlot, past.Series.FromSlot);
                slot < Math.Min(day.ToSlot, past.Series.ToSlot);
                slot++
            )
            {
                var (evidence, place) = (past.EvidenceAt(slot), QuarterHours.OfYear(slot));
                if (evidence > best[place])
                {
                    (best[place], found[place]) = (evidence, 0);
                }

                if (evidence != Evidence.None && evidence == best[place] && found[place] < MaxCount)
                {
                    sources[(place * MaxCount) + found[place]++] = (slot, equipments.Count - 1);
                    open -= evidence == Evidence.Full ? 1 : 0;
                }
            }
        }

        Count = Math.Clamp((int)Math.Round(found.Average()), 1, MaxCount);
        MeteredShare = 1 - (found.AsSpan().Count(0) / (double)found.Length);
    }

    public int Count { get; }

    /// <summary>The share of the year's places that rest on readings.</summary>
    public double MeteredShare { get; }

    /// <summary>The share of these years whose import is spread from totals that span the seasons.</summary>
    public double SeasonlessShare() =>
        past.Seasonless.Count == 0
            ? 0
            : found
                .Index()
                .SelectMany(place => sources.Skip(place.Index * MaxCount).Take(Math.Min(place.Item, Count)))
                .Count(source =>
                    past.EvidenceAt(source.Slot) != Evidence.Full
                    && past.Seasonless.Any(total => source.Slot >= total.FromSlot && source.Slot < total.ToSlot)
                ) / (double)(Count * found.Length);

    /// <param name="model">Fills the places that were never metered.</param>
    public DriverSeries[] For(Setup setup, SyntheticYear model)
    {
        if (bySetup.TryGetValue(setup, out var known))
        {
            return known;
        }

        var years = bySetup[setup] = [
            .. Enumerable.Range(0, Count).Select(_ => new DriverSeries(QuarterHours.PerYear)),
        ];
        for (var place = 0; place < found.Length; place++)
        {
            for (var year = 0; year < years.Length; year++)
            {
                if (found[place] == 0)
                {
                    years[year]
                        .Set(
                            place,
                            place,
                            Drivers.Net(setup.PvShares[place] * model.PvFactor, model.ConsumptionKwh(place, setup)),
                            1,
                            setup,
                            setup
                        );
                    continue;
                }

                var (slot, day) = sources[(place * MaxCount) + (year % found[place])];
                years[year]
                    .Set(
                        place,
                        place,
                        Drivers.Behind(past.Series[slot]),
                        equipments[day].PvLevelKwh,
                        equipments[day].Setup,
                        setup
                    );
            }
        }

        return years;
    }
}
