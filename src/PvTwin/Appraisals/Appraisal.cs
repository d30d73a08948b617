using PvTwin.Core;
using PvTwin.Market;
using PvTwin.Model;
using PvTwin.Model.Germany;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Appraisals;

/// <summary>A system that is not stored.</summary>
public record Appraisal
{
    /// <summary>The version of a stream that holds only the registration.</summary>
    private const long FirstVersion = 1;

    public required SystemSpec System { get; init; }

    public IReadOnlyList<OwnerEvent>? Events { get; init; }

    /// <summary>
    /// <c>germany</c> if left out, or a study: <c>aniello-2021</c>, <c>kuckshinrichs-2023</c>,
    /// <c>hirschburger-2020</c> or <c>thies-2022</c>.
    /// </summary>
    public string? Rules { get; init; }

    /// <summary>One for each year of life. It takes the place of the simulation, and sets the horizon.</summary>
    public IReadOnlyList<YearlyEnergy>? YearlyEnergy { get; init; }

    /// <summary>The day to look from; today if left out. The events count whatever their date.</summary>
    public DateOnly? AsOf { get; init; }

    /// <summary>Treats the system as just registered, without readings, with its events as what-ifs.</summary>
    internal async Task<Projection> ProjectAsync(OperationContext context)
    {
        var rules = Model.Twin.Facts.Rules.Named(Rules);
        var market = await context.MarketAsync();
        var facts = ValidateSystem(market.Data, rules, context.Now);

        var state = new SystemState(facts, new MeterHistory(), FirstVersion);
        var viewpoint = new Viewpoint(market.Data, context.TodayOf(facts))
        {
            AsOf = AsOf,
            Supposed = Events ?? [],
            Rules = rules,
            YearlyEnergy = YearlyEnergy,
        };
        return new Projection(state, viewpoint);
    }

    private SystemFacts ValidateSystem(MarketData market, Rules rules, DateTimeOffset now)
    {
        try
        {
            var validated = Admission.Admit(System, market, now, rules);
            return SystemFacts.Of(validated.Value);
        }
        catch (InvalidInputException error)
        {
            throw error.Under("system");
        }
    }
}

public sealed record SizingAppraisal : Appraisal
{
    public required SizingRequest Sizing { get; init; }
}
