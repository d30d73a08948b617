using PvTwin.Core.Http;
using PvTwin.Formats.Meters;
using PvTwin.Model;
using PvTwin.Model.Words;
using PvTwin.Readings;
using PvTwin.Streams;
using PvTwin.Web.Forms;
using PvTwin.Web.Requests;

namespace PvTwin.Web.Owners;

/// <summary>
/// What was read from a file of readings, with the options that correct it. The browser keeps the file and sends it
/// for each step, so the server holds nothing between the check and the import.
/// </summary>
public sealed partial class MeterFileReview
{
    private const int MaxColumnsShown = 60;

    private Form options = null!;

    /// <summary>Null if the file or an option was refused.</summary>
    private ImportReport? report;

    private IReadOnlyList<ColumnReport> columns = [];

    public override string Title => "";

    public override bool IsFragment => true;

    private bool WantsToStore => Request.Asked("step") == "store";

    /// <summary>The options stay folded away unless they are in use, or may mend a refusal.</summary>
    private bool ShowsOptions
    {
        get
        {
            var isTableRefused = report is null && columns.Count > 0;
            var isAnyOptionSet = options.Fields.Any(option => options.TextOf(option) is not null);
            return options.HasFaults || isTableRefused || isAnyOptionSet;
        }
    }

    public override async Task ActAsync(string action)
    {
        // Access is checked before the upload is read.
        var target = Manageable;
        var file = await BodyBytes.ReadFileAsync(Request.Http, MeterFile.MaxBytes);
        try
        {
            report = await ImportAsync(target, file);
            columns = [.. report.Columns.DistinctBy(column => column.Header).Take(MaxColumnsShown)];
        }
        catch (Exception fault) when (fault is InvalidInputException or FormRefusedException)
        {
            // The columns are still listed, so that the owner can say what each one means.
            var headers = MeterFile.Headers(file).Take(MaxColumnsShown);
            columns = [.. headers.Select(header => new ColumnReport(header, Channels: [], Note: ""))];
            throw;
        }
    }

    protected override void MakeForms() =>
        options = new Form(Request, "import", "meter timeZone stamps period unit values dateOrder decimalMark");

    /// <returns>Only the channels that the file holds, by their names in the API.</returns>
    private static IEnumerable<(string Channel, double Kwh)> ChannelTotalsOf(ImportReport report)
    {
        var totals = JsonPath.Leaves(JsonPath.Of(report.TotalsKwh));
        return totals.Select(total => (total.Path, total.Value.GetValue<double>()));
    }

    private Task<ImportReport> ImportAsync(Manageable target, byte[] file)
    {
        var query = options.Read<ImportQuery>() with
        {
            DryRun = !WantsToStore,
            Columns = ColumnChoices.AsOption(Request),
        };
        return Request.WriteAsync(context => ImportFile.RunAsync(target, query, new LargeUpload(file), context));
    }

    private Message ConfirmationOf(ImportReport stored) =>
        stored.EventsStored == 0 ? MeterFileReviewWords.AllKnown() : MeterFileReviewWords.Imported(PeriodOf(stored));

    private string PeriodOf(ImportReport read)
    {
        var calendar = Record.Facts().Calendar;
        var firstDay = calendar.DayOf(read.From);

        // Readings that end at midnight do not reach into the next day.
        var lastDay = calendar.DayOf(read.To.AddSeconds(-1));
        return $"{L.Day(firstDay)} – {L.Day(lastDay)}";
    }
}
