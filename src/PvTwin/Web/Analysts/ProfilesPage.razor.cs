using PvTwin.Model.Metering;
using PvTwin.Model.Research;
using PvTwin.Research;
using PvTwin.Web.Charts;

namespace PvTwin.Web.Analysts;

/// <summary>What the cohort draws from the grid and feeds into it, by season and hour.</summary>
public sealed partial class ProfilesPage
{
    private const int HoursBetweenTicks = 3;

    /// <summary>As the address has them. Null is for all systems.</summary>
    private static readonly string?[] BatteryFilters = [null, "without", "with"];

    private ResearchTable<ProfileRow> profiles = null!;
    private ResearchTable<GroupRow> feedIn = null!;

    public override string Title => Say(ProfilesPageWords.Title());

    private Bin? BatteryFilter =>
        Request.Asked("battery") switch
        {
            "with" => Bin.Of(BatteryBin.With),
            "without" => Bin.Of(BatteryBin.Without),
            _ => null,
        };

    private IEnumerable<(string Label, string Href, bool IsCurrent)> BatteryChoices =>
        BatteryFilters.Select(filter =>
            (GroupName(filter ?? "all"), Request.With(("battery", filter)), filter == Request.Asked("battery"))
        );

    private IEnumerable<IGrouping<Season, ProfileRow>> Seasons => profiles.Items.GroupBy(row => row.Season);

    private Chart[] MeanDayCharts =>
        [
            MeanDayChart(Channel.GridImport, row => row.GridImportWPerMwh),
            MeanDayChart(Channel.GridExport, row => row.GridExportWPerMwh),
        ];

    private string[] HourHeads =>
        [Say(ProfilesPageWords.HourColumn()), .. Enumerable.Range(0, TimeSpan.HoursPerDay).Select(hour => $"{hour}")];

    private List<Bar> FeedInBars => [.. feedIn.Items.Where(row => row.Dimension == Dimension.All).Select(FeedInBar)];

    public override async Task LoadAsync()
    {
        var year = await YearAsync();
        profiles = year.Profiles(BatteryFilter);
        feedIn = year.FeedIn();

        OfferAsCsv(profiles.Items, "profiles");
        OfferAsCsv(feedIn.Items, "feed-in");
    }

    private static double NetFeedInWPerMwh(ProfileRow row) => row.GridExportWPerMwh - row.GridImportWPerMwh;

    private static (Shape Shape, Hue Hue) LookOf(Season season) =>
        season switch
        {
            Season.Winter => (Shape.Line, Hue.Grid),
            Season.Spring => (Shape.Dashed, Hue.Money),
            Season.Summer => (Shape.Line, Hue.Sun),
            _ => (Shape.Dotted, Hue.Battery),
        };

    private Chart MeanDayChart(Channel channel, Func<ProfileRow, double> wattsOf)
    {
        List<Plot> plots = [];
        foreach (var season in Seasons)
        {
            var (shape, hue) = LookOf(season.Key);
            var hours = season.Select(row => new Dot($"{row.Hour:00}:00", wattsOf(row)));
            plots.Add(new Plot(L.Name(season.Key), shape, hue, [.. hours]));
        }

        return new Chart(L.Name(channel), Unit: "W", Decimals: 0, plots) { TickStep = HoursBetweenTicks };
    }

    /// <summary>An hour that feeds in is shaded against the hour that feeds in most. The others stay grey.</summary>
    private string HeatClassOf(double netFeedInWPerMwh)
    {
        double? shareOfPeak = netFeedInWPerMwh > 0 ? netFeedInWPerMwh / profiles.Items.Max(NetFeedInWPerMwh) : null;
        return Heat.Class(shareOfPeak);
    }

    private Bar FeedInBar(GroupRow row)
    {
        // What a cap cuts is a few per cent at most, and needs a decimal.
        var decimals = row.Measure == Measure.PeakFeedInShare ? 0 : 1;
        return BarOf(row, L.Name(row.Measure), decimals);
    }
}
