namespace PvTwin.Model.Metering;

/// <summary>A figure in kWh for any of the channels.</summary>
public abstract record TypedFigures
{
    public const int MaxItems = 1000;

    public double? GenerationKwh { get; init; }

    public double? ConsumptionKwh { get; init; }

    public double? GridImportKwh { get; init; }

    public double? GridExportKwh { get; init; }

    public double? BatteryChargeKwh { get; init; }

    public double? BatteryDischargeKwh { get; init; }

    /// <exception cref="InvalidInputException">An item is out of range; the fault lies under <paramref name="field"/>.</exception>
    public static List<MeterEvent> ToEvents(
        IReadOnlyList<TypedFigures> items,
        string field,
        string meter,
        LocalCalendar calendar,
        DateOnly today
    )
    {
        Require.That(items.Count is >= 1 and <= MaxItems, field, $"must hold 1 to {MaxItems} items.");
        return
        [
            .. items.Select(
                (item, index) =>
                {
                    try
                    {
                        return item.ToEvent(meter, calendar, today);
                    }
                    catch (InvalidInputException fault)
                    {
                        throw fault.Under($"{field}[{index}]");
                    }
                }
            ),
        ];
    }

    private protected static void CheckDay(DateOnly day, DateOnly today, string field) =>
        Require.That(
            day.Year >= Reading.Earliest.Year && day <= today,
            field,
            $"must lie between {Reading.Earliest.Year} and today."
        );

    private protected abstract MeterEvent ToEvent(string meter, LocalCalendar calendar, DateOnly today);

    private protected MeterEvent Filled(ChannelFigures blank, double maxKwh)
    {
        long? Wh(double? kwh, Channel channel)
        {
            Require.Between(kwh, 0, maxKwh, channel.InApi() + "Kwh", "kWh");
            return kwh is { } given ? (long)Math.Round(1000 * given) : null;
        }

        var figures = blank with
        {
            GenerationWh = Wh(GenerationKwh, Channel.Generation),
            ConsumptionWh = Wh(ConsumptionKwh, Channel.Consumption),
            GridImportWh = Wh(GridImportKwh, Channel.GridImport),
            GridExportWh = Wh(GridExportKwh, Channel.GridExport),
            BatteryChargeWh = Wh(BatteryChargeKwh, Channel.BatteryCharge),
            BatteryDischargeWh = Wh(BatteryDischargeKwh, Channel.BatteryDischarge),
        };
        Require.That(
            figures.EnergyWh().Any(wh => wh is not null),
            "generationKwh",
            "no channel holds a value. Give at least one, such as this."
        );
        return figures;
    }
}

/// <summary>The energy of some whole days, as on a bill.</summary>
public sealed record TypedTotal : TypedFigures
{
    public required DateOnly From { get; init; }

    /// <summary>The first day that the total no longer covers.</summary>
    public required DateOnly To { get; init; }

    private protected override MeterEvent ToEvent(string meter, LocalCalendar calendar, DateOnly today)
    {
        CheckDay(From, today, "from");
        CheckDay(To, today, "to");
        Require.That(To > From, "to", "must lie after from. It is the first day that the total no longer covers.");
        return Filled(
            new EnergyTotalRecorded
            {
                EffectiveOn = From,
                Meter = meter,
                From = calendar.StartOf(From),
                To = calendar.StartOf(To),
            },
            Reading.MaxPowerKw * 24 * (To.DayNumber - From.DayNumber)
        );
    }
}

/// <summary>What the meter's counters showed at the start of a day.</summary>
public sealed record TypedStand : TypedFigures
{
    public required DateOnly On { get; init; }

    /// <summary>True for the first reading of a new device. Give the old one's last reading too, for the same day.</summary>
    public bool? IsNewDevice { get; init; }

    private protected override MeterEvent ToEvent(string meter, LocalCalendar calendar, DateOnly today)
    {
        CheckDay(On, today, "on");
        return Filled(
            new MeterRead
            {
                EffectiveOn = On,
                Meter = meter,
                At = calendar.StartOf(On),
                IsNewDevice = IsNewDevice == true ? true : null,
            },
            1e9
        );
    }
}
