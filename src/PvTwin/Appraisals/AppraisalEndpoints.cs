using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Market;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Outlooks;
using Wolverine.Http;

namespace PvTwin.Appraisals;

/// <summary>A system that is not stored.</summary>
public record Appraisal
{
    public required SystemSpec System { get; init; }

    public IReadOnlyList<OwnerEvent>? Events { get; init; }

    /// <summary><c>germany</c> if left out, or a study: <c>aniello-2021</c>, <c>kuckshinrichs-2023</c>, <c>hirschburger-2020</c> or <c>thies-2022</c>.</summary>
    public string? Rules { get; init; }

    /// <summary>One for each year of life. It takes the place of the simulation, and sets the horizon.</summary>
    public IReadOnlyList<YearlyEnergy>? YearlyEnergy { get; init; }

    /// <summary>The day to look from; today if left out. The events count whatever their date.</summary>
    public DateOnly? AsOf { get; init; }

    internal async Task<Projection> ProjectAsync(OperationContext context)
    {
        var (rules, market) = (Model.Twin.Facts.Rules.Named(Rules), (await context.MarketAsync()).Data);
        SystemFacts facts;
        try
        {
            facts = SystemFacts.Of(Admission.Admit(System, market, context.Now, rules).Value);
        }
        catch (InvalidInputException fault)
        {
            throw fault.Under("system");
        }

        return new Projection(
            new SystemState(facts, new MeterHistory(), 1),
            new Viewpoint(market, context.TodayOf(facts))
            {
                AsOf = AsOf,
                Supposed = Events ?? [],
                Rules = rules,
                YearlyEnergy = YearlyEnergy,
            }
        );
    }
}

public sealed record SizingAppraisal : Appraisal
{
    public required SizingRequest Sizing { get; init; }
}

[Tags("Appraisals")]
[EnableRateLimiting(RateLimits.Heavy)]
public static class AppraisalEndpoints
{
    [WolverinePost(
        "/v1/appraisals",
        OperationId = "appraise",
        Summary = "The outlook of a planned system; nothing is stored"
    )]
    public static Task<Outlook> Appraise(Body<Appraisal> body, OperationContext context) =>
        AppraisalOperations.AppraiseAsync(body.Value, context);

    [WolverinePost("/v1/appraisals/ledger", OperationId = "appraiseLedger", Summary = "Every euro behind that outlook")]
    public static Task<Page<LedgerEntry>> Ledger(Body<Appraisal> body, OperationContext context) =>
        AppraisalOperations.LedgerAsync(body.Value, context);

    [WolverinePost(
        "/v1/appraisals/analysis",
        OperationId = "analyseAppraisal",
        Summary = "Tax treatments, elasticities, the battery's return and grid relief"
    )]
    public static Task<Analysis> Analyse(Body<Appraisal> body, OperationContext context) =>
        AppraisalOperations.AnalyseAsync(body.Value, context);

    [WolverinePost(
        "/v1/appraisals/sizing",
        OperationId = "sizeAppraisal",
        Summary = "Rank sizes and start dates, the best first"
    )]
    public static Task<Page<SizedSystem>> Size(Body<SizingAppraisal> body, OperationContext context) =>
        AppraisalOperations.SizeAsync(body.Value, context);
}

internal static class AppraisalOperations
{
    public static async Task<Outlook> AppraiseAsync(Appraisal command, OperationContext context) =>
        (await command.ProjectAsync(context)).Outlook;

    public static async Task<Page<LedgerEntry>> LedgerAsync(Appraisal command, OperationContext context) =>
        new([.. (await command.ProjectAsync(context)).Ledger.Select(LedgerEntry.Of)], null);

    public static async Task<Analysis> AnalyseAsync(Appraisal command, OperationContext context) =>
        Analysis.Of(await command.ProjectAsync(context));

    public static async Task<Page<SizedSystem>> SizeAsync(SizingAppraisal command, OperationContext context)
    {
        var projection = await command.ProjectAsync(context);
        try
        {
            return new(Sizing.Of(projection, command.Sizing), null);
        }
        catch (InvalidInputException fault) when (fault.Field is not ("yearlyEnergy" or "feedInEurPerKwh"))
        {
            throw fault.Under("sizing");
        }
    }
}
