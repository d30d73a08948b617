using System.Globalization;
using PvTwin.Core.Http;
using PvTwin.Model;
using PvTwin.Model.Research;
using PvTwin.Research;
using PvTwin.Web.Charts;
using PvTwin.Web.Serving;
using PvTwin.Web.Words;

namespace PvTwin.Web.Analysts;

/// <summary>A page of figures for groups of the systems that consented to the account's research.</summary>
public abstract class ResearchPage : WebPage
{
    public override string Context => T("Research", "Forschung");

    public override IEnumerable<Tab> Tabs =>
        [
            TabTo(T("Self-consumption", "Eigenverbrauch"), "/research", "grid"),
            TabTo(T("Grid profiles", "Netzprofile"), "/research/profiles", "sun"),
            TabTo(T("Drivers", "Einflussgrößen"), "/research/drivers", "bars"),
            TabTo(T("Studies", "Studien"), "/research/studies", "fork"),
        ];

    /// <summary>Which of the two shares is shown.</summary>
    protected Measure Share =>
        Request.Asked("measure") == "selfSufficiency" ? Measure.SelfSufficiency : Measure.SelfConsumptionShare;

    protected string ShareTerm => Share == Measure.SelfSufficiency ? "selfSufficiency" : "selfConsumption";

    protected IEnumerable<(string Label, string Href, bool IsCurrent)> ShareChoices =>
        new[] { Measure.SelfConsumptionShare, Measure.SelfSufficiency }.Select(share =>
            (L.Name(share), Request.With(("measure", share.InApi())), share == Share)
        );

    private protected Task<ResearchYear> YearAsync() =>
        ResearchYear.OfAsync(
            Request.Caller,
            int.TryParse(Request.Asked("year"), CultureInfo.InvariantCulture, out var year) ? year : null,
            Request.Context
        );

    protected string CsvOf(string table) => Request.With(("format", "csv"), ("table", table));

    /// <summary>Answers with the table as a file if that is what the address asks for.</summary>
    protected ResearchTable<T> Offer<T>(ResearchTable<T> table, string name)
    {
        Answer ??= WantsCsv && Request.Asked("table") == name ? Download.Of(table.Items, ListFormat.Csv, name) : null;
        return table;
    }

    /// <summary>A group's mean, with the middle half of its systems as the spread.</summary>
    protected Bar BarOf(GroupRow row, string label, int decimals = 0) =>
        row.IsSuppressed
            ? new Bar(label, null, Locale.Missing) { Note = T("withheld", "zurückgehalten") }
            : new Bar(label, row.Mean ?? row.P50, L.Percent(row.Mean ?? row.P50, decimals))
            {
                Spread = (row.P25!.Value, row.P75!.Value),
                Note =
                    $"n ≥ {row.Systems} · {L.Number(100 * row.P25, decimals)} {T("to", "bis")} {L.Percent(row.P75, decimals)}",
            };

    protected string GroupName(GroupRow row) => L.Name("Group", row.Group);
}
