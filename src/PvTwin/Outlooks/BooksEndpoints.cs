using System.Net.Mime;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Outlooks;

public sealed record BooksQuery : OutlookQuery
{
    /// <summary>Only this calendar year.</summary>
    public int? Year { get; init; }

    public ListFormat? Format { get; init; }

    internal bool Covers(int year) => Year is null || Year == year;
}

[Tags("Ledger and statements")]
[EnableRateLimiting(RateLimits.Heavy)]
public static class BooksEndpoints
{
    [WolverineGet(
        "/v1/systems/{id}/ledger",
        OperationId = "getLedger",
        Summary = "Every euro behind the outlook, with its rule, inputs and statute"
    )]
    [ProducesResponseType<Page<LedgerEntry>>(
        StatusCodes.Status200OK,
        MediaTypeNames.Application.Json,
        MediaTypeNames.Text.Csv
    )]
    public static async Task<IResult> Ledger(Readable target, Query<BooksQuery> query, OperationContext context)
    {
        var entries = await BookOperations.LedgerAsync(target, query.Value, context);
        return Download.Of(entries, query.Value.Format, "ledger");
    }

    [WolverineGet(
        "/v1/systems/{id}/statements",
        OperationId = "getStatements",
        Summary = "A statement for each tax year so far"
    )]
    [ProducesResponseType<Page<TaxStatement>>(
        StatusCodes.Status200OK,
        MediaTypeNames.Application.Json,
        MediaTypeNames.Text.Csv
    )]
    public static async Task<IResult> Statements(Readable target, Query<BooksQuery> query, OperationContext context)
    {
        var statements = await BookOperations.StatementsAsync(target, query.Value, context);
        return Download.Of(statements, query.Value.Format, "statements");
    }
}
