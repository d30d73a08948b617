using nietras.SeparatedValues;
using PvTwin.Formats.Market;
using PvTwin.Model.Studies;
using PvTwin.Model.Twin.Energy;

namespace PvTwin.Formats.Studies;

/// <summary>
/// Published results: tables 11 to 14 of Aniello, Shamon and Kuckshinrichs 2021 (Applied Energy 281, 115667), with yearly paths rebuilt
/// from them, and the grids of Hirschburger and Weidlich 2020 (Renewable Energy 153).
/// </summary>
public static class BundledStudies
{
    public static Published Load()
    {
        var years = BundledTable
            .Read("aniello-yearly-energy.csv", row =>
                (Key: Key(row), Self: Number(row, "self_consumed_kwh"), Sold: Number(row, "exported_kwh"))
            )
            .ToLookup(year => year.Key);
        var cases = BundledTable
            .Read("aniello-npv-cases.csv", row =>
                (
                    Key: Key(row),
                    Case: new AnielloCase(
                        Number(row, "inflation"),
                        row["income_tax_rate"].Parse<decimal>(),
                        Number(row, "real_discount_rate"),
                        Number(row, "npv_equity_eur"),
                        Number(row, "npv_loan_1pct_eur"),
                        Number(row, "npv_loan_3pct_eur")
                    )
                )
            )
            .ToLookup(entry => entry.Key, entry => entry.Case);
        var aniello = BundledTable.Read("aniello-systems.csv", row =>
        {
            var (key, loadKwh) = (Key(row), Number(row, "annual_load_kwh"));
            return new AnielloRow(
                key.Household,
                key.PeakKwp,
                key.BatteryKwh,
                loadKwh,
                row["pv_gross_eur"].Parse<decimal>(),
                row["battery_gross_eur"].Parse<decimal>(),
                Number(row, "energy_kwh"),
                Number(row, "self_sufficiency"),
                row["capacity_10y_pct"].TryParse<double>(),
                Number(row, "payback_years"),
                Number(row, "real_irr_pct"),
                Number(row, "npv_eur"),
                [.. years[key].Select(year => new YearlyEnergy(year.Self, year.Sold, loadKwh))],
                [.. cases[key]]
            );
        });
        var hirschburger = BundledTable.Read("hirschburger-grid.csv", row => new HirschburgerRow(
            Number(row, "pv_kwp_per_mwh"),
            Number(row, "battery_kwh_per_mwh"),
            Number(row, "self_sufficiency_pct"),
            Number(row, "irr_unpaid_pct"),
            row["break_even_unpaid_eur_per_kwh"].TryParse<double>(),
            Number(row, "peak_feed_in_pct")
        ));
        return new Published(aniello, hirschburger, BundledMarketData.Value);
    }

    private static (string Household, double PeakKwp, double BatteryKwh) Key(SepReader.Row row) =>
        (row["household"].ToString(), Number(row, "pv_kwp"), Number(row, "battery_kwh"));

    private static double Number(SepReader.Row row, string column) => row[column].Parse<double>();
}
