using PvTwin.Market;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Hosting;

/// <summary>What a decision needs besides the stream: the time, the market data and the operator's settings.</summary>
public sealed class World(TimeProvider clock, MarketBook markets, ServiceSettings settings)
{
    public DateTimeOffset Now => clock.GetUtcNow();

    public ServiceSettings Settings => settings;

    /// <summary>In Germany, for what belongs to no one system.</summary>
    public DateOnly Today => LocalCalendar.For(null).DayOf(Now);

    public DateOnly TodayOf(SystemFacts facts) => facts.Calendar.DayOf(Now);

    public ValueTask<MarketState> MarketAsync() => markets.CurrentAsync();
}
