using System.Net.Mime;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using PvTwin.Access;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model.Research;
using Wolverine;
using Wolverine.Http;

namespace PvTwin.Research;

/// <param name="Year">Left out, the one with the most systems.</param>
public sealed record StartStudy(CohortScenario Scenario, int? Year = null);

/// <param name="Progress">From 0 to 1, in steps of 0.1, which do not tell the cohort's exact size.</param>
/// <param name="Items">Empty until it has finished, and in the list of studies.</param>
public sealed record StudyView(
    Guid Id,
    int Year,
    CohortScenario Scenario,
    DateTimeOffset StartedAt,
    DateTimeOffset? FinishedAt,
    double Progress,
    IReadOnlyList<GroupRow> Items
)
{
    /// <summary>Why rows are suppressed; null if none is.</summary>
    public string? Note { get; init; }
}

[Tags("Research")]
public static class StudyEndpoints
{
    private const int MaxStudies = 50,
        MaxRunning = 3;
    private const string Route = "/v1/research/studies";

    [WolverinePost(
        Route,
        OperationId = "startStudy",
        Summary = "Simulate the cohort again under a scenario, in the background"
    )]
    public static async Task<Created<StudyView>> Start(
        Caller caller,
        Body<StartStudy> body,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        body.Value.Scenario.Check();
        ResearchYear.CheckYear(body.Value.Year);
        var source = await Consenting.ToAsync(caller.AccountId, session, bus, cancellation);
        var fine = (await source.AllYearsAsync()).FindAll(system => system.HasIntervals);
        var year = body.Value.Year ?? Cohort.FullestYear(fine) ?? 0;
        Refusal.Unless(
            Cohort.Years(fine).Contains(year),
            StatusCodes.Status409Conflict,
            "A study needs ten consenting systems with readings by the hour or finer through the same calendar year."
        );

        await session.TakeTurnAsync(caller.AccountId, cancellation);
        var others = await session
            .Query<Study>()
            .Where(study => study.AccountId == caller.AccountId)
            .ToListAsync(cancellation);
        Refusal.Unless(
            others.Count < MaxStudies && others.Count(study => study.FinishedAt is null) < MaxRunning,
            StatusCodes.Status409Conflict,
            $"An account can keep {MaxStudies} studies and run {MaxRunning} at once. Wait, or delete one."
        );
        var started = new Study(Guid.NewGuid(), caller.AccountId, year, body.Value.Scenario, world.Now);
        session.Insert(started);
        await bus.SendAsync(new RunStudy(started.Id));
        return TypedResults.Created($"{Route}/{started.Id}", ViewOf(started, 0));
    }

    [WolverineGet(Route, OperationId = "listStudies", Summary = "The caller's studies, the latest first")]
    public static async Task<Page<StudyView>> List(Caller caller, IQuerySession session, CancellationToken cancellation)
    {
        List<StudyView> views = [];
        foreach (
            var study in await session
                .Query<Study>()
                .Where(study => study.AccountId == caller.AccountId)
                .ToListAsync(cancellation)
        )
        {
            views.Add(await ProgressOfAsync(study, session, cancellation));
        }

        return new([.. views.OrderByDescending(view => view.StartedAt).ThenBy(view => view.Id)], null);
    }

    [WolverineGet(
        Route + "/{studyId}",
        OperationId = "getStudy",
        Summary = "A study's progress, and its results over today's consents"
    )]
    [ProducesResponseType<StudyView>(StatusCodes.Status200OK, MediaTypeNames.Application.Json, MediaTypeNames.Text.Csv)]
    public static async Task<IResult> Get(
        Caller caller,
        string studyId,
        Query<TableQuery> query,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var view = await ViewAsync(caller, studyId, session, cancellation);
        var isCsv = query.Value.Format == ListFormat.Csv;
        Refusal.Unless(
            !isCsv || view.FinishedAt is not null,
            StatusCodes.Status409Conflict,
            "The study is still running. Its JSON tells how far it is."
        );
        return isCsv ? Download.Of(view.Items, ListFormat.Csv, "study") : Results.Ok(view);
    }

    [WolverineDelete(
        Route + "/{studyId}",
        OperationId = "deleteStudy",
        Summary = "Stop a study, and delete its results"
    )]
    public static async Task Delete(
        Caller caller,
        string studyId,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        await session.TakeTurnAsync(caller.AccountId, cancellation);
        Erase(session, (await FindAsync(caller, studyId, session, cancellation)).Id);
    }

    internal static async Task<StudyView> ViewAsync(
        Caller caller,
        string studyId,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var study = await FindAsync(caller, studyId, session, cancellation);
        var view = await ProgressOfAsync(study, session, cancellation);
        if (study.FinishedAt is null)
        {
            return view;
        }

        var results = await new Consenting(session, caller.AccountId, cancellation).ResultsAsync(study.Year, study.Id);
        return view with
        {
            Items = [.. study.Scenario.Table(results)],
            Note =
                results.Count < RuleOfTen.MinSystems ? "Fewer than ten of the study's systems still consent."
                : study.Scenario.SinglesOutAFew(results)
                    ? "The scenario concerns fewer than ten of the systems, so only the baseline is given."
                : null,
        };
    }

    internal static void Erase(IDocumentSession session, Guid studyId)
    {
        session.Delete<Study>(studyId);
        session.DeleteWhere<StudyResult>(result => result.StudyId == studyId);
    }

    private static async Task<StudyView> ProgressOfAsync(
        Study study,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        if (study.FinishedAt is not null)
        {
            return ViewOf(study, 1);
        }

        var (all, done) = await new Consenting(session, study.AccountId, cancellation).ProgressAsync(
            study.Year,
            study.Id
        );
        return ViewOf(study, Math.Min(9, 10 * done / Math.Max(1, all)) / 10.0);
    }

    private static StudyView ViewOf(Study study, double progress) =>
        new(study.Id, study.Year, study.Scenario, study.StartedAt, study.FinishedAt, progress, []);

    private static async Task<Study> FindAsync(
        Caller caller,
        string studyId,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        Guid.TryParse(studyId, out var id)
        && await session.LoadAsync<Study>(id, cancellation) is { } study
        && study.AccountId == caller.AccountId
            ? study
            : throw new RefusalException(
                StatusCodes.Status404NotFound,
                $"This account has no study with that id. GET {Route} lists them."
            );
}
