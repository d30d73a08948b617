using PvTwin.Model.Research;
using PvTwin.Research;
using PvTwin.Web.Charts;

namespace PvTwin.Web.Analysts;

/// <summary>Self-consumption or self-sufficiency: of the whole cohort, by size, and by each other trait.</summary>
public sealed partial class SelfConsumptionPage
{
    private ResearchTable<GroupRow> table = null!;
    private ILookup<Dimension, GroupRow> groupsByDimension = null!;

    public override string Title => Say(SelfConsumptionPageWords.Title());

    private GroupRow? WholeCohort => groupsByDimension[Dimension.All].FirstOrDefault();

    private List<GroupRow> SizeCells => [.. groupsByDimension[Dimension.Size]];

    private IEnumerable<IGrouping<Dimension, GroupRow>> DimensionsWithBars =>
        groupsByDimension
            .Where(groups => groups.Key is not (Dimension.All or Dimension.Size))
            .Where(groups => groups.Any(group => !group.IsSuppressed));

    public override async Task LoadAsync()
    {
        var year = await YearAsync();
        table = year.SelfConsumption(filter: null);
        groupsByDimension = table.Items.Where(row => row.Measure == Share).ToLookup(row => row.Dimension);
        OfferAsCsv(table.Items, "self-consumption");
    }

    private string MiddleHalfOf(GroupRow row) => $"{L.Number(100 * row.P25)}–{L.Percent(row.P75)}";

    private List<Bar> BarsOf(IEnumerable<GroupRow> groups) =>
        [.. groups.Where(row => !row.IsSuppressed).Select(row => BarOf(row, GroupName(row.Group)))];

    private List<string> WithheldNames(IEnumerable<GroupRow> groups) =>
        [.. groups.Where(row => row.IsSuppressed).Select(row => GroupName(row.Group))];
}
