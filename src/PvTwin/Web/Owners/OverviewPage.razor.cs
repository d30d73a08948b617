using PvTwin.Alerts;
using PvTwin.Core.Http;
using PvTwin.Model.Finance;
using PvTwin.Model.Twin.Alerts;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Outlooks;
using PvTwin.Web.Charts;
using PvTwin.Web.Words;

namespace PvTwin.Web.Owners;

public sealed partial class OverviewPage
{
    private ShownOutlook shown = null!;
    private IReadOnlyList<EnergyItem> months = [];
    private List<Alert> alerts = [];

    public override string Title => Spec.Name;

    public override string Context =>
        $"{L.Exact(Spec.Arrays.Sum(array => array.PeakKwp) + AddedKwp, "kWp", 2)} · {T("since", "seit")} {L.Day(Spec.CommissionedOn)}";

    private double AddedKwp =>
        Record
            .Facts()
            .Standing<ArrayAdded>()
            .Where(added => added.EffectiveOn <= (AsOf?.AddDays(-1) ?? Today))
            .Sum(added => added.PeakKwp);

    private Outlook Outlook => shown.Outlook;

    private int LastYear => Outlook.Lifetime.HorizonOn.AddDays(-1).Year;

    private List<Alert> OtherAlerts => [.. alerts.Skip(alerts is [{ State: AlertState.Open }, ..] ? 1 : 0)];

    /// <summary>Systems bought since the VAT on them fell to zero have none to get back, so hardly any is under standard VAT.</summary>
    private bool IsSchemeOpen =>
        Spec.Tax?.VatRegime is null && Spec.CommissionedOn.Year < 2023 && MayManage && AsOf is null;

    private string Basis =>
        Outlook.History.MeteredShare switch
        {
            0 => T("All estimated, as there are no readings yet", "Alles geschätzt, da noch Messwerte fehlen"),
            > 0.99995 => T("All from readings", "Alles aus Messwerten"),
            var share => T(
                $"{L.Percent(share)} from readings, the rest estimated",
                $"{L.Percent(share)} aus Messwerten, der Rest geschätzt"
            ),
        };

    private string? PaybackNote =>
        Outlook.Ranges?.PaybackOn switch
        {
            { P10: { } early, P90: null } => T(
                $"Likely {early.Year} at the earliest, perhaps never",
                $"Wohl frühestens {early.Year}, vielleicht nie"
            ),
            { P10: { } early, P90: { } late } when early.Year != late.Year => T(
                $"Likely {early.Year} to {late.Year}",
                $"Wahrscheinlich {early.Year} bis {late.Year}"
            ),
            _ => Outlook.Lifetime.PaybackYears is { } years
                ? T($"After {L.Number(years, 1)} years", $"Nach {L.Number(years, 1)} Jahren")
                : null,
        };

    public override Task ActAsync(string action)
    {
        var id = Request.Typed("subject") ?? "";
        return RecordAsync(
            (target, context) =>
                action == "snooze"
                    ? AnswerAlert.SnoozeAsync(target, id, Today.AddDays(AlertActions.SnoozeDays), context)
                    : AnswerAlert.AcknowledgeAsync(target, id, context),
            action == "snooze"
                ? T("You will be reminded in a week.", "Sie werden in einer Woche erinnert.")
                : T("Marked as seen.", "Als gesehen markiert.")
        );
    }

    public override async Task LoadAsync()
    {
        if (WantsCsv)
        {
            var ledger = await BookOperations.LedgerAsync(Target, new BooksQuery { AsOf = AsOf }, Request.Context);
            Answer = Download.Of(ledger, ListFormat.Csv, "ledger");
            return;
        }

        shown = await OutlookAsync();
        months = shown.Months.Recent;
        alerts =
        [
            .. shown
                .Alerts.OrderBy(alert => alert.State != AlertState.Open)
                .ThenBy(alert => alert.Stage == AlertStage.Expected),
        ];
    }

    private string MonthLink(DateOnly day) => Link($"/energy?month={Locale.Iso(day)[..7]}");

    private string Likely(Percentiles? range) =>
        $"{T("likely", "wahrscheinlich")} {L.Number(range?.P10)} {T("to", "bis")} {L.Eur(range?.P90)}";

    private List<Bar> Sources()
    {
        var history = Outlook.History;
        (LedgerAccount Account, double Eur)[] sources =
        [
            (LedgerAccount.Savings, history.SavingsEur),
            (LedgerAccount.FeedIn, history.FeedInEur),
            (LedgerAccount.OperatingCost, history.OperatingCostEur),
            (LedgerAccount.Vat, history.VatEur),
            (LedgerAccount.IncomeTax, history.IncomeTaxEur),
        ];
        return
        [
            .. sources
                .Where(source => source.Eur != 0)
                .Select(source => new Bar(L.Name(source.Account), source.Eur, L.Gain(source.Eur))),
        ];
    }
}
