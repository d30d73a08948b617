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

    /// <exception cref="InvalidInputException">
    /// An item is out of range; the error names it under <paramref name="field"/>.
    /// </exception>
    public static List<MeterEvent> ToEvents(
        IReadOnlyList<TypedFigures> items,
        string field,
        string meter,
        LocalCalendar calendar,
        DateOnly today
    )
    {
        Require.That(items.Count is >= 1 and <= MaxItems, field, ReadingsInputMessages.WrongItemCount(MaxItems));

        List<MeterEvent> events = [];
        foreach (var (index, item) in items.Index())
        {
            try
            {
                events.Add(item.ToEvent(meter, calendar, today));
            }
            catch (InvalidInputException error)
            {
                throw error.Under($"{field}[{index}]");
            }
        }

        return events;
    }

    private protected static void ValidateDay(DateOnly day, DateOnly today, string field)
    {
        var firstYear = Reading.Earliest.Year;
        Require.That(day.Year >= firstYear && day <= today, field, ReadingsInputMessages.DayOutOfRange(firstYear));
    }

    private protected abstract MeterEvent ToEvent(string meter, LocalCalendar calendar, DateOnly today);

    /// <summary>The event with these figures in it. At least one must be given.</summary>
    private protected MeterEvent WithFigures(ChannelFigures blank, double maxKwh)
    {
        var figures = blank with
        {
            GenerationWh = ValidatedWh(GenerationKwh, Channel.Generation, maxKwh),
            ConsumptionWh = ValidatedWh(ConsumptionKwh, Channel.Consumption, maxKwh),
            GridImportWh = ValidatedWh(GridImportKwh, Channel.GridImport, maxKwh),
            GridExportWh = ValidatedWh(GridExportKwh, Channel.GridExport, maxKwh),
            BatteryChargeWh = ValidatedWh(BatteryChargeKwh, Channel.BatteryCharge, maxKwh),
            BatteryDischargeWh = ValidatedWh(BatteryDischargeKwh, Channel.BatteryDischarge, maxKwh),
        };

        var hasAnyFigure = figures.EnergyWh().Any(wh => wh is not null);
        Require.That(hasAnyFigure, Channel.Generation.FieldName(), ReadingsInputMessages.NoValue());
        return figures;
    }

    private static long? ValidatedWh(double? kwh, Channel channel, double maxKwh)
    {
        if (kwh is not { } given)
        {
            return null;
        }

        Require.Between(given, min: 0, maxKwh, channel.FieldName(), ReadingsInputMessages.ExpectedKwh());
        return (long)Math.Round(UnitFactors.WhPerKwh * given);
    }
}
