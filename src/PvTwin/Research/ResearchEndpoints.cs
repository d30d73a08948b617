using System.Net.Mime;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model.Research;
using Wolverine.Http;

namespace PvTwin.Research;

[Tags("Research")]
[EnableRateLimiting(RateLimits.Heavy)]
public static class ResearchEndpoints
{
    private const string Json = MediaTypeNames.Application.Json;
    private const string Csv = MediaTypeNames.Text.Csv;

    [WolverineGet(
        "/v1/research/self-consumption",
        OperationId = "researchSelfConsumption",
        Summary = "Self-consumption and self-sufficiency by group"
    )]
    [ProducesResponseType<ResearchTable<GroupRow>>(StatusCodes.Status200OK, Json, Csv)]
    public static async Task<IResult> SelfConsumption(
        Caller caller,
        Query<FilteredQuery> query,
        OperationContext context
    )
    {
        var year = await ResearchYear.OfAsync(caller, query.Value.Year, context);
        return Answer(year.SelfConsumption(query.Value.Filter()), query.Value, "self-consumption");
    }

    [WolverineGet(
        "/v1/research/profiles",
        OperationId = "researchProfiles",
        Summary = "The mean day's import and export in each season"
    )]
    [ProducesResponseType<ResearchTable<ProfileRow>>(StatusCodes.Status200OK, Json, Csv)]
    public static async Task<IResult> Profiles(Caller caller, Query<FilteredQuery> query, OperationContext context)
    {
        var year = await ResearchYear.OfAsync(caller, query.Value.Year, context);
        return Answer(year.Profiles(query.Value.Filter()), query.Value, "profiles");
    }

    [WolverineGet(
        "/v1/research/feed-in",
        OperationId = "researchFeedIn",
        Summary = "Peak feed-in, and what a cap of 70, 60 or 50 % would cut"
    )]
    [ProducesResponseType<ResearchTable<GroupRow>>(StatusCodes.Status200OK, Json, Csv)]
    public static async Task<IResult> FeedIn(Caller caller, Query<YearQuery> query, OperationContext context)
    {
        var year = await ResearchYear.OfAsync(caller, query.Value.Year, context);
        return Answer(year.FeedIn(), query.Value, "feed-in");
    }

    [WolverineGet(
        "/v1/research/drivers",
        OperationId = "researchDrivers",
        Summary = "What drives self-consumption: a linear model and ANOVA"
    )]
    [ProducesResponseType<ResearchTable<DriverRow>>(StatusCodes.Status200OK, Json, Csv)]
    public static async Task<IResult> Drivers(Caller caller, Query<YearQuery> query, OperationContext context)
    {
        var year = await ResearchYear.OfAsync(caller, query.Value.Year, context);
        return Answer(year.Drivers(), query.Value, "drivers");
    }

    [WolverineGet(
        "/v1/research/changes",
        OperationId = "researchChanges",
        Summary = "The change after a battery, a new tariff or the end of feed-in pay"
    )]
    [ProducesResponseType<ResearchTable<GroupRow>>(StatusCodes.Status200OK, Json, Csv)]
    public static async Task<IResult> Changes(Caller caller, Query<TableQuery> query, OperationContext context)
    {
        var changes = await ResearchYear.ChangesAsync(caller, context);
        return Answer(changes, query.Value, "changes");
    }

    private static IResult Answer<T>(ResearchTable<T> table, TableQuery query, string fileName) =>
        query.Format == ListFormat.Csv ? Download.Of(table.Items, query.Format, fileName) : Results.Ok(table);
}
