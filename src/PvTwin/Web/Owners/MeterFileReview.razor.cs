using PvTwin.Core.Http;
using PvTwin.Formats.Meters;
using PvTwin.Model;
using PvTwin.Readings;
using PvTwin.Web.Forms;
using PvTwin.Web.Requests;

namespace PvTwin.Web.Owners;

/// <summary>The browser keeps the file and sends it for each step, so nothing is held here between the check and the import.</summary>
public sealed partial class MeterFileReview
{
    private const string Meaning = "meaning:",
        Unit = "unit:";
    private const int MaxColumns = 60;

    private Form options = null!;
    private ImportReport? report;
    private IReadOnlyList<ColumnReport> columns = [];

    public override string Title => "";

    public override bool IsFragment => true;

    private bool IsStored => report is not null && Request.Asked("step") == "store";

    public override async Task ActAsync(string action)
    {
        var target = Manageable;
        var bytes = await BodyBytes.ReadFileAsync(Request.Http, MeterFile.MaxBytes);
        try
        {
            var query = options.Read<ImportQuery>() with
            {
                DryRun = Request.Asked("step") != "store",
                Columns = Mapping(),
            };
            report = await Request.WriteAsync(context =>
                ImportFile.RunAsync(target, query, new LargeUpload(bytes), context)
            );
            columns = [.. report.Columns.DistinctBy(column => column.Header).Take(MaxColumns)];
        }
        catch (Exception fault) when (fault is InvalidInputException or FormRefusedException)
        {
            columns = [.. MeterFile.Headers(bytes).Take(MaxColumns).Select(header => new ColumnReport(header, [], ""))];
            throw;
        }
    }

    protected override void MakeForms() =>
        options = new Form(Request, "import", "meter timeZone stamps period unit values dateOrder decimalMark");

    private string Period(ImportReport read)
    {
        var calendar = Record.Facts().Calendar;
        return $"{L.Day(calendar.DayOf(read.From))} – {L.Day(calendar.DayOf(read.To.AddSeconds(-1)))}";
    }

    /// <summary>The columns' menus as the API's option <c>columns</c>.</summary>
    private string Mapping()
    {
        var headers = Request
            .Http.Request.Query.Keys.Where(name =>
                name.StartsWith(Meaning, StringComparison.Ordinal) || name.StartsWith(Unit, StringComparison.Ordinal)
            )
            .Select(name => name[(name.IndexOf(':') + 1)..])
            .Distinct();
        return string.Join(
            ';',
            headers.Select(header =>
                (Request.Asked(Meaning + header), Request.Asked(Unit + header)) switch
                {
                    (null, null) => "",
                    (null, _) => throw InvalidInputException.ForWhole(
                        $"Choose the meaning of {InvalidInputException.Quote(header)} together with its unit."
                    ),
                    (var meaning and ("auto" or "ignore"), _) => $"{header.Replace(';', ' ')}={meaning}",
                    var (meaning, unit) => $"{header.Replace(';', ' ')}={meaning}{(unit is null ? "" : ":" + unit)}",
                }
            )
        );
    }
}
