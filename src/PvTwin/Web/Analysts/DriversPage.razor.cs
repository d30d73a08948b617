using PvTwin.Model.Research;
using PvTwin.Research;
using PvTwin.Web.Charts;

namespace PvTwin.Web.Analysts;

/// <summary>What explains a share across the cohort, and how it moved after a change to a system.</summary>
public sealed partial class DriversPage
{
    /// <summary>P-values are published to three decimals, so a zero stands for less than this.</summary>
    private const double SmallestPValue = 0.001;

    private ResearchTable<DriverRow> drivers = null!;
    private ResearchTable<GroupRow> changes = null!;

    public override string Title => Say(DriversPageWords.Title());

    /// <summary>Without the intercept, which explains no variance.</summary>
    private IEnumerable<DriverRow> Coefficients =>
        drivers.Items.Where(row => row.Measure == Share && row.AloneRSquared is not null);

    private double? ExplainedByAllTerms => Coefficients.FirstOrDefault()?.ModelRSquared;

    private string[] CoefficientHeads =>
        [
            Say(DriversPageWords.TermColumn()),
            Say(DriversPageWords.EffectColumn()),
            Say(DriversPageWords.IntervalColumn()),
            Say(DriversPageWords.PValueColumn()),
        ];

    public override async Task LoadAsync()
    {
        var year = await YearAsync();
        drivers = year.Drivers();
        changes = await ResearchYear.ChangesAsync(Request.Caller, Request.Context);

        OfferAsCsv(drivers.Items, "drivers");
        OfferAsCsv(changes.Items, "changes");
    }

    private List<Bar> VarianceBars()
    {
        // A term with levels, such as the building type, has a coefficient for each.
        var terms = Coefficients.DistinctBy(row => row.Term);
        return [.. terms.OrderByDescending(row => row.AloneRSquared).Select(VarianceBar)];
    }

    private Bar VarianceBar(DriverRow row) =>
        new(L.Name("Term", row.Term), row.AloneRSquared, L.Percent(row.AloneRSquared));

    private List<Bar> ChangeBars()
    {
        var rows = changes.Items.Where(row => row.Measure == Share);
        return [.. rows.Select(row => BarOf(row, L.Name("Change", row.Group)))];
    }

    private string[] CellsOf(DriverRow row)
    {
        var effectInPoints = L.Change(100 * row.Estimate, decimals: 1, unit: "");
        var low = L.Number(100 * row.Low95, decimals: 1);
        var high = L.Number(100 * row.High95, decimals: 1);
        return [NameOf(row), effectInPoints, Say(ResearchPageWords.Span(low, high)), PValueOf(row)];
    }

    private string NameOf(DriverRow row) =>
        row.Level is null
            ? L.Name("Term", row.Term)
            : Say(DriversPageWords.LevelAgainstReference(GroupName(row.Level), GroupName(row.ReferenceLevel!)));

    private string PValueOf(DriverRow row) =>
        row.PValue == 0 ? $"< {L.Number(SmallestPValue, decimals: 3)}" : L.Number(row.PValue, decimals: 3);
}
