namespace PvTwin.Model.Germany;

/// <summary>One size tier of the statutory tariff, for commissioning between two days, both included.</summary>
public sealed record FeedInTier(
    DateOnly From,
    DateOnly Until,
    double UpToKwp,
    FeedInMode Mode,
    double EurPerKwh,
    bool IsProvisional
);

/// <summary>A rate, limit or published figure that holds between two days, both included.</summary>
/// <param name="Name">One of <see cref="Rates"/>.</param>
/// <param name="Value">In euros, kWp or as a fraction.</param>
/// <param name="Unit">The one in which tables give it.</param>
/// <param name="Until">Null while no end is known.</param>
public sealed record DatedRate(string Name, DateOnly From, DateOnly? Until, double Value, string Unit, string Source);

/// <summary>Published rates and prices that are the same for every system. Where rows overlap, the later one counts.</summary>
public sealed class MarketData(
    IReadOnlyList<FeedInTier> feedInTiers,
    IReadOnlyList<DatedRate> rates,
    DayAheadPrices dayAhead
)
{
    private readonly Dictionary<string, DatedRate[]> byName = rates
        .GroupBy(rate => rate.Name)
        .ToDictionary(named => named.Key, named => named.Reverse().ToArray());

    public IReadOnlyList<FeedInTier> FeedInTiers => feedInTiers;

    public IReadOnlyList<DatedRate> AllRates => rates;

    public DayAheadPrices DayAhead => dayAhead;

    /// <summary>Zero where no row holds.</summary>
    public double Rate(string name, DateOnly day) => Find(name, day)?.Value ?? 0;

    /// <summary>A figure that is published once a year. Where none holds, the last before stands in, or else the first.</summary>
    public double Latest(string name, DateOnly day) =>
        (
            Find(name, day)
            ?? byName[name].Where(rate => rate.From <= day).MaxBy(rate => rate.From)
            ?? byName[name].MinBy(rate => rate.From)!
        ).Value;

    public DatedRate? Find(string name, DateOnly day)
    {
        foreach (var rate in byName.GetValueOrDefault(name, []))
        {
            if (rate.From <= day && !(day > rate.Until))
            {
                return rate;
            }
        }

        return null;
    }
}
