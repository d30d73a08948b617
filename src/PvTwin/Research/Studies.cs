using System.Net.Mime;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model.Research;
using PvTwin.Model.Words;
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
    private readonly MessageBehind note;

    /// <summary><see cref="Note"/> for any language.</summary>
    internal Message? NoteMessage
    {
        get => Note is null ? null : note.Of(Note);
        init => Note = value is null ? null : MessageBehind.Keep(value, out note);
    }

    /// <summary>Why rows are suppressed; null if none is.</summary>
    public string? Note { get; init; }
}

[Tags("Research")]
public static class StudyEndpoints
{
    internal const string Route = "/v1/research/studies";

    [WolverinePost(
        Route,
        OperationId = "startStudy",
        Summary = "Simulate the cohort again under a scenario, in the background"
    )]
    public static async Task<Created<StudyView>> Start(Caller caller, Body<StartStudy> body, OperationContext context)
    {
        var created = await StudyOperations.StartAsync(caller, body.Value, context);
        return TypedResults.Created($"{Route}/{created.Id}", created);
    }

    [WolverineGet(Route, OperationId = "listStudies", Summary = "The caller's studies, the latest first")]
    public static Task<Page<StudyView>> List(Caller caller, OperationContext context) =>
        StudyOperations.ListAsync(caller, context);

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
        OperationContext context
    )
    {
        var view = await StudyOperations.ViewAsync(caller, studyId, context);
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
    public static Task Delete(Caller caller, string studyId, OperationContext context) =>
        StudyOperations.DeleteAsync(caller, studyId, context);
}

internal static class StudyOperations
{
    private const int MaxStudies = 50,
        MaxRunning = 3;

    public static async Task<StudyView> StartAsync(Caller caller, StartStudy command, OperationContext context)
    {
        command.Scenario.Check();
        ResearchYear.CheckYear(command.Year);
        var source = await Consenting.ToAsync(caller.AccountId, context);
        var fine = (await source.AllYearsAsync()).FindAll(system => system.HasIntervals);
        var year = command.Year ?? Cohort.FullestYear(fine) ?? 0;
        Refusal.Unless(
            Cohort.Years(fine).Contains(year),
            StatusCodes.Status409Conflict,
            "A study needs ten consenting systems with readings by the hour or finer through the same calendar year."
        );

        await context.Session.TakeAdvisoryLockAsync(caller.AccountId, context.Cancellation);
        var others = await context
            .Session.Query<CohortStudy>()
            .Where(study => study.AccountId == caller.AccountId)
            .ToListAsync(context.Cancellation);
        Refusal.Unless(
            others.Count < MaxStudies && others.Count(study => study.FinishedAt is null) < MaxRunning,
            StatusCodes.Status409Conflict,
            $"An account can keep {MaxStudies} studies and run {MaxRunning} at once. Wait, or delete one."
        );
        var started = new CohortStudy(Guid.NewGuid(), caller.AccountId, year, command.Scenario, context.Now);
        context.Session.Insert(started);
        await context.Bus.SendAsync(new RunStudy(started.Id));
        return ViewOf(started, 0);
    }

    public static async Task<Page<StudyView>> ListAsync(Caller caller, OperationContext context)
    {
        List<StudyView> views = [];
        foreach (
            var study in await context
                .Session.Query<CohortStudy>()
                .Where(study => study.AccountId == caller.AccountId)
                .ToListAsync(context.Cancellation)
        )
        {
            views.Add(await ProgressOfAsync(study, context));
        }

        return new([.. views.OrderByDescending(view => view.StartedAt).ThenBy(view => view.Id)], null);
    }

    public static async Task DeleteAsync(Caller caller, string studyId, OperationContext context)
    {
        await context.Session.TakeAdvisoryLockAsync(caller.AccountId, context.Cancellation);
        Erase((await FindAsync(caller, studyId, context)).Id, context);
    }

    public static async Task<StudyView> ViewAsync(Caller caller, string studyId, OperationContext context)
    {
        var study = await FindAsync(caller, studyId, context);
        var view = await ProgressOfAsync(study, context);
        if (study.FinishedAt is null)
        {
            return view;
        }

        var results = await new Consenting(caller.AccountId, context).ResultsAsync(study.Year, study.Id);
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

    public static void Erase(Guid studyId, OperationContext context)
    {
        context.Session.Delete<CohortStudy>(studyId);
        context.Session.DeleteWhere<StudyResult>(result => result.StudyId == studyId);
    }

    private static async Task<StudyView> ProgressOfAsync(CohortStudy study, OperationContext context)
    {
        if (study.FinishedAt is not null)
        {
            return ViewOf(study, 1);
        }

        var (all, done) = await new Consenting(study.AccountId, context).ProgressAsync(study.Year, study.Id);
        return ViewOf(study, Math.Min(9, 10 * done / Math.Max(1, all)) / 10.0);
    }

    private static StudyView ViewOf(CohortStudy study, double progress) =>
        new(study.Id, study.Year, study.Scenario, study.StartedAt, study.FinishedAt, progress, []);

    private static async Task<CohortStudy> FindAsync(Caller caller, string studyId, OperationContext context) =>
        Guid.TryParse(studyId, out var id)
        && await context.Session.LoadAsync<CohortStudy>(id, context.Cancellation) is { } study
        && study.AccountId == caller.AccountId
            ? study
            : throw new RefusalException(
                StatusCodes.Status404NotFound,
                $"This account has no study with that id. GET {StudyEndpoints.Route} lists them."
            );
}
