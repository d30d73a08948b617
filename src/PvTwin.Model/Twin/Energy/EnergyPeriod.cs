using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Energy;

/// <summary>The energy of some days in which no fact changes. It includes <c>From</c> and excludes <c>To</c>.</summary>
internal sealed record EnergyPeriod(DateOnly From, DateOnly To, EnergyFlows Flows)
{
    public double MeteredDays { get; init; }

    /// <summary>What a feed-in cap cut from the simulated generation.</summary>
    public double CurtailedKwh { get; init; }

    /// <summary>Self-consumed energy times what each interval's price lay above the base price.</summary>
    public double ShapedSavingsEur { get; init; }

    /// <summary>The same for grid import.</summary>
    public double ShapedImportEur { get; init; }

    /// <summary>What the price lay above the base price, as a mean over time.</summary>
    public double MeanShapeEurPerKwh { get; init; }

    /// <summary>Export at negative prices, while that matters.</summary>
    public double NegativePriceExportKwh { get; init; }

    /// <summary>The battery's full cycles before the period.</summary>
    public double BatteryCycles { get; init; }

    /// <summary>Its capacity within the charge window, in the middle of the period.</summary>
    public double BatteryKwh { get; init; }

    public int Days => To.DayNumber - From.DayNumber;

    public DateOnly LastDay => To.AddDays(-1);

    public DateOnly Middle => Dates.Middle(From, To);

    /// <summary>The share of its days that lies in a span; not above zero if none does.</summary>
    public double ShareWithin(DateOnly from, DateOnly to) =>
        (Dates.Earlier(to, To).DayNumber - Dates.Later(from, From).DayNumber) / (double)Days;

    /// <summary>Joins each period to the one before, unless it begins on a day that must stay an edge.</summary>
    public static List<EnergyPeriod> Joined(IEnumerable<EnergyPeriod> periods, Func<DateOnly, bool> isEdge)
    {
        List<EnergyPeriod> joined = [];
        foreach (var next in periods)
        {
            if (joined is not [.., var last] || isEdge(next.From))
            {
                joined.Add(next);
                continue;
            }

            joined[^1] = last with
            {
                To = next.To,
                Flows = last.Flows + next.Flows,
                MeteredDays = last.MeteredDays + next.MeteredDays,
                CurtailedKwh = last.CurtailedKwh + next.CurtailedKwh,
                ShapedSavingsEur = last.ShapedSavingsEur + next.ShapedSavingsEur,
                ShapedImportEur = last.ShapedImportEur + next.ShapedImportEur,
                MeanShapeEurPerKwh = double.Lerp(
                    last.MeanShapeEurPerKwh,
                    next.MeanShapeEurPerKwh,
                    next.Days / (double)(last.Days + next.Days)
                ),
                NegativePriceExportKwh = last.NegativePriceExportKwh + next.NegativePriceExportKwh,
            };
        }

        return joined;
    }
}
