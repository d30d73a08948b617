using Microsoft.AspNetCore.Components;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Outlooks;
using PvTwin.Web.Words;

namespace PvTwin.Web.Charts;

/// <summary>The cash flow as a chart by month, and as a table by year.</summary>
public sealed partial class CashFlowView
{
    [Parameter, EditorRequired]
    public Outlook Of { get; set; } = null!;

    [Parameter, EditorRequired]
    public OutlookMonths Months { get; set; } = null!;

    [Parameter, EditorRequired]
    public DateOnly CommissionedOn { get; set; }

    private string[] Heads =>
        [
            Say(CashFlowWords.YearColumn()),
            Say(CashFlowWords.Metered()),
            Say(CashFlowWords.SavingsColumn()),
            Say(CashFlowWords.FeedInColumn()),
            Say(CashFlowWords.AllElseColumn()),
            Say(CashFlowWords.RunningSumColumn()),
            Say(ChartWords.LikelyRange()),
        ];

    private IEnumerable<string[]> Rows()
    {
        var runningSumEur = 0.0;
        foreach (var year in Of.Years)
        {
            runningSumEur += year.NetCashFlowEur;
            var allElseEur = year.NetCashFlowEur - year.SavingsEur - year.FeedInEur;
            yield return
            [
                $"{year.Year}",
                MeteredShare(year),
                L.Eur(year.SavingsEur),
                L.Eur(year.FeedInEur),
                L.Eur(allElseEur),
                L.Eur(runningSumEur),
                LikelyRange(year),
            ];
        }
    }

    private string MeteredShare(YearOutlook year) =>
        year.Year > Of.AsOf.Year ? Say(CashFlowWords.ForecastRow()) : L.Percent(year.MeteredShare);

    private string LikelyRange(YearOutlook year)
    {
        var range = Of.Ranges?.Years.FirstOrDefault(entry => entry.Year == year.Year)?.CumulativeEur;
        if (range is null || range.P90 - range.P10 < CashFlowChart.MinRangeEur)
        {
            return Locale.Missing;
        }

        return Say(ChartWords.Range(L.Number(range.P10), L.Eur(range.P90)));
    }
}
