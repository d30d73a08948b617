namespace PvTwin.Model.Germany;

/// <summary>
/// The VAT that was refunded on one asset, and how much of it a switch to the small-business scheme (Kur) claws back,
/// § 15a UStG.
/// </summary>
/// <param name="MinimumEur">Up to this amount nothing is corrected, § 44(1) UStDV.</param>
internal sealed record InputTax(DateOnly FirstUseOn, double DeductedEur, bool RoofIntegrated, double MinimumEur)
{
    // The correction period is five years, or ten for a part of the building, § 15a(1) UStG.
    private const int EquipmentPeriodMonths = 60;
    private const int BuildingPeriodMonths = 120;

    /// <summary>A period that ends on or before this day of a month drops that month, § 45 UStDV.</summary>
    private const int MidMonthDay = 15;

    /// <summary>The first year in which being in Kur costs nothing.</summary>
    public int FirstFreeYear
    {
        get
        {
            if (IsBelowMinimum)
            {
                return FirstUseOn.Year;
            }

            var lastYear = (EndMonth - 1) / 12;
            return lastYear + 1;
        }
    }

    public double EurPerMonth => IsBelowMinimum ? 0 : DeductedEur / PeriodMonths;

    private bool IsBelowMinimum => Math.Round(DeductedEur, digits: 2) <= MinimumEur;

    private int PeriodMonths => RoofIntegrated ? BuildingPeriodMonths : EquipmentPeriodMonths;

    /// <summary>The first month of the correction period, counted from January of year 0.</summary>
    /// <remarks>
    /// A period that begins on the 16th ends on the 15th or on the 16th, depending on whether its first day is counted.
    /// PvTwin takes the later end, which costs more.
    /// </remarks>
    private int FirstMonth
    {
        get
        {
            var monthOfFirstUse = (FirstUseOn.Year * 12) + FirstUseOn.Month - 1;
            return FirstUseOn.Day <= MidMonthDay ? monthOfFirstUse : monthOfFirstUse + 1;
        }
    }

    /// <summary>The first month after the correction period.</summary>
    private int EndMonth => FirstMonth + PeriodMonths;

    /// <summary>The months of the correction period that fall in a calendar year.</summary>
    public int MonthsIn(int year)
    {
        var from = Math.Max(FirstMonth, year * 12);
        var to = Math.Min(EndMonth, (year + 1) * 12);
        return Math.Max(0, to - from);
    }

    /// <summary>What is owed in all for being in Kur from this year on.</summary>
    public double ClawbackFromEur(int firstKurYear)
    {
        var yearCount = Math.Max(0, FirstFreeYear - firstKurYear);
        var months = Enumerable.Range(firstKurYear, yearCount).Sum(MonthsIn);
        return EurPerMonth * months;
    }
}
