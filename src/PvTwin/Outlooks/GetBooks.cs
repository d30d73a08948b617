using System.Net.Mime;
using Marten;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Access;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model;
using PvTwin.Model.Finance;
using PvTwin.Model.Twin.Outlooks;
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
    public static async Task<IResult> Ledger(
        Readable target,
        Query<BooksQuery> query,
        IQuerySession session,
        World world,
        CancellationToken cancellation
    )
    {
        var lines = (await query.Value.ProjectAsync(target, session, world, cancellation)).Ledger;
        return Download.Of<LedgerEntry>(
            [.. lines.Where(line => line.On.Year == (query.Value.Year ?? line.On.Year)).Select(LedgerEntry.Of)],
            query.Value.Format,
            "ledger"
        );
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
    public static async Task<IResult> Statements(
        Readable target,
        Query<BooksQuery> query,
        IQuerySession session,
        World world,
        CancellationToken cancellation
    )
    {
        var all = TaxStatement.Of(await query.Value.ProjectAsync(target, session, world, cancellation));
        List<TaxStatement> chosen = [.. all.Where(statement => statement.Year == (query.Value.Year ?? statement.Year))];
        Require.That(query.Value.Year is null || chosen.Count > 0, "year", "must lie between commissioning and today.");
        return Download.Of(chosen, query.Value.Format, "statements");
    }
}
