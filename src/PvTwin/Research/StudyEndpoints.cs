using System.Net.Mime;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model.Research;
using Wolverine.Http;

namespace PvTwin.Research;

/// <param name="Year">Left out, the one with the most systems.</param>
public sealed record StartStudy(CohortScenario Scenario, int? Year = null);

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
        if (query.Value.Format == ListFormat.Csv)
        {
            var rows = await StudyOperations.FinalRowsAsync(caller, studyId, context);
            return Download.Of(rows, ListFormat.Csv, "study");
        }

        return Results.Ok(await StudyOperations.ViewAsync(caller, studyId, context));
    }

    [WolverineDelete(
        Route + "/{studyId}",
        OperationId = "deleteStudy",
        Summary = "Stop a study, and delete its results"
    )]
    public static Task Delete(Caller caller, string studyId, OperationContext context) =>
        StudyOperations.DeleteAsync(caller, studyId, context);
}
