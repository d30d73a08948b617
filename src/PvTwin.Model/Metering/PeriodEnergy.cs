namespace PvTwin.Model.Metering;

/// <summary>One channel's energy over a period that is longer than an interval. Negative where a counter fell.</summary>
internal readonly record struct PeriodEnergy(DateTimeOffset From, DateTimeOffset To, double Kwh)
{
    /// <summary>The totals among a meter's figures, and what lies between its stands. A new device's first stand closes no period.</summary>
    public static IEnumerable<PeriodEnergy> In(IEnumerable<PeriodTotal> figures, Channel channel)
    {
        var standing = figures
            .Where(figure => figure.EnergyWh[(int)channel] >= 0)
            .ToLookup(figure => figure.Kind == FigureKind.Total);
        double Kwh(PeriodTotal figure) => figure.EnergyWh[(int)channel].GetValueOrDefault() / 1000.0;
        var stands = standing[false].OrderBy(stand => stand.From).ThenBy(stand => stand.Kind).ToList();
        return standing[true]
            .Select(total => new PeriodEnergy(total.From, total.To, Kwh(total)))
            .Concat(
                stands
                    .Zip(stands.Skip(1))
                    .Where(pair => pair.Second.Kind == FigureKind.Stand)
                    .Select(pair => new PeriodEnergy(
                        pair.First.From,
                        pair.Second.From,
                        Kwh(pair.Second) - Kwh(pair.First)
                    ))
            );
    }
}
