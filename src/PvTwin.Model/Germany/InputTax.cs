namespace PvTwin.Model.Germany;

/// <summary>The VAT that was refunded on one asset, and how much of it a switch to Kur claws back (§ 15a UStG).</summary>
/// <param name="MinimumEur">Up to this amount nothing is corrected, § 44(1) UStDV.</param>
internal sealed record InputTax(DateOnly FirstUseOn, double DeductedEur, bool RoofIntegrated, double MinimumEur)
{
    /// <summary>Five years, or ten for a part of the building, § 15a(1) UStG.</summary>
    private int Months => RoofIntegrated ? 120 : 60;

    /// <summary>Months since year 0. A period that ends before the 16th drops that month, § 45 UStDV.</summary>
    /// <remarks>Counting the first day or not, one from the 16th ends on the 15th or the 16th. The later, dearer end is taken.</remarks>
    private int FirstMonth => (FirstUseOn.Year * 12) + FirstUseOn.Month - (FirstUseOn.Day <= 15 ? 1 : 0);

    private bool IsExempt => Math.Round(DeductedEur, 2) <= MinimumEur;

    /// <summary>The first year in which being in Kur costs nothing.</summary>
    public int FirstFreeYear => IsExempt ? FirstUseOn.Year : ((FirstMonth + Months - 1) / 12) + 1;

    public double EurPerMonth => IsExempt ? 0 : DeductedEur / Months;

    /// <summary>The months of the correction period that fall in a calendar year.</summary>
    public int MonthsIn(int year) =>
        Math.Max(0, Math.Min(FirstMonth + Months, (year + 1) * 12) - Math.Max(FirstMonth, year * 12));

    /// <summary>What is owed in all for being in Kur from this year on.</summary>
    public double ClawbackFromEur(int firstKurYear) =>
        EurPerMonth * Enumerable.Range(firstKurYear, Math.Max(0, FirstFreeYear - firstKurYear)).Sum(MonthsIn);
}
