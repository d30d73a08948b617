namespace PvTwin.Model.Germany;

/// <summary>An owner's VAT regime in each calendar year.</summary>
internal sealed class VatTimeline
{
    private readonly (int FromYear, VatRegime Regime)[] periods;

    /// <param name="fromYear">The first year of <paramref name="regime"/>; for Rb, the first year that the waiver covers.</param>
    public VatTimeline(VatRegime regime, int fromYear) => periods = [(fromYear, regime)];

    private VatTimeline((int FromYear, VatRegime Regime)[] periods, DateOnly? withdrawnOn) =>
        (this.periods, WithdrawnOn) = (periods, withdrawnOn);

    /// <summary>The day of a withdrawal into private assets.</summary>
    public DateOnly? WithdrawnOn { get; }

    /// <summary>Whether the owner ever went from Kur to Rb.</summary>
    public bool HasLaterWaiver => periods.Skip(1).Any(period => period.Regime == VatRegime.Standard);

    public bool IsStandard(int year) => PeriodOf(year).Regime == VatRegime.Standard;

    /// <summary>The first year of the regime that holds in <paramref name="year"/>.</summary>
    public int SinceYear(int year) => PeriodOf(year).FromYear;

    /// <summary>The next change that is already recorded.</summary>
    public DateOnly? NextChangeAfter(int year) =>
        periods
            .Skip(1)
            .Where(period => period.FromYear > year)
            .Select(period => (DateOnly?)Dates.NewYear(period.FromYear))
            .FirstOrDefault();

    public VatTimeline Withdrawn(DateOnly on) => new(periods, on);

    /// <summary>This timeline with <paramref name="regime"/> from the day on, in place of any change on or after it.</summary>
    /// <exception cref="InvalidInputException">The law allows no such change on that day.</exception>
    public VatTimeline ChangedTo(VatRegime regime, DateOnly on)
    {
        Require.That(
            on.DayOfYear == 1,
            "effectiveOn",
            $"the VAT regime can change only on a 1 January (§ 19(3) UStG), not on {on:O}."
        );
        (int FromYear, VatRegime Regime)[] before =
        [
            periods[0],
            .. periods.Skip(1).Where(period => period.FromYear < on.Year),
        ];
        if (before[^1].Regime == regime)
        {
            return new VatTimeline(before, WithdrawnOn);
        }

        var earliestOn = VatLaw.EarliestSwitchOn(before[^1].FromYear);
        Require.That(
            regime == VatRegime.Standard || on >= earliestOn,
            "effectiveOn",
            $"the waiver binds for five calendar years (§ 19(3) UStG), so the switch is permitted from {earliestOn:O}, not on {on:O}. "
                + "If the waiver began before the year of commissioning, correct tax.waiverFromYear."
        );
        return new VatTimeline([.. before, (on.Year, regime)], WithdrawnOn);
    }

    private (int FromYear, VatRegime Regime) PeriodOf(int year)
    {
        var index = periods.Length - 1;
        while (index > 0 && periods[index].FromYear > year)
        {
            index--;
        }

        return periods[index];
    }
}
