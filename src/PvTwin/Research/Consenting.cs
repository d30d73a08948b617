using System.Data.Common;
using Marten;
using PvTwin.Core;
using PvTwin.Model.Research;
using PvTwin.Outlooks;
using PvTwin.Streams;

namespace PvTwin.Research;

/// <summary>Reads what an account may count. Each query joins the consents as they stand, and nothing is cached, so a withdrawal counts at once.</summary>
internal sealed class Consenting(Guid researcherId, OperationContext context)
{
    private const string Years = $"{Schemas.Data}.mt_doc_research_year y on y.system_id = s.id";
    private const string ResultOfStudy =
        $"{Schemas.Data}.mt_doc_study_result r on r.system_id = s.id and r.study_id = $3";

    /// <summary>A small cohort is first brought up to its latest writes.</summary>
    public static async Task<Consenting> ToAsync(Guid researcherId, OperationContext context)
    {
        await CatchUp.IfFewAsync(Audience.Researchers.Systems(context.Session, [researcherId]), context);
        return new Consenting(researcherId, context);
    }

    public Task<int> CountAsync() =>
        Audience.Researchers.Systems(context.Session, [researcherId]).CountAsync(context.Cancellation);

    public Task<List<YearShares>> AllYearsAsync() =>
        SelectAsync(
            "y.year, y.has_intervals, y.self_consumption_share, y.self_sufficiency",
            Years,
            "",
            [],
            row => new YearShares(row.GetInt32(0), row.GetBoolean(1), row.GetDouble(2), row.GetDouble(3))
        );

    public async Task<Cohort> CohortAsync(int year) =>
        new(
            (
                await SelectAsync("s.id, y.data", Years, "and y.year = $2", [year], row =>
                    (Id: row.GetGuid(0), context.Session.Parse<StoredYear>(row, 1).Figures)
                )
            )
                .OrderBy(system => system.Id)
                .Select(system => system.Figures)
        );

    public async Task<List<SystemChange>> ChangesAsync() =>
        [
            .. (
                await SelectAsync("c.data", $"{Schemas.Data}.mt_doc_research_changes c on c.id = s.id", "", [], row =>
                    context.Session.Parse<StoredChanges>(row, 0)
                )
            ).SelectMany(system => system.Changes),
        ];

    /// <summary>How many systems a study of that year covers, and how many it has done.</summary>
    public async Task<(int All, int Done)> ProgressAsync(int year, Guid studyId) =>
        (
            await SelectAsync(
                "count(*)::int, count(r.id)::int",
                $"{Years} left join {ResultOfStudy}",
                "and y.year = $2 and y.has_intervals",
                [year, studyId],
                row => (row.GetInt32(0), row.GetInt32(1))
            )
        )[0];

    /// <summary>Some of the systems that it has still to do.</summary>
    public Task<List<Guid>> NextAsync(int year, Guid studyId, int count) =>
        SelectAsync(
            "s.id",
            $"{Years} left join {ResultOfStudy}",
            "and y.year = $2 and y.has_intervals and r.id is null order by s.id limit $4",
            [year, studyId, count],
            row => row.GetGuid(0)
        );

    public async Task<List<ReplayPair>> ResultsAsync(int year, Guid studyId) =>
        [
            .. (
                await SelectAsync(
                    "r.data",
                    $"{Years} join {ResultOfStudy}",
                    "and y.year = $2 and y.has_intervals",
                    [year, studyId],
                    row => context.Session.Parse<StudyResult>(row, 0).Replays
                )
            ).OfType<ReplayPair>(),
        ];

    private Task<List<T>> SelectAsync<T>(
        string columns,
        string join,
        string rest,
        object[] values,
        Func<DbDataReader, T> read
    ) =>
        context.Session.RowsAsync(
            $"select {columns} from {Schemas.Data}.mt_doc_system s join {join} where {Audience.Researchers.Sql("s", "$1")} {rest}",
            [new[] { researcherId }, .. values],
            read,
            context.Cancellation
        );
}
