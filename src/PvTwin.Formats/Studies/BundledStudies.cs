using nietras.SeparatedValues;
using PvTwin.Formats.Market;
using PvTwin.Model.Studies;
using PvTwin.Model.Twin.Energy;

namespace PvTwin.Formats.Studies;

/// <summary>The published results against which PvTwin is validated.</summary>
/// <remarks>
/// They are tables 11 to 14 of Aniello, Shamon and Kuckshinrichs 2021 (Applied Energy 281, 115667), with yearly paths
/// rebuilt from them, and the grids of Hirschburger and Weidlich 2020 (Renewable Energy 153).
/// </remarks>
public static class BundledStudies
{
    public static Published Load()
    {
        var hirschburger = BundledTable.Read("hirschburger-grid.csv", HirschburgerRowIn);
        return new Published(LoadAniello(), hirschburger, BundledMarketData.Value);
    }

    /// <summary>Joins each system to its yearly energy and to its financial cases.</summary>
    private static List<AnielloRow> LoadAniello()
    {
        var years = ReadBySystem("aniello-yearly-energy.csv", AnielloYearIn);
        var cases = ReadBySystem("aniello-npv-cases.csv", AnielloCaseIn);
        return BundledTable.Read("aniello-systems.csv", row => AnielloRowIn(row, years, cases));
    }

    private static ILookup<SystemKey, T> ReadBySystem<T>(string fileName, SepReader.RowFunc<T> read)
    {
        var entries = BundledTable.Read(fileName, row => (System: SystemIn(row), Value: read(row)));
        return entries.ToLookup(entry => entry.System, entry => entry.Value);
    }

    private static AnielloRow AnielloRowIn(
        SepReader.Row row,
        ILookup<SystemKey, AnielloYear> years,
        ILookup<SystemKey, AnielloCase> cases
    )
    {
        var system = SystemIn(row);
        var loadKwh = Number(row, "annual_load_kwh");
        var energy = years[system].Select(year => new YearlyEnergy(year.SelfConsumedKwh, year.ExportedKwh, loadKwh));
        return new AnielloRow(
            system.Household,
            system.PeakKwp,
            system.BatteryKwh,
            loadKwh,
            Decimal(row, "pv_gross_eur"),
            Decimal(row, "battery_gross_eur"),
            Number(row, "energy_kwh"),
            Number(row, "self_sufficiency"),
            OptionalNumber(row, "capacity_10y_pct"),
            Number(row, "payback_years"),
            Number(row, "real_irr_pct"),
            Number(row, "npv_eur"),
            [.. energy],
            [.. cases[system]]
        );
    }

    private static SystemKey SystemIn(SepReader.Row row) =>
        new(row["household"].ToString(), Number(row, "pv_kwp"), Number(row, "battery_kwh"));

    private static AnielloYear AnielloYearIn(SepReader.Row row) =>
        new(Number(row, "self_consumed_kwh"), Number(row, "exported_kwh"));

    private static AnielloCase AnielloCaseIn(SepReader.Row row) =>
        new(
            Number(row, "inflation"),
            Decimal(row, "income_tax_rate"),
            Number(row, "real_discount_rate"),
            Number(row, "npv_equity_eur"),
            Number(row, "npv_loan_1pct_eur"),
            Number(row, "npv_loan_3pct_eur")
        );

    private static HirschburgerRow HirschburgerRowIn(SepReader.Row row) =>
        new(
            Number(row, "pv_kwp_per_mwh"),
            Number(row, "battery_kwh_per_mwh"),
            Number(row, "self_sufficiency_pct"),
            Number(row, "irr_unpaid_pct"),
            OptionalNumber(row, "break_even_unpaid_eur_per_kwh"),
            Number(row, "peak_feed_in_pct")
        );

    private static double Number(SepReader.Row row, string column) => row[column].Parse<double>();

    private static double? OptionalNumber(SepReader.Row row, string column) => row[column].TryParse<double>();

    private static decimal Decimal(SepReader.Row row, string column) => row[column].Parse<decimal>();

    /// <summary>What tells one of Aniello's systems from the others, in each of the three tables.</summary>
    private sealed record SystemKey(string Household, double PeakKwp, double BatteryKwh);

    private sealed record AnielloYear(double SelfConsumedKwh, double ExportedKwh);
}
