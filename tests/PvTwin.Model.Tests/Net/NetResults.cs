using System.Text.Json;
using System.Text.Json.Nodes;
using PvTwin.Formats.Json;
using PvTwin.Model.Finance;
using PvTwin.Model.Fleet;
using PvTwin.Model.Research;
using PvTwin.Model.Twin.Alerts;
using PvTwin.Model.Twin.Analyses;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Forecasts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Tests.Net;

/// <summary>What the net holds of one system, as the API's JSON.</summary>
internal static class NetResults
{
    /// <summary>The outlook, the alerts, the ledger, the statements, and the system's row in a fleet.</summary>
    public static JsonObject Of(House house)
    {
        var projection = house.Project();
        var review = AlertReview.Of(house.Facts, projection.Outlook, () => Guid.Empty);
        return new JsonObject
        {
            ["outlook"] = Json(projection.Outlook),
            ["alerts"] = Json(review.Alerts),
            ["reviewEvents"] = Json(review.Events),
            ["ledger"] = Ledger(projection),
            ["statements"] = Json(TaxStatement.Of(projection)),
            ["fleetSummary"] = Json(FleetSummary.Of(projection, review.Alerts)),
        };
    }

    /// <summary>The same, and everything else that can be asked of a system.</summary>
    public static JsonObject InDepth(House house)
    {
        var projection = house.Project();
        var readings = house.State.Readings;
        var newTariff = new TariffChanged { EffectiveOn = Day("2025-06-15"), PriceEurPerKwh = 0.45m };
        var sizes = new SizingRequest { PeakKwp = [8, 12], BatteryUsableKwh = [0, 6] };

        var results = Of(house);
        results["pastOutlook"] = Json(house.Outlook("2026-02-10"));
        results["whatIf"] = Json(WhatIfOutlook.Of(house.Project(null, newTariff)));
        results["planAndActual"] = Json(PlanAndActual.Of(projection));
        results["analysis"] = Json(Analysis.Of(projection));
        results["sizing"] = Json(Sizing.Of(projection, sizes));
        results["days"] = Json(EnergySeries.Of(projection, EnergyStep.Day, Day("2026-11-20"), Day("2027-01-05")));
        results["intervals"] = Json(EnergySeries.Intervals(projection, readings, Day("2026-03-29"), Day("2026-03-30")));
        results["weeklyYields"] = Json(WeeklyYields.Of(projection, readings));
        results["researchYears"] = Json(Sampling.Years(projection));
        results["researchChanges"] = Json(Sampling.Changes(projection));
        return results;
    }

    /// <summary>A system that is only planned, under a study's rules.</summary>
    public static JsonObject Under(Rules rules, House house)
    {
        var view = new Viewpoint(house.Market, house.Facts.Spec.CommissionedOn) { Rules = rules };
        var projection = new Projection(house.State, view);
        return new JsonObject
        {
            ["outlook"] = Json(projection.Outlook),
            ["ledger"] = Ledger(projection),
            ["analysis"] = Json(Analysis.Of(projection)),
            ["sizing"] = Json(Sizing.Of(projection, new SizingRequest { BatteryUsableKwh = [0, 6] })),
        };
    }

    private static JsonNode? Ledger(Projection projection) => Json(projection.Ledger.Select(Rounded));

    private static object Rounded(LedgerLine line) =>
        new
        {
            line.On,
            line.Item,
            line.Label,
            AmountEur = Rounding.Eur(line.AmountEur),
            Quantity = Rounding.Kwh(line.Quantity),
        };

    private static JsonNode? Json<T>(T value) => JsonNode.Parse(JsonSerializer.Serialize(value, TwinJson.Options));
}
