using PvTwin.Model.Finance;
using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Forecasts;
using PvTwin.Model.Twin.Money;

namespace PvTwin.Model.Twin.Outlooks;

/// <summary>How to look at a system.</summary>
public sealed record Viewpoint(MarketData Market, DateOnly Today)
{
    /// <summary>
    /// A day to look from: nothing that took effect on or after it is used. Left out, the view is today's and also follows the
    /// events recorded for today and later.
    /// </summary>
    public DateOnly? AsOf { get; init; }

    /// <summary>The events of a what-if. They count whatever their date.</summary>
    public IReadOnlyList<OwnerEvent> Supposed { get; init; } = [];

    public Rules Rules { get; init; } = Rules.Germany;

    /// <summary>One for each year of life, in place of the simulation.</summary>
    public IReadOnlyList<YearlyEnergy>? YearlyEnergy { get; init; }
}

/// <summary>The heart of the twin: a pure function of the stream, the market data and the date.</summary>
public sealed class Projection
{
    public const int MaxSupposedEvents = 100;

    private readonly SystemState state;
    private Outlook? outlook;

    /// <exception cref="InvalidInputException">The day or a supposed event is not admissible.</exception>
    public Projection(SystemState state, Viewpoint view)
    {
        var day = view.AsOf ?? view.Today;
        FieldRanges.CheckDay(day, view.Today, "asOf");
        if (view.YearlyEnergy is not null)
        {
            YearlyEnergy.Check(view.YearlyEnergy);
        }

        var facts = view.AsOf is null ? state.Facts : state.Facts.Before(day);
        var metered = new PvSystem(facts, view.Market, view.Rules);
        var system = view.Supposed.Count > 0 ? metered.With(Suppose(facts, state.Facts, view)) : metered;
        (this.state, Today, Supposed) = (state, view.Today, view.Supposed);
        Scenario = new Scenario(new EnergyBasis(metered, state.Readings, day), system, day, view.YearlyEnergy);
    }

    public Outlook Outlook => outlook ??= Summarise();

    /// <summary>Unrounded, in order of date.</summary>
    public IReadOnlyList<LedgerLine> Ledger => Scenario.Value.Ledger;

    internal Scenario Scenario { get; }

    internal DateOnly Today { get; }

    internal IReadOnlyList<OwnerEvent> Supposed { get; }

    private static SystemFacts Suppose(SystemFacts facts, SystemFacts stream, Viewpoint view)
    {
        var supposed = view.Supposed;
        Require.That(supposed.Count <= MaxSupposedEvents, "events", $"holds more than {MaxSupposedEvents} events.");
        foreach (var (index, fact) in supposed.Index())
        {
            try
            {
                var retracted = fact is EventRetracted retraction
                    ? stream.All.FirstOrDefault(entry => entry.Version == retraction.EventVersion)?.Event
                        ?? throw InvalidInputException.ForField(
                            "eventVersion",
                            "names readings or no event. A what-if can retract neither."
                        )
                    : null;
                facts = facts.With(Admission.Admit(fact, facts, retracted, view.Market, view.Today, view.Rules).Value);
            }
            catch (InvalidInputException fault)
            {
                throw fault.Under($"events[{index}]");
            }
        }

        return facts;
    }

    private Outlook Summarise()
    {
        var (value, batteries, basis, surroundings) = (
            Scenario.Value,
            new BatteryAdvice(Scenario),
            Scenario.Basis,
            Scenario.Plant.Surroundings
        );
        var (consumptionKwh, books) = (Scenario.System.Spec.AnnualConsumptionKwh, new PeriodBooks(value));
        return new Outlook
        {
            AsOf = Scenario.AsOf,
            Version = state.Version,
            History = Summaries.History(value, Scenario.AsOf),
            NextYear = books.Between(Scenario.AsOf, Scenario.AsOf.AddYears(1)),
            Lifetime = Summaries.Lifetime(value),
            Ranges = Lifetimes.RangesOf(Scenario, books, batteries),
            Levelised = Levelising.Of(value),
            Years = Summaries.Years(value),
            FeedIn = Summaries.FeedIn(Scenario, batteries),
            VatSwitch = value.Advice.Switch,
            Pv = PvOutlook.Of(Scenario, books),
            Battery = BatteryHealth.Of(Scenario, batteries),
            Retrofit = batteries.Retrofit(),
            Forecast = new ForecastBasis(
                Rounding.Share(basis.References.MeteredShare),
                basis.References.Count,
                surroundings.WeatherSource,
                surroundings.LoadSource
            ),
            Assumptions =
            [
                .. Scenario.System.Assumptions.Noted.Select(noted =>
                    noted.Name == "assumptions.pvDegradationPerYear" && Scenario.Plant.IsDegradationFitted
                        ? noted with
                        {
                            Value = Rounding.Share(Scenario.Plant.PvDegradationPerYear),
                            Source = $"The readings, pulled towards {noted.Source}",
                        }
                        : noted
                ),
                new Assumption(
                    "annualConsumptionKwh",
                    consumptionKwh ?? Math.Round(surroundings.TypicalConsumptionKwh),
                    consumptionKwh is null,
                    consumptionKwh is null
                        ? "Typical of the load profile; readings take its place"
                        : "Given by the owner"
                ),
            ],
            Warnings = [.. OutlookWarnings.For(Scenario, state.Readings)],
        };
    }
}
