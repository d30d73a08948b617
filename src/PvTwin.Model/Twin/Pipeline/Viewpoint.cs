using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Outlooks;

/// <summary>How to look at a system.</summary>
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

    /// <summary>One for each year of life, in place of the simulation.</summary>
    public IReadOnlyList<YearlyEnergy>? YearlyEnergy { get; init; }
}
