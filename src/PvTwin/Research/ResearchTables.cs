using System.Net.Mime;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model.Research;
using PvTwin.Model.Words;
using Wolverine.Http;

namespace PvTwin.Research;

/// <summary>A table of research. As CSV it is its <c>items</c>.</summary>
/// <param name="Year">Null where no year has ten systems, and for changes.</param>
/// <param name="Years">Those that have.</param>
/// <param name="ConsentingSystems">Rounded down to a multiple of five; null below ten.</param>
/// <param name="IsSuppressed">Whether the table has no figure at all. <c>note</c> then says why.</param>
public sealed record ResearchTable<T>(
    int? Year,
    IReadOnlyList<int> Years,
    int? ConsentingSystems,
    bool IsSuppressed,
    string? Note,
    IReadOnlyList<T> Items
)
{
    private readonly MessageBehind note;

    /// <summary><see cref="Note"/> for any language.</summary>
    internal Message? NoteMessage
    {
        get => Note is null ? null : note.Of(Note);
        init => Note = value is null ? null : MessageBehind.Keep(value, out note);
    }
}

[Tags("Research")]
[EnableRateLimiting(RateLimits.Heavy)]
public static class ResearchEndpoints
{
    private const string Json = MediaTypeNames.Application.Json,
        Csv = MediaTypeNames.Text.Csv;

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
    ) =>
        Answer(
            (await ResearchYear.OfAsync(caller, query.Value.Year, context)).SelfConsumption(query.Value.Filter()),
            query.Value,
            "self-consumption"
        );

    [WolverineGet(
        "/v1/research/profiles",
        OperationId = "researchProfiles",
        Summary = "The mean day's import and export in each season"
    )]
    [ProducesResponseType<ResearchTable<ProfileRow>>(StatusCodes.Status200OK, Json, Csv)]
    public static async Task<IResult> Profiles(Caller caller, Query<FilteredQuery> query, OperationContext context) =>
        Answer(
            (await ResearchYear.OfAsync(caller, query.Value.Year, context)).Profiles(query.Value.Filter()),
            query.Value,
            "profiles"
        );

    [WolverineGet(
        "/v1/research/feed-in",
        OperationId = "researchFeedIn",
        Summary = "Peak feed-in, and what a cap of 70, 60 or 50 % would cut"
    )]
    [ProducesResponseType<ResearchTable<GroupRow>>(StatusCodes.Status200OK, Json, Csv)]
    public static async Task<IResult> FeedIn(Caller caller, Query<YearQuery> query, OperationContext context) =>
        Answer((await ResearchYear.OfAsync(caller, query.Value.Year, context)).FeedIn(), query.Value, "feed-in");

    [WolverineGet(
        "/v1/research/drivers",
        OperationId = "researchDrivers",
        Summary = "What drives self-consumption: a linear model and ANOVA"
    )]
    [ProducesResponseType<ResearchTable<DriverRow>>(StatusCodes.Status200OK, Json, Csv)]
    public static async Task<IResult> Drivers(Caller caller, Query<YearQuery> query, OperationContext context) =>
        Answer((await ResearchYear.OfAsync(caller, query.Value.Year, context)).Drivers(), query.Value, "drivers");

    [WolverineGet(
        "/v1/research/changes",
        OperationId = "researchChanges",
        Summary = "The change after a battery, a new tariff or the end of feed-in pay"
    )]
    [ProducesResponseType<ResearchTable<GroupRow>>(StatusCodes.Status200OK, Json, Csv)]
    public static async Task<IResult> Changes(Caller caller, Query<TableQuery> query, OperationContext context) =>
        Answer(await ResearchYear.ChangesAsync(caller, context), query.Value, "changes");

    internal static IResult Answer<T>(ResearchTable<T> table, TableQuery query, string fileName) =>
        query.Format == ListFormat.Csv ? Download.Of(table.Items, query.Format, fileName) : Results.Ok(table);
}
