using PvTwin.Model.Twin.Alerts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Cli;

/// <summary>An outlook for the terminal.</summary>
internal static class OutlookTables
{
    public static void Print(Terminal terminal, string name, Outlook outlook, IReadOnlyList<Alert> alerts)
    {
        terminal.Facts($"{name}, as of {outlook.AsOf:O}", [.. Returns(outlook), .. Dates(outlook)]);
        terminal.Table(
            "Years (energy in kWh, money in €)",
            [
                "Year",
                "Metered",
                "Generated",
                "Exported",
                "Invested",
                "Saved",
                "Feed-in",
                "Upkeep",
                "VAT",
                "Income tax",
                "Grants, loans",
                "Net",
            ],
            outlook.Years.Select(year =>
                (string[])
                    [
                        $"{year.Year}",
                        $"{year.MeteredShare:P0}",
                        .. new[]
                        {
                            year.EnergyKwh.Generation,
                            year.EnergyKwh.GridExport,
                            year.InvestmentEur,
                            year.SavingsEur,
                            year.FeedInEur,
                            year.OperatingCostEur,
                            year.VatEur,
                            year.IncomeTaxEur,
                            year.FinancingEur,
                            year.NetCashFlowEur,
                        }.Select(value => $"{Math.Round(value) + 0:N0}"),
                    ]
            ),
            firstNumberColumn: 1
        );
        terminal.Notes("To do", [.. alerts.Select(alert => alert.Message)]);
        terminal.Notes("Warnings", outlook.Warnings);
    }

    private static IEnumerable<(string, string)> Returns(Outlook outlook)
    {
        var (past, life) = (outlook.History, outlook.Lifetime);
        yield return (
            "Earned so far",
            $"{past.SavingsEur:N0} € saved and {past.FeedInEur:N0} € of feed-in; {past.MeteredShare:P0} of the time is metered"
        );
        yield return ("Balance today", $"{past.NetCashFlowEur:N0} € after purchase, upkeep and tax");
        yield return (
            "Payback",
            life.PaybackOn is { } day
                ? $"{day:O}, after {life.PaybackYears:0.0} years"
                : $"not before {life.HorizonOn:O}"
        );
        yield return (
            "Return",
            $"NPV {life.NpvEur:N0} €, real IRR {(life.RealIrr is { } irr ? $"{irr:P1}" : "none")}, counted to {life.HorizonOn:O}"
        );
        if (outlook.Ranges is { NpvEur: var npv, PaybackOn: var payback })
        {
            yield return ("P10 to P90", $"NPV {npv.P10:N0} to {npv.P90:N0} €; payback {Span(payback)}");
        }

        if (outlook.Pv is { DegradationBasis: HealthBasis.Measured, DegradationRange: var rate })
        {
            yield return ("Modules", $"lose {rate.P50:P1} a year (P10 to P90: {rate.P10:P1} to {rate.P90:P1})");
        }
    }

    private static string Span(DatePercentiles days) =>
        days.P10 is null ? "never"
        : days.P90 is null ? $"from {days.P10:O} to never"
        : $"from {days.P10:O} to {days.P90:O}";

    private static IEnumerable<(string, string)> Dates(Outlook outlook)
    {
        foreach (var tariff in outlook.FeedIn.Arrays.GroupBy(array => (array.EurPerKwh, array.EndsOn)))
        {
            yield return ("Feed-in tariff", $"{100 * tariff.Key.EurPerKwh:0.00} ct/kWh until {tariff.Key.EndsOn:O}");
        }

        if (outlook.VatSwitch is { } vat)
        {
            yield return (
                "VAT switch",
                $"permitted from {vat.EarliestOn:O} for a clawback of {vat.ClawbackEur:N2} €; free from {vat.ClawbackFreeOn:O}"
            );
        }

        if (outlook.Battery is { } battery)
        {
            var basis = battery.Basis == HealthBasis.Measured ? "measured" : "modelled";
            yield return (
                "Battery",
                $"{battery.UsableKwh:0.0} kWh, {battery.StateOfHealth:P0} of new ({basis}), losing {100 * battery.FadePerYear:0.0} points a year"
            );
        }

        if ((outlook.Battery?.Replacement ?? outlook.Retrofit) is { } purchase)
        {
            var when = purchase.BreakEvenOn is { } from
                ? $"pays from {from:O}, best on {purchase.BestOn:O}"
                : "never pays at the assumed price";
            yield return (
                outlook.Battery is null ? "First battery" : "New battery",
                $"{purchase.UsableKwh:0.#} kWh {when}; today it pays below {purchase.BreakEvenPriceEurPerKwh:N0} €/kWh"
            );
        }
    }
}
