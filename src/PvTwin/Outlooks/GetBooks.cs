using System.Net.Mime;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Model;
using PvTwin.Model.Finance;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Outlooks;

public sealed record BooksQuery : OutlookQuery
{
    /// <summary>Only this calendar year.</summary>
    public int? Year { get; init; }

    public ListFormat? Format { get; init; }
}

/// <summary>A ledger line with its rule, inputs and statute. The amount is the quantity times the rate.</summary>
/// <param name="Label">The array, the cost's name or the tax year.</param>
public sealed record LedgerEntry(
    DateOnly On,
    LedgerAccount Account,
    LedgerItem Item,
    string Name,
    string? Label,
    double AmountEur,
    double Quantity,
    string QuantityIs,
    double Rate,
    string RateIs,
    string Basis
)
{
    internal static LedgerEntry Of(LedgerLine line)
    {
        var rule = LedgerItems.Of(line.Item);
        return new(
            line.On,
            rule.Account,
            line.Item,
            rule.Name,
            line.Label,
            Rounding.Eur(line.AmountEur),
            Rounding.Share(line.Quantity),
            rule.Quantity,
            Rounding.Share(line.Rate),
            rule.Rate,
            rule.Basis
        );
    }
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
    public static async Task<IResult> Ledger(Readable target, Query<BooksQuery> query, OperationContext context) =>
        Download.Of(await BookOperations.LedgerAsync(target, query.Value, context), query.Value.Format, "ledger");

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
    public static async Task<IResult> Statements(Readable target, Query<BooksQuery> query, OperationContext context) =>
        Download.Of(
            await BookOperations.StatementsAsync(target, query.Value, context),
            query.Value.Format,
            "statements"
        );
}

internal static class BookOperations
{
    public static async Task<IReadOnlyList<LedgerEntry>> LedgerAsync(
        Readable target,
        BooksQuery query,
        OperationContext context
    )
    {
        var projection = await query.ProjectAsync(target, context);
        var lines = projection.Ledger.Where(line => query.Year is null || line.On.Year == query.Year);
        return [.. lines.Select(LedgerEntry.Of)];
    }

    public static async Task<IReadOnlyList<TaxStatement>> StatementsAsync(
        Readable target,
        BooksQuery query,
        OperationContext context
    )
    {
        var all = TaxStatement.Of(await query.ProjectAsync(target, context));
        List<TaxStatement> chosen = [.. all.Where(statement => query.Year is null || statement.Year == query.Year)];
        Require.That(query.Year is null || chosen.Count > 0, "year", "must lie between commissioning and today.");
        return chosen;
    }
}
