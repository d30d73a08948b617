using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Outlooks;

/// <summary>The market data, the day, the rules and any what-if events with which an outlook is made.</summary>
public sealed record Viewpoint(MarketData Market, DateOnly Today)
{
    /// <summary>
    /// A day to look from: nothing that took effect on or after it is used. Left out, the view is today's and also
    /// follows the events recorded for today and later.
    /// </summary>
    public DateOnly? AsOf { get; init; }

    /// <summary>The events of a what-if. They count whatever their date.</summary>
    public IReadOnlyList<OwnerEvent> Supposed { get; init; } = [];

    public Rules Rules { get; init; } = Rules.Germany;

    /// <summary>The energy of each year of life, to be used instead of the simulated one.</summary>
    public IReadOnlyList<YearlyEnergy>? YearlyEnergy { get; init; }
}
