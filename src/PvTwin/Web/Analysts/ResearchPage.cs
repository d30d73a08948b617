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
    private static readonly Measure[] Shares = [Measure.SelfConsumptionShare, Measure.SelfSufficiency];

    public override string Context => Say(ResearchPageWords.Context());

    public override IEnumerable<Tab> Tabs =>
        [
            TabTo(Say(SelfConsumptionPageWords.Title()), "/research", icon: "grid"),
            TabTo(Say(ProfilesPageWords.Title()), "/research/profiles", icon: "sun"),
            TabTo(Say(DriversPageWords.Title()), "/research/drivers", icon: "bars"),
            TabTo(Say(StudiesPageWords.Title()), "/research/studies", icon: "fork"),
        ];

    /// <summary>Which of the two shares is shown.</summary>
    protected Measure Share =>
        Request.Asked("measure") == "selfSufficiency" ? Measure.SelfSufficiency : Measure.SelfConsumptionShare;

    /// <summary>The share's key in the glossary.</summary>
    protected string ShareTerm => Share == Measure.SelfSufficiency ? "selfSufficiency" : "selfConsumption";

    protected IEnumerable<(string Label, string Href, bool IsCurrent)> ShareChoices =>
        Shares.Select(share => (L.Name(share), Request.With(("measure", share.InApi())), share == Share));

    /// <summary>The address at which <see cref="OfferAsCsv"/> answers with that table.</summary>
    protected string CsvOf(string table) => Request.With(("format", "csv"), ("table", table));

    /// <summary>Answers with the rows as a file, if the address asks for this table.</summary>
    /// <param name="fileName">Left out, the table's name.</param>
    protected void OfferAsCsv<TRow>(IReadOnlyList<TRow> rows, string table, string? fileName = null)
    {
        if (WantsCsv && Request.Asked("table") == table)
        {
            Answer = Download.Of(rows, ListFormat.Csv, fileName ?? table);
        }
    }

    /// <summary>A group's mean, or its median if it has none, with the middle half of its systems as a line.</summary>
    protected Bar BarOf(GroupRow row, string label, int decimals = 0)
    {
        if (row.IsSuppressed)
        {
            return new Bar(label, Value: null, Locale.Missing) { Note = Say(ResearchPageWords.Withheld()) };
        }

        var average = row.Mean ?? row.P50;
        var middleHalf = ResearchPageWords.Span(L.Number(100 * row.P25, decimals), L.Percent(row.P75, decimals));
        return new Bar(label, average, L.Percent(average, decimals))
        {
            Spread = (row.P25!.Value, row.P75!.Value),
            Note = $"n ≥ {row.Systems} · {Say(middleHalf)}",
        };
    }

    protected string GroupName(string group) => L.Name("Group", group);

    /// <summary>The year that the address asks for, or else the default one.</summary>
    private protected Task<ResearchYear> YearAsync()
    {
        int? wanted = int.TryParse(Request.Asked("year"), CultureInfo.InvariantCulture, out var year) ? year : null;
        return ResearchYear.OfAsync(Request.Caller, wanted, Request.Context);
    }
}
