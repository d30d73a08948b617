using System.Globalization;
using PvTwin.Core.Http;
using PvTwin.Model;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Outlooks;
using PvTwin.Streams;
using PvTwin.Web.Words;

namespace PvTwin.Web.Owners;

/// <summary>All years, or the <c>year</c>, <c>month</c> or <c>day</c> in the address.</summary>
public sealed partial class EnergyPage
{
    private DateOnly from,
        to;

    /// <summary>What a bar stands for; null on a day's page.</summary>
    private EnergyStep? step;
    private IReadOnlyList<EnergyItem> periods = [];
    private IReadOnlyList<EnergyInterval> intervals = [];
    private EnergyItem? whole;

    public override string Title =>
        T("Energy", "Energie") + (step == EnergyStep.Year ? "" : ": " + Trail().Last().Label);

    private DateOnly End => AsOf ?? Today;

    public override async Task LoadAsync()
    {
        (step, from, to) =
            Day("day", "") is { } day ? ((EnergyStep?)null, day, day.AddDays(1))
            : Day("month", "-01") is { } month ? (EnergyStep.Day, month, month.AddMonths(1))
            : Day("year", "-01-01") is { } year ? (EnergyStep.Month, year, year.AddYears(1))
            : (EnergyStep.Year, Spec.CommissionedOn, End);
        if (from >= End)
        {
            return;
        }

        var energy = await SystemEnergy.LoadAsync(Target, AsOf, Request.Context);
        periods = energy.Periods(step ?? EnergyStep.Day, from, to < End ? to : End);
        whole = EnergySeries.Together(periods);
        intervals = step is null ? energy.Intervals(from, to) : [];
        Answer =
            !WantsCsv ? null
            : step is null ? Download.Of(intervals, ListFormat.Csv, "intervals")
            : Download.Of(periods, ListFormat.Csv, "energy");
    }

    private DateOnly? Day(string name, string rest) =>
        Request.Asked(name) is not { } text ? null
        : DateOnly.TryParseExact(text + rest, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
        && day.Year is >= 2000 and < 2099
            ? day
        : throw AccessRule.NotFound();

    private string Total(Func<EnergyKwh, double> kwh) => L.Kwh(kwh(whole!.EnergyKwh), step is null ? 1 : 0);

    /// <summary>The page of the year, month or day in which a day lies.</summary>
    private string LinkTo(EnergyStep period, DateOnly day) =>
        Link(
            $"/energy?{period.InApi()}={Locale.Iso(day)[..(period == EnergyStep.Year ? 4 : period == EnergyStep.Month ? 7 : 10)]}"
        );

    private string Neighbour(DateOnly day) =>
        LinkTo(
            step switch
            {
                null => EnergyStep.Day,
                EnergyStep.Day => EnergyStep.Month,
                _ => EnergyStep.Year,
            },
            day
        );

    private IEnumerable<(string Label, string Href, bool IsCurrent)> Trail()
    {
        (string Label, string Href)[] all =
        [
            (T("All years", "Alle Jahre"), Link("/energy")),
            ($"{from.Year}", LinkTo(EnergyStep.Year, from)),
            (L.Month(from), LinkTo(EnergyStep.Month, from)),
            (L.Day(from), LinkTo(EnergyStep.Day, from)),
        ];
        var depth = step switch
        {
            EnergyStep.Year => 1,
            EnergyStep.Month => 2,
            EnergyStep.Day => 3,
            _ => 4,
        };
        return all.Take(depth).Select((level, index) => (level.Label, level.Href, index == depth - 1));
    }
}
