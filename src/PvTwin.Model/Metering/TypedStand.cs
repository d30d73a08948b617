namespace PvTwin.Model.Metering;

/// <summary>What the meter's counters showed at the start of a day.</summary>
public sealed record TypedStand : TypedFigures
{
    private const double MaxRegisterKwh = 1e9;

    public required DateOnly On { get; init; }

    /// <summary>
    /// True for the first reading of a new device. Give the old one's last reading too, for the same day.
    /// </summary>
    public bool? IsNewDevice { get; init; }

    private protected override MeterEvent ToEvent(string meter, LocalCalendar calendar, DateOnly today)
    {
        ValidateDay(On, today, "on");

        var reading = new MeterRead
        {
            EffectiveOn = On,
            Meter = meter,
            At = calendar.StartOf(On),
            IsNewDevice = IsNewDevice == true ? true : null,
        };
        return WithFigures(reading, MaxRegisterKwh);
    }
}
