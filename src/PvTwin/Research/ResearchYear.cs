using PvTwin.Core;
using PvTwin.Identity;
using PvTwin.Model;
using PvTwin.Model.Research;

namespace PvTwin.Research;

/// <summary>One year of a caller's cohort, loaded once for any number of its tables.</summary>
internal sealed class ResearchYear(int? year, List<YearShares> allYears, int consenting, Cohort cohort)
{
    private const string NoIntervals =
        "Fewer than ten of these systems have a year of readings by the hour or finer, or their group is suppressed.";

    /// <param name="wanted">Null for the year with the most systems.</param>
    public static async Task<ResearchYear> OfAsync(Caller caller, int? wanted, OperationContext context)
    {
        CheckYear(wanted);
        var source = await Consenting.ToAsync(caller.AccountId, context);
        var allYears = await source.AllYearsAsync();
        var year = wanted ?? Cohort.FullestYear(allYears);
        return new ResearchYear(
            year,
            allYears,
            await source.CountAsync(),
            year is null ? new Cohort([]) : await source.CohortAsync(year.Value)
        );
    }

    public static void CheckYear(int? year) =>
        Require.Between((double?)year, 2000, 2100, "year", "a calendar year, such as 2025");

    public static async Task<ResearchTable<GroupRow>> ChangesAsync(Caller caller, OperationContext context)
    {
        var source = await Consenting.ToAsync(caller.AccountId, context);
        return new ResearchYear(null, [], await source.CountAsync(), new Cohort([])).Table(
            Tables.Changes(await source.ChangesAsync()),
            "Fewer than ten of the systems have a metered year before and after the same kind of change."
        );
    }

    public ResearchTable<GroupRow> SelfConsumption(Bin? filter) =>
        Table(
            Tables
                .SelfConsumption(cohort, filter)
                .Concat(filter is null && cohort.Systems(isFine: false) is not null ? Tables.ByYear(allYears) : []),
            filter is null
                ? "Fewer than ten of the systems are metered through this calendar year."
                : "This group is suppressed."
        );

    public ResearchTable<ProfileRow> Profiles(Bin? filter) => Table(Tables.Profiles(cohort, filter), NoIntervals);

    public ResearchTable<GroupRow> FeedIn() => Table(Tables.FeedIn(cohort), NoIntervals);

    public ResearchTable<DriverRow> Drivers() =>
        Table(
            DriverAnalysis.Of(cohort),
            "The model needs systems that differ, with readings by the hour or finer: ten more than it has coefficients."
        );

    private ResearchTable<T> Table<T>(IEnumerable<T> rows, string whyEmpty)
    {
        List<T> items = [.. rows];
        var (count, isSuppressed) = (
            RuleOfTen.Count(consenting),
            items.TrueForAll(row => row is GroupRow { IsSuppressed: true })
        );
        var note =
            !isSuppressed ? null
            : count is null ? "Fewer than ten systems have granted this account research access."
            : whyEmpty;
        return new ResearchTable<T>(year, Cohort.Years(allYears), count, isSuppressed, note, items);
    }
}
