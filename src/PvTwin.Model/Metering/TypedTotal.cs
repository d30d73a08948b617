namespace PvTwin.Model.Metering;

/// <summary>The energy of some whole days, as on a bill.</summary>
public sealed record TypedTotal : TypedFigures
{
    public required DateOnly From { get; init; }

    /// <summary>The first day that the total no longer covers.</summary>
    public required DateOnly To { get; init; }

    private protected override MeterEvent ToEvent(string meter, LocalCalendar calendar, DateOnly today)
    {
        ValidateDay(From, today, "from");
        ValidateDay(To, today, "to");
        Require.That(To > From, "to", ReadingsInputMessages.EndNotAfterStart());

        var total = new EnergyTotalRecorded
        {
            EffectiveOn = From,
            Meter = meter,
            From = calendar.StartOf(From),
            To = calendar.StartOf(To),
        };
        var days = To.DayNumber - From.DayNumber;
        return WithFigures(total, maxKwh: Reading.MaxPowerKw * UnitFactors.HoursPerDay * days);
    }
}
