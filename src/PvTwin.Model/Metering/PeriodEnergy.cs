namespace PvTwin.Model.Metering;

/// <summary>
/// One channel's energy over a period that is longer than an interval. Negative where a counter fell.
/// </summary>
internal readonly record struct PeriodEnergy(DateTimeOffset From, DateTimeOffset To, double Kwh)
{
    /// <summary>The totals among a meter's figures, and then the energy between its register readings.</summary>
    public static IEnumerable<PeriodEnergy> In(IEnumerable<PeriodTotal> figures, Channel channel)
    {
        var valid = figures.Where(figure => figure.ValidWh(channel) is not null).ToList();
        var totals = valid
            .Where(figure => figure.Kind == FigureKind.Total)
            .Select(total => new PeriodEnergy(total.From, total.To, KwhOf(total, channel)));

        // On the day of an exchange, the old device's last reading comes before the new one's first.
        var registerReadings = valid
            .Where(figure => figure.Kind != FigureKind.Total)
            .OrderBy(reading => reading.From)
            .ThenBy(reading => reading.Kind)
            .ToList();
        return totals.Concat(Between(registerReadings, channel));
    }

    /// <summary>
    /// The energy from each register reading to the next. A new device's first reading closes no period, as its counter
    /// starts anew.
    /// </summary>
    private static IEnumerable<PeriodEnergy> Between(List<PeriodTotal> registerReadings, Channel channel)
    {
        foreach (var (earlier, later) in registerReadings.Zip(registerReadings.Skip(1)))
        {
            if (later.Kind == FigureKind.RegisterReading)
            {
                yield return new PeriodEnergy(
                    earlier.From,
                    later.From,
                    KwhOf(later, channel) - KwhOf(earlier, channel)
                );
            }
        }
    }

    private static double KwhOf(PeriodTotal figure, Channel channel) =>
        figure.ValidWh(channel).GetValueOrDefault() / (double)UnitFactors.WhPerKwh;
}
