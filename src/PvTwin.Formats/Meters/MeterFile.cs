using PvTwin.Formats.Meters.Basics;
using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Meters.Layouts;
using PvTwin.Formats.Meters.Values;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Words;

namespace PvTwin.Formats.Meters;

/// <summary>The readings in a CSV file, a workbook or an MSCONS message, or in an archive of them.</summary>
public sealed class MeterFile
{
    /// <summary>The limit on a file, and on all that an archive or a workbook unpacks to.</summary>
    public const int MaxBytes = ImportLimits.MaxBytes;

    public const int MaxRows = ImportLimits.MaxRows;
    public const int MaxValues = ImportLimits.MaxValues;

    private readonly string format;
    private readonly LocalCalendar calendar;
    private readonly ColumnMapping mapping;
    private readonly ImportNotes notes;

    private MeterFile(
        MeterReadings readings,
        string format,
        LocalCalendar calendar,
        ColumnMapping mapping,
        ImportNotes notes
    )
    {
        Readings = readings;
        this.format = format;
        this.calendar = calendar;
        this.mapping = mapping;
        this.notes = notes;
    }

    public MeterReadings Readings { get; }

    /// <summary>What the option <c>columns</c> said that the system does not know yet, by header.</summary>
    public IReadOnlyDictionary<string, string> NewMappings => mapping.ToRemember;

    /// <param name="calendar">The system's zone: that of days and months, and of times without an offset.</param>
    /// <param name="mappings">The system's column mappings, oldest first.</param>
    /// <exception cref="InvalidInputException">
    /// The file is unreadable, over a limit, or in doubt without an option.
    /// </exception>
    public static MeterFile Read(
        byte[] bytes,
        LocalCalendar calendar,
        ImportOptions? options = null,
        IEnumerable<ColumnsMapped>? mappings = null
    )
    {
        options ??= new ImportOptions();
        RequireSize(bytes.Length);
        RequireValid(options);

        var mapping = ColumnMapping.Parse(options.Columns, mappings ?? []);
        var notes = new ImportNotes();
        var reader = new TableReader(options, calendar, notes);

        var files = new Unpacker(MaxBytes).Open(bytes);
        var tables = MeterTables.In(files, notes);

        var namedTables = tables.ConvertAll(table => reader.NameColumns(table, mapping));
        var headers = namedTables.SelectMany(named => named.Headers).ToList();
        mapping.RequireAllUsed();
        RequireAChannel(headers, tables[0].HeaderPlace);

        List<ChannelRun> runs = [];
        foreach (var named in namedTables)
        {
            var columns = reader.PlaceInTime(named);
            runs.AddRange(reader.ReadValues(named.Table, columns));
        }

        var readings = new Joining(calendar, notes).Join(runs);
        if (readings.IsEmpty)
        {
            throw tables[0].HeaderPlace.Fault(MeterFileMessages.NoReadings());
        }

        return new MeterFile(readings, FormatOf(files[0], headers), calendar, mapping, notes);
    }

    /// <summary>
    /// The headers that the option <c>columns</c> can name, for a file that was refused. None if it holds no table.
    /// </summary>
    public static IReadOnlyList<string> Headers(byte[] bytes)
    {
        var notes = new ImportNotes();
        var noMapping = new ColumnMapping();
        try
        {
            var files = new Unpacker(MaxBytes).Open(bytes);
            var tables = MeterTables.In(files, notes);
            var blocks = tables.SelectMany(table => Blocks.In(table, noMapping, notes));
            return [.. blocks.SelectMany(block => block.Headers).Select(header => header.Text).Distinct()];
        }
        catch (InvalidInputException)
        {
            return [];
        }
    }

    public static void RequireSize(long bytes)
    {
        if (bytes > MaxBytes)
        {
            throw InvalidInputException.ForWhole(MeterFileMessages.TooLarge());
        }
    }

    /// <summary>Validates the readings against the clock and the system.</summary>
    /// <param name="system">Null where a file is inspected on its own.</param>
    /// <returns>The readings that count, and the report on them.</returns>
    public (MeterReadings Readings, ImportReport Report) Admit(DateTimeOffset now, SystemFacts? system)
    {
        var (kept, clockWarnings) = ReadingsAdmission.AgainstClock(Readings, now, "timeZone");
        var check = new ReadingsCheck(kept);

        List<Message> warnings = [.. notes.Warnings];
        warnings.AddRange(clockWarnings.AsMessages());
        warnings.AddRange(check.Warnings(calendar).AsMessages());
        if (system is not null)
        {
            warnings.AddRange(ReadingsAdmission.Warnings(kept, system).AsMessages());
        }

        var report = new ImportReport
        {
            Format = format,
            From = kept.From,
            To = kept.To,
            TotalsKwh = ChannelTotals.Of(check),
            Columns = notes.Columns,
            Gaps = check.LongestGaps,
            BalanceResidualKwh = check.WhollyMetered is { } flows ? Rounding.Kwh(flows.Residual) : null,
            Warnings = warnings.AsTexts(),
        };
        return (kept, report);
    }

    private static void RequireValid(ImportOptions options)
    {
        // This refuses an unknown zone, even if the file turns out not to need one.
        _ = LocalCalendar.For(options.TimeZone);
        Require.That(options.Channel != Channel.StateOfCharge, "channel", MeterFileMessages.NoChannelOfEnergy());
    }

    private static void RequireAChannel(List<ColumnHeader> headers, Place headerPlace)
    {
        if (headers.Count == 0)
        {
            throw headerPlace.Fault(MeterFileMessages.NoValues());
        }

        if (!headers.Exists(header => header.HoldsValues))
        {
            var names = NameList.Of(headers.Select(header => header.Text));
            throw headerPlace.Fault(MeterFileMessages.NoKnownColumn(names));
        }
    }

    /// <returns>The word for <see cref="ImportReport.Format"/>.</returns>
    private static string FormatOf(PlainFile firstFile, List<ColumnHeader> headers)
    {
        if (firstFile.Name is not null)
        {
            return "zip";
        }

        if (firstFile.IsWorkbook)
        {
            return Workbook.IsXls(firstFile.Bytes) ? "xls" : "xlsx";
        }

        if (Mscons.IsEdifact(firstFile.Bytes))
        {
            return "mscons";
        }

        return headers.TrueForAll(header => header.IsOwn) ? "pvtwin-csv" : "csv";
    }
}
