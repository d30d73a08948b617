using PvTwin.Core.Http;
using PvTwin.Fleet;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Words;
using PvTwin.Web.Forms;
using PvTwin.Web.Requests;

namespace PvTwin.Web.Installers;

/// <summary>
/// What was read from each row of a sheet of systems. The browser sends the sheet once to have it checked, and again
/// to have it stored.
/// </summary>
public sealed partial class SheetReview
{
    private Form options = null!;

    /// <summary>Null if the sheet was refused as a whole.</summary>
    private OnboardingReport? report;

    public override string Title => "";

    public override bool IsFragment => true;

    private bool CanStore => report is { Faulty: 0, New: > 0 };

    private string[] Heads =>
        [
            Say(SheetReviewWords.LineColumn()),
            Say(SheetReviewWords.SystemColumn()),
            Say(SheetReviewWords.StateColumn()),
            Say(SheetReviewWords.DetailsColumn()),
        ];

    public override Task OpenAsync()
    {
        options = new Form(Request, "sheet", "dateOrder decimalMark invite");
        return Task.CompletedTask;
    }

    public override async Task ActAsync(string action)
    {
        var sheet = await BodyBytes.ReadFileAsync(Request.Http, BodyBytes.MaxTableBytes);
        var wantsToStore = Request.Asked("step") == "store";
        var query = options.Read<OnboardingQuery>() with { DryRun = !wantsToStore };
        report = await Request.WriteAsync(context => OnboardFleet.RunAsync(Request.Caller, query, sheet, context));
    }

    private static Tone ToneOf(OnboardingReport report) =>
        report switch
        {
            { Faulty: > 0 } => Tone.Fault,
            { IsStored: true } => Tone.Good,
            _ => Tone.Plain,
        };

    private static Message SummaryOf(OnboardingReport report)
    {
        var counts = report.IsStored
            ? SheetReviewWords.Added(report.New)
            : SheetReviewWords.RowCounts(report.New, report.Known, report.Faulty);
        var hasInvitations = report.Rows.Any(row => row.Invitation is not null);

        return Message.Paragraph(
            counts,
            report.Faulty > 0 ? SheetReviewWords.MendFaultyRows() : null,
            hasInvitations ? SheetReviewWords.CopyInvitations() : null
        );
    }

    private static IEnumerable<OnboardingRow> FaultyFirst(IEnumerable<OnboardingRow> rows) =>
        rows.OrderByDescending(row => row.Status == RowStatus.Faulty);

    private string[] CellsOf(OnboardingRow row) => [$"{row.Line}", row.Name, L.Name(row.Status), DetailsOf(row)];

    private string DetailsOf(OnboardingRow row) =>
        row switch
        {
            { Invitation: { } invitation } => $"{Request.Origin}/invitation/{invitation.Token}",
            { System: { } spec } => KeyFactsAndWarnings(spec, row.Warnings.AsMessages()),
            _ => ErrorOf(row),
        };

    private string KeyFactsAndWarnings(SystemSpec spec, IEnumerable<Message> warnings)
    {
        var peakKwp = spec.Arrays.Sum(array => array.PeakKwp);
        string[] keyFacts =
        [
            L.Day(spec.CommissionedOn),
            L.Exact(peakKwp, "kWp"),
            L.Eur((double)spec.Investment.PvGrossEur),
        ];
        return string.Join(" · ", keyFacts.Concat(warnings.Select(Say)));
    }

    private string ErrorOf(OnboardingRow row)
    {
        var column = row.Column is null ? null : Message.Verbatim(row.Column);
        return Say(Message.Join(": ", column, row.ErrorMessage));
    }
}
