using PvTwin.Core;
using PvTwin.Identity;
using PvTwin.Model;
using PvTwin.Model.Research;
using PvTwin.Model.Words;

namespace PvTwin.Research;

/// <summary>One year of a caller's cohort, loaded once for any number of its tables.</summary>
/// <param name="year">Null if no year has enough systems.</param>
/// <param name="allYears">The shares of every system in every year.</param>
internal sealed class ResearchYear(int? year, List<YearShares> allYears, int consentingSystems, Cohort cohort)
{
    private const int FirstYear = 2000;
    private const int LastYear = 2100;

    /// <param name="wantedYear">Null for the year with the most systems.</param>
    public static async Task<ResearchYear> OfAsync(Caller caller, int? wantedYear, OperationContext context)
    {
        CheckYear(wantedYear);

        var consenting = await ConsentingSystems.CaughtUpAsync(caller.AccountId, context);
        var allYears = await consenting.AllYearsAsync();
        var count = await consenting.CountAsync();

        var year = wantedYear ?? Cohort.FullestYear(allYears);
        var cohort = year is null ? new Cohort([]) : await consenting.CohortAsync(year.Value);
        return new ResearchYear(year, allYears, count, cohort);
    }

    public static void CheckYear(int? year) =>
        Require.Between((double?)year, FirstYear, LastYear, "year", ResearchRefusalMessages.CalendarYear());

    /// <summary>The table of changes, which belongs to no one year.</summary>
    public static async Task<ResearchTable<GroupRow>> ChangesAsync(Caller caller, OperationContext context)
    {
        var consenting = await ConsentingSystems.CaughtUpAsync(caller.AccountId, context);
        var count = await consenting.CountAsync();
        var changes = await consenting.ChangesAsync();

        var noYear = new ResearchYear(year: null, allYears: [], count, new Cohort([]));
        return noYear.TableOf(Tables.Changes(changes), ResearchNoteMessages.TooFewChanges());
    }

    public ResearchTable<GroupRow> SelfConsumption(Bin? filter)
    {
        List<GroupRow> rows = [.. Tables.SelfConsumption(cohort, filter)];
        if (filter is not null)
        {
            return TableOf(rows, ResearchNoteMessages.GroupSuppressed());
        }

        var hasEnoughSystems = cohort.Systems(isFine: false) is not null;
        if (hasEnoughSystems)
        {
            rows.AddRange(Tables.ByYear(allYears));
        }

        return TableOf(rows, ResearchNoteMessages.TooFewMetered());
    }

    public ResearchTable<ProfileRow> Profiles(Bin? filter) =>
        TableOf(Tables.Profiles(cohort, filter), ResearchNoteMessages.TooFewWithIntervals());

    public ResearchTable<GroupRow> FeedIn() =>
        TableOf(Tables.FeedIn(cohort), ResearchNoteMessages.TooFewWithIntervals());

    public ResearchTable<DriverRow> Drivers() =>
        TableOf(DriverAnalysis.Of(cohort), ResearchNoteMessages.TooFewForModel());

    /// <param name="whySuppressed">The note for a table without any figure, although enough systems consent.</param>
    private ResearchTable<T> TableOf<T>(IEnumerable<T> rows, Message whySuppressed)
    {
        List<T> items = [.. rows];
        var roundedCount = RuleOfTen.Count(consentingSystems);
        var isSuppressed = items.TrueForAll(row => row is GroupRow { IsSuppressed: true });
        var note = roundedCount is null ? ResearchNoteMessages.TooFewConsents() : whySuppressed;
        return new ResearchTable<T>(year, Cohort.Years(allYears), roundedCount, isSuppressed, Note: null, items)
        {
            NoteMessage = isSuppressed ? note : null,
        };
    }
}
