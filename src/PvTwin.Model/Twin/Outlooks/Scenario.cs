using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Money;

namespace PvTwin.Model.Twin.Outlooks;

/// <summary>One system, simulated on a house's readings and valued.</summary>
internal sealed class Scenario
{
    private readonly IReadOnlyList<YearlyEnergy>? given;

    /// <param name="given">Takes the place of the simulated energy, and sets the horizon.</param>
    public Scenario(EnergyBasis basis, PvSystem system, DateOnly asOf, IReadOnlyList<YearlyEnergy>? given = null)
        : this(basis, basis.PlantOf(system), asOf, null, given) { }

    /// <param name="horizon">Null for the system's own.</param>
    public Scenario(
        EnergyBasis basis,
        Plant plant,
        DateOnly asOf,
        DateOnly? horizon,
        IReadOnlyList<YearlyEnergy>? given = null
    )
    {
        (Basis, Plant, AsOf, this.given) = (basis, plant, asOf, given);
        var (system, prices) = (plant.System, new PriceBook(plant.System, asOf));
        Months = new LifeSimulation(basis, [Plant], prices, usesPast: true).Run(
            Edges(system, asOf, given?.Count, horizon)
        )[0];
        if (given is not null)
        {
            Months =
            [
                .. Months
                    .GroupBy(period => (int)(Dates.YearsBetween(system.CommissionedOn, period.Middle) + 1e-9))
                    .SelectMany(year => given[Math.Min(year.Key, given.Count - 1)].Over([.. year])),
            ];
        }

        Value = Valued(prices, Months, asOf);
    }

    public EnergyBasis Basis { get; }

    public Plant Plant { get; }

    public PvSystem System => Plant.System;

    public DateOnly AsOf { get; }

    /// <summary>Calendar months, cut wherever a fact changes and at <c>asOf</c>.</summary>
    public EnergyPeriod[] Months { get; }

    public Valuation Value { get; }

    public bool IsSimulated => given is null;

    /// <param name="years">Sets the horizon, and makes each anniversary an edge.</param>
    public static List<DateOnly> Edges(PvSystem system, DateOnly asOf, int? years = null, DateOnly? end = null)
    {
        var (start, horizon) = (system.CommissionedOn, end ?? system.HorizonFrom(asOf));
        horizon = years is { } count
            ? Dates.Earlier(start.AddYears(count), system.End?.EffectiveOn ?? DateOnly.MaxValue)
            : horizon;
        var firsts = Enumerable
            .Range(0, 12 * (horizon.Year - start.Year + 1))
            .Select(Dates.NewYear(start.Year).AddMonths);
        return
        [
            start,
            .. firsts
                .Concat(Changes(system, asOf, years is not null || !system.Rules.IsLaw))
                .Where(day => day > start && day < horizon)
                .Distinct()
                .Order(),
            horizon,
        ];
    }

    /// <summary>A study reckons in whole years, so its months are joined.</summary>
    public static Valuation Valued(
        PriceBook prices,
        IReadOnlyList<EnergyPeriod> months,
        DateOnly asOf,
        Germany.VatTimeline? regimes = null
    ) =>
        new(
            prices,
            prices.System.Rules.IsLaw
                ? months
                : EnergyPeriod.Joined(months, Changes(prices.System, asOf, true).ToHashSet().Contains),
            asOf,
            regimes
        );

    public Scenario With(PvSystem other) => new(Basis, other, AsOf, given);

    /// <summary>Another system with the same energy.</summary>
    public Valuation Revalued(PvSystem other, Germany.VatTimeline? regimes = null) =>
        Valued(new PriceBook(other, AsOf), Months, AsOf, regimes);

    private static IEnumerable<DateOnly> Changes(PvSystem system, DateOnly asOf, bool withAnniversaries) =>
        [
            asOf,
            .. system
                .Events.Where(fact =>
                    fact is not (CostIncurred or GrantReceived or LoanTaken or BatteryCapacityMeasured)
                )
                .Select(fact => fact.EffectiveOn),
            .. system.Events.OfType<PriceCapped>().Select(cap => cap.EndsOn),
            .. system.Hardware.Arrays.Select(array => array.LastPaidDay.AddDays(1)),
            .. Enumerable.Range(1, withAnniversaries ? 100 : 0).Select(system.CommissionedOn.AddYears),
        ];
}
