using PvTwin.Formats.Meters;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Words;

namespace PvTwin.Readings;

/// <summary>Checked readings as events, with what is doubtful about them.</summary>
internal sealed record ReadingsBatch(IReadOnlyList<MeterEvent> Events, IReadOnlyList<Message> Warnings)
{
    /// <summary>
    /// Whether a logger pushed them. A push is small and frequent, so it asks for no review of its own.
    /// </summary>
    public bool IsPush { get; init; }

    /// <summary>The meanings of a file's columns, if the owner gave new ones. They are recorded with it.</summary>
    public ColumnsMapped? Mapping { get; init; }

    /// <summary>Whether to work out what would be stored, and store nothing.</summary>
    public bool IsDryRun { get; init; }
}

/// <summary>
/// The pure part of the intake: it checks readings against the clock and against the system's facts, and turns them
/// into events. <see cref="RecordReadings"/> stores them.
/// </summary>
/// <param name="meter">The meter's name as it was given; null for the default.</param>
internal sealed class ReadingsIntake(SystemFacts facts, string? meter, DateTimeOffset now)
{
    public string Meter { get; } = ReadingsAdmission.MeterName(meter);

    private DateOnly Today => facts.Calendar.DayOf(now);

    public ReadingsBatch FromPush(ReadingsPush push)
    {
        var batch = FromSeries(push.ToReadings(facts.Calendar), importId: null, timeField: "start");
        return batch with { IsPush = true };
    }

    /// <param name="importId">The id by which the readings can be undone.</param>
    /// <param name="timeField">The field to blame for readings from the future.</param>
    public ReadingsBatch FromSeries(MeterReadings series, Guid? importId, string timeField)
    {
        var (readings, clockWarnings) = ReadingsAdmission.AgainstClock(series, now, timeField);
        var events = readings.ToEvents(Meter, facts.Calendar, importId);
        var plausibilityWarnings = ReadingsAdmission.Warnings(readings, facts);
        return new ReadingsBatch(events, [.. clockWarnings.AsMessages(), .. plausibilityWarnings.AsMessages()]);
    }

    /// <summary>Checks a file as a series is checked, and also returns the report on its import.</summary>
    public (ReadingsBatch Batch, ImportReport Report) FromFile(MeterFile file, Guid? importId)
    {
        var (readings, report) = file.Admit(now, facts);
        var events = readings.ToEvents(Meter, facts.Calendar, importId);
        var batch = new ReadingsBatch(events, report.Warnings.AsMessages()) { Mapping = NewMappingIn(file) };
        return (batch, report);
    }

    public ReadingsBatch FromTotals(IReadOnlyList<TypedTotal> totals)
    {
        var events = TypedFigures.ToEvents(totals, "totals", Meter, facts.Calendar, Today);
        var periods = MeterHistory.Of(events).PeriodPoints();
        return new ReadingsBatch(events, ReadingsAdmission.Warnings(periods, facts).AsMessages());
    }

    /// <summary>
    /// Turns register readings into events. Warnings about them need the meter's history, and come from
    /// <see cref="AddToHistoryAndWarn"/>.
    /// </summary>
    public ReadingsBatch FromRegisterReadings(IReadOnlyList<TypedStand> readings) =>
        new(TypedFigures.ToEvents(readings, "readings", Meter, facts.Calendar, Today), Warnings: []);

    /// <summary>
    /// Adds register readings to the history, and judges the energy between them and their neighbours.
    /// </summary>
    /// <param name="history">What the meter has recorded so far.</param>
    public IReadOnlyList<Message> AddToHistoryAndWarn(IReadOnlyList<MeterRead> readings, MeterHistory history)
    {
        foreach (var reading in readings)
        {
            history.Apply(reading);
        }

        var instants = readings.Select(reading => reading.At).ToHashSet();
        var periods = history
            .PeriodPoints()
            .Where(period => instants.Contains(period.From) || instants.Contains(period.To))
            .ToList();
        if (periods.Count == 0)
        {
            return [IntakeMessages.NeedsSecondReading()];
        }

        return ReadingsAdmission.Warnings(periods, facts).AsMessages();
    }

    private ColumnsMapped? NewMappingIn(MeterFile file) =>
        file.NewMappings.Count == 0 ? null : new ColumnsMapped { EffectiveOn = Today, Columns = file.NewMappings };
}
