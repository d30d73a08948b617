using System.Data.Common;
using Marten;
using PvTwin.Core;
using PvTwin.Model.Research;
using PvTwin.Outlooks;
using PvTwin.Streams;

namespace PvTwin.Research;

/// <summary>
/// Reads the systems that a researcher may count. Each query joins the consents as they stand, and nothing is cached,
/// so a withdrawal counts at once.
/// </summary>
/// <remarks>In the SQL, <c>s</c> is the system, <c>y</c> one of its years and <c>r</c> its result in a study.</remarks>
internal sealed class ConsentingSystems(Guid researcherId, OperationContext context)
{
    private const string JoinYears = $"join {Schemas.Data}.mt_doc_research_year y on y.system_id = s.id";

    private readonly Guid[] principals = [researcherId];

    private IQueryable<SystemRecord> Systems => Audience.Researchers.Systems(context.Session, principals);

    /// <summary>
    /// Opens a researcher's cohort. A small one is first reviewed, so that it includes its latest writes.
    /// </summary>
    public static async Task<ConsentingSystems> CaughtUpAsync(Guid researcherId, OperationContext context)
    {
        var consenting = new ConsentingSystems(researcherId, context);
        await CatchUp.IfFewAsync(consenting.Systems, context);
        return consenting;
    }

    public Task<int> CountAsync() => Systems.CountAsync(context.Cancellation);

    /// <summary>One item for each metered year of each system.</summary>
    public Task<List<YearShares>> AllYearsAsync() =>
        SelectAsync(
            "y.year, y.has_intervals, y.self_consumption_share, y.self_sufficiency",
            JoinYears,
            row => new YearShares(row.GetInt32(0), row.GetBoolean(1), row.GetDouble(2), row.GetDouble(3))
        );

    public async Task<Cohort> CohortAsync(int year)
    {
        var years = await SelectAsync(
            "y.data",
            JoinYears,
            row => context.Session.Parse<StoredYear>(row, 0),
            ending: "and y.year = $2",
            values: [year]
        );

        // A fixed order makes the sums the same on every request.
        return new Cohort(years.OrderBy(stored => stored.SystemId).Select(stored => stored.Figures));
    }

    public async Task<List<SystemChange>> ChangesAsync()
    {
        var systems = await SelectAsync(
            "c.data",
            $"join {Schemas.Data}.mt_doc_research_changes c on c.id = s.id",
            row => context.Session.Parse<StoredChanges>(row, 0)
        );
        return [.. systems.SelectMany(system => system.Changes)];
    }

    /// <summary>How many systems a study covers, and how many of them it has simulated.</summary>
    public async Task<(int All, int Done)> ProgressAsync(CohortStudy study)
    {
        var counts = await SelectInStudyAsync(study, "count(*)::int, count(r.id)::int", row =>
            (row.GetInt32(0), row.GetInt32(1))
        );
        return counts.Single();
    }

    /// <summary>The ids of some systems that a study has still to simulate.</summary>
    public Task<List<Guid>> NextAsync(CohortStudy study, int count) =>
        SelectInStudyAsync(study, "s.id", row => row.GetGuid(0), $"and r.id is null order by s.id limit {count}");

    public async Task<List<ReplayPair>> ResultsAsync(CohortStudy study)
    {
        var results = await SelectInStudyAsync(
            study,
            "r.data",
            row => context.Session.Parse<StudyResult>(row, 0),
            ending: "and r.id is not null"
        );
        return [.. results.Select(result => result.Replays).OfType<ReplayPair>()];
    }

    /// <summary>Queries the systems that a study covers: those with interval readings for its year.</summary>
    private Task<List<T>> SelectInStudyAsync<T>(
        CohortStudy study,
        string columns,
        Func<DbDataReader, T> read,
        string ending = ""
    ) =>
        SelectAsync(
            columns,
            $"{JoinYears} left join {Schemas.Data}.mt_doc_study_result r on r.system_id = s.id and r.study_id = $3",
            read,
            ending: $"and y.year = $2 and y.has_intervals {ending}",
            values: [study.Year, study.Id]
        );

    /// <param name="ending">Further conditions, each after an <c>and</c>, and the order.</param>
    /// <param name="values">The values of the placeholders, from <c>$2</c> on.</param>
    private Task<List<T>> SelectAsync<T>(
        string columns,
        string join,
        Func<DbDataReader, T> read,
        string ending = "",
        object[]? values = null
    )
    {
        var sql = $"""
            select {columns}
            from {Schemas.Data}.mt_doc_system s
            {join}
            where {Audience.Researchers.Sql("s", "$1")} {ending}
            """;
        return context.Session.RowsAsync(sql, [principals, .. values ?? []], read, context.Cancellation);
    }
}
