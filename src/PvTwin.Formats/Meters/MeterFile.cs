using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Meters.Layouts;
using PvTwin.Formats.Meters.Values;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Meters;

/// <summary>The readings in a CSV file, a workbook or an MSCONS message, or in an archive of them.</summary>
public sealed class MeterFile
{
    /// <summary>The limit on a file, and on all that an archive or a workbook unpacks to.</summary>
    public const int MaxBytes = 256 << 20;

    public const int MaxRows = 8_000_000;
    public const int MaxValues = 40_000_000;

    private const string NoMeterFile =
        "this is no meter file. PvTwin reads CSV, xlsx and xls with times and columns of power, energy or "
        + "counters, MSCONS, and zip archives of them.";

    private readonly ImportNotes notes = new();
    private readonly LocalCalendar calendar;
    private readonly ColumnMapping mapping;
    private readonly string format;

    private MeterFile(byte[] bytes, LocalCalendar calendar, ImportOptions options, IEnumerable<ColumnsMapped> mappings)
    {
        (this.calendar, mapping) = (calendar, new ColumnMapping(options.Columns, mappings));
        var files = new Unpacker(MaxBytes).Open(bytes);
        var tables = Tables(files, notes);
        var reader = new TableReader(options, mapping, calendar, notes);
        var blocks = tables.ConvertAll(reader.Blocks);
        mapping.RequireAllUsed();
        var headers = blocks.SelectMany(table => table).SelectMany(block => block.Columns.Values).ToList();
        if (!headers.Exists(header => header.HoldsValues))
        {
            throw tables[0]
                .HeaderPlace.Fault(
                    headers.Count == 0
                        ? "no values stand under this header."
                        : $"no column is known as a meter channel: "
                            + $"{ValueColumns.Names(headers)}. Set the option channel to say what the main column means, such as gridImport, or map each with the option columns."
                );
        }

        Readings = Join([.. tables.Zip(blocks, reader.Read).SelectMany(runs => runs)]);
        format =
            Readings.IsEmpty
                ? throw tables[0]
                    .HeaderPlace.Fault("no readings stand under this header. A counter needs at least two values.")
            : files[0].Name is not null ? "zip"
            : files[0].IsWorkbook
                ? Workbook.IsXls(files[0].Bytes) ? "xls"
                    : "xlsx"
            : Mscons.IsEdifact(files[0].Bytes) ? "mscons"
            : headers.TrueForAll(header => header.IsOwn) ? "pvtwin-csv"
            : "csv";
    }

    public MeterReadings Readings { get; }

    /// <summary>What the option <c>columns</c> said that the system does not know yet, by header.</summary>
    public IReadOnlyDictionary<string, string> NewMappings => mapping.News;

    /// <param name="calendar">The system's zone: that of days and months, and of times without an offset.</param>
    /// <param name="mappings">The system's column mappings, oldest first.</param>
    /// <exception cref="InvalidInputException">The file is unreadable, over a limit, or in doubt without an option.</exception>
    public static MeterFile Read(
        byte[] bytes,
        LocalCalendar calendar,
        ImportOptions? options = null,
        IEnumerable<ColumnsMapped>? mappings = null
    )
    {
        RequireSize(bytes.Length);
        options ??= new ImportOptions();
        LocalCalendar.For(options.TimeZone);
        Require.That(
            options.Channel != Channel.StateOfCharge,
            "channel",
            "must be a channel of energy, such as gridImport."
        );
        return new MeterFile(bytes, calendar, options, mappings ?? []);
    }

    /// <summary>The headers that the option <c>columns</c> can name, for a file that was refused. None if it holds no table.</summary>
    public static IReadOnlyList<string> Headers(byte[] bytes)
    {
        try
        {
            var (notes, unmapped) = (new ImportNotes(), new ColumnMapping(null, []));
            var blocks = Tables(new Unpacker(MaxBytes).Open(bytes), notes)
                .SelectMany(table => Block.In(table, unmapped, notes));
            return [.. blocks.SelectMany(block => block.Columns.Values).Select(header => header.Text).Distinct()];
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
            throw InvalidInputException.ForWhole(
                $"The file is larger than {MaxBytes >> 20} MB, which is the limit. Split it by year."
            );
        }
    }

    /// <summary>Holds the readings against the clock and the system.</summary>
    /// <param name="system">Null where a file is inspected on its own.</param>
    /// <returns>The readings that count, and the report on them.</returns>
    public (MeterReadings Readings, ImportReport Report) Admit(DateTimeOffset now, SystemFacts? system)
    {
        var (kept, onClock) = ReadingsAdmission.AgainstClock(Readings, now, "timeZone");
        var check = new ReadingsCheck(kept);
        return (
            kept,
            new ImportReport
            {
                Format = format,
                From = kept.From,
                To = kept.To,
                TotalsKwh = ChannelTotals.Of(check),
                Columns = notes.Columns,
                Gaps = check.LongestGaps,
                BalanceResidualKwh = check.WhollyMetered is { } flows
                    ? Model.Twin.Outlooks.Rounding.Kwh(flows.Residual)
                    : null,
                Warnings =
                [
                    .. notes.Warnings,
                    .. onClock,
                    .. check.Warnings(calendar),
                    .. system is null ? [] : ReadingsAdmission.Warnings(kept, system),
                ],
            }
        );
    }

    /// <summary>Files with the same header are one table, so that counters and intervals run on from one to the next.</summary>
    private static List<MeterTable> Tables(List<PlainFile> files, ImportNotes notes)
    {
        List<MeterTable> tables = [];
        foreach (var (name, bytes, isWorkbook) in files)
        {
            var sheets =
                isWorkbook ? Workbook.Sheets(bytes, name)
                : Mscons.IsEdifact(bytes) ? [.. Mscons.Sheets(bytes, name, notes)]
                : null;
            var found = (
                sheets?.ConvertAll(sheet => MeterTable.Find([sheet]))
                ?? [MeterTable.Find(DelimitedText.Sheets(bytes, name))]
            )
                .OfType<MeterTable>()
                .ToList();
            if (found.Count == 0)
            {
                var isMeant = name is null || isWorkbook || name.EndsWith(".csv'", StringComparison.OrdinalIgnoreCase);
                notes.Warn(
                    isMeant && (name is null || bytes.Length > 0)
                        ? throw new Place(name, 1).Fault(bytes.Length == 0 ? "the file is empty." : NoMeterFile)
                        : $"{name} is no meter file and was left out."
                );
            }

            foreach (var table in found)
            {
                if (tables.Find(table.HasHeaderOf) is { } same)
                {
                    same.Parts.AddRange(table.Parts);
                }
                else
                {
                    tables.Add(table);
                }
            }
        }

        return tables.Count > 0
            ? tables
            : throw InvalidInputException.ForWhole($"The archive holds no table: {NoMeterFile}");
    }

    private MeterReadings Join(List<ChannelRun> runs) =>
        new(
            runs.GroupBy(run => run.Channel)
                .ToDictionary(
                    channel => channel.Key,
                    channel =>
                    {
                        var parts = channel
                            .GroupBy(run => channel.Key == Channel.StateOfCharge ? null : run.Part, run => run.Readings)
                            .ToLookup(part => part.Key is not null);
                        if (!parts.Contains(false) && parts[true].ToList() is [{ Key: not ['|', ..] }])
                        {
                            notes.Warn(
                                "The file holds one phase, tariff or inverter. Import each of the others under a meter name of its own, or all in one zip archive, "
                                    + "so that they add up."
                            );
                        }

                        var sum = Joining.Sum(
                            [.. parts[true].Select(part => Joining.Union(channel.Key, [.. part], notes))],
                            calendar,
                            notes
                        );
                        return Joining.Union(
                            channel.Key,
                            [
                                .. parts[false]
                                    .SelectMany(whole => whole)
                                    .Append(sum)
                                    .Where(readings => readings.Count > 0),
                            ],
                            notes
                        );
                    }
                )
        );
}
